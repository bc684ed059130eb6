package org.kerrline.workbench.plots;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.workbench.base.look.Theme;

/** Puts the lines of a figure into a chart. */
final class ChartLines {
    /** A line in more pieces than this, such as the phase of noise, is drawn as dots. */
    private static final int MOST_PIECES = 24;

    /** The share of a step, in both directions, by which a point may be off a straight line and still count as on it. */
    private static final double STRAIGHT = 1e-4;

    /** More, as in a waterfall, would run together. */
    private static final int MOST_THICK_LINES = 16;

    private ChartLines() {}

    /** The first line ends up on top. */
    static void replace(Chart chart, Figure figure, Theme theme) {
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
        figure.lines().reversed().forEach(line -> add(chart, figure, line, theme));
    }

    /** SWTChart cannot leave a gap in a series, so each piece of a line is a series of its own. */
    private static void add(Chart chart, Figure figure, Line line, Theme theme) {
        List<Curve> pieces = line.pieces(figure.x(), Math.max(100, chart.getSize().x));
        boolean dots = pieces.size() > MOST_PIECES;
        for (Curve piece : dots ? List.of(joined(pieces)) : pieces) {
            String id = Integer.toString(chart.getSeriesSet().getSeries().length);
            ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
            int[] drawn = IntStream.range(0, piece.size())
                    .filter(k -> dots || line.marked() || isCorner(piece, k))
                    .toArray();
            series.setXSeries(
                    Arrays.stream(drawn).mapToDouble(k -> piece.x()[k]).toArray());
            // Far outside the plot, pixel coordinates would overflow.
            series.setYSeries(Arrays.stream(drawn)
                    .mapToDouble(k -> Math.clamp(
                            piece.y()[k], figure.y().at(-30), figure.y().at(30)))
                    .toArray());
            series.setAntialias(SWT.ON);
            series.setLineColor(theme.series(line.colour()));
            boolean crowded =
                    drawn.length > 1.5 * chart.getSize().x || figure.lines().size() > MOST_THICK_LINES;
            series.setLineWidth(line.dashed() && figure.map().isEmpty() || line.marked() || crowded ? 1 : 2);
            series.setLineStyle(dots ? LineStyle.NONE : line.dashed() ? LineStyle.DASH : LineStyle.SOLID);
            series.setSymbolType(
                    dots || line.marked() || piece.size() == 1
                            ? ILineSeries.PlotSymbolType.CIRCLE
                            : ILineSeries.PlotSymbolType.NONE);
            series.setSymbolSize(dots ? 1 : line.marked() ? 3 : 2);
            series.setSymbolColor(theme.series(line.colour()));
        }
    }

    /** SWTChart rounds each point to a pixel, so the points within a straight run would make it wobble. */
    private static boolean isCorner(Curve curve, int k) {
        if (k == 0 || k == curve.size() - 1) {
            return true;
        }
        double[] x = curve.x();
        double[] y = curve.y();
        double before = (y[k] - y[k - 1]) / (x[k] - x[k - 1]);
        double after = (y[k + 1] - y[k]) / (x[k + 1] - x[k]);
        return !(x[k - 1] < x[k] && x[k] < x[k + 1] && Math.abs(after - before) <= STRAIGHT * Math.abs(before));
    }

    private static Curve joined(List<Curve> pieces) {
        return new Curve(
                pieces.stream()
                        .flatMapToDouble(piece -> Arrays.stream(piece.x()))
                        .toArray(),
                pieces.stream()
                        .flatMapToDouble(piece -> Arrays.stream(piece.y()))
                        .toArray());
    }
}
