package org.kerrline.workbench.plots;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** Shows a figure with SWTChart, under a header that has its title, its legend and the value under the pointer. */
public final class PlotView extends Composite {
    /** A line in more pieces than this, such as the phase of noise, is drawn as dots. */
    private static final int MOST_PIECES = 24;

    private final Chart chart;
    private final PlotHeader header;
    private final ColourBar bar;
    private final MapPainter painter;
    private Figure whole = Figure.of(new Axis("", "", 0, 1), new Axis("", "", 0, 1), List.of());
    private Figure shown = whole;
    private boolean zoomed;
    private double cursor = Double.NaN;
    private DoubleConsumer distancePicked = _ -> {};

    public PlotView(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        header = new PlotHeader(this);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, PlotHeader.HEIGHT).applyTo(header);
        chart = new Chart(this, Chart.NO_AXIS_POSITION_UPDATE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        bar = new ColourBar(this);
        GridDataFactory.fillDefaults().hint(ColourBar.WIDTH, 0).exclude(true).applyTo(bar);
        painter = new MapPainter(this);
        chart.getPlotArea().addCustomPaintListener(painter);
        chart.getPlotArea().addCustomPaintListener(new PlotGestures(this));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setFont(Fonts.SMALL.get());

            axis.getTick().setTickMarkStepHint(axis.getDirection() == IAxis.Direction.X ? 70 : 32);
            axis.getTitle().setFont(Fonts.SMALL.get());
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        area().setMenu(PlotExport.menu(this));
        chart.addListener(SWT.Resize, _ -> refresh());
        area().addListener(SWT.Resize, _ -> getDisplay().asyncExec(this::refit));
        addListener(SWT.Dispose, _ -> painter.discard());
    }

    /** A zoom is kept for as long as the axes stay in the same units. */
    public void show(Figure figure) {
        zoomed &= figure.x().title().equals(whole.x().title())
                && figure.y().title().equals(whole.y().title());
        whole = figure;
        shown = zoomed ? figure.over(shown.x(), shown.y()) : figure;
        Controls.named(this, figure.title());
        if (((GridData) bar.getLayoutData()).exclude == figure.map().isPresent()) {
            ((GridData) bar.getLayoutData()).exclude = figure.map().isEmpty();
            bar.setVisible(figure.map().isPresent());
            layout();
        }
        refresh();
    }

    /** The figure with the ranges that are in view. */
    public Figure figure() {
        return shown;
    }

    /** Marks a distance, in the unit of the figure's distance axis; NaN marks none. */
    public void setDistance(double distance) {
        cursor = distance;
        area().redraw();
    }

    public void onDistancePicked(DoubleConsumer listener) {
        distancePicked = listener;
    }

    public Control area() {
        return chart.getPlotArea().getControl();
    }

    double distance() {
        return cursor;
    }

    void pickDistance(double distance) {
        distancePicked.accept(distance);
    }

    void readOut(String text) {
        header.setReadOut(text);
    }

    void zoom(Axis x, Axis y) {
        zoomed = true;
        shown = whole.over(x, y);
        refresh();
    }

    void resetZoom() {
        zoomed = false;
        shown = whole;
        refresh();
    }

    private void refresh() {
        if (!zoomed) {
            shown = whole.fitted(area().getSize().x, area().getSize().y);
        }
        Theme theme = Theme.current();
        chart.suspendUpdate(true);
        Skin.ground(chart, Theme::paper);
        Skin.ground(area(), Theme::paper);
        configure(chart.getAxisSet().getXAxis(0), shown.x(), true, theme);
        configure(chart.getAxisSet().getYAxis(0), shown.y(), shown.map().isPresent(), theme);
        for (ISeries<?> series : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(series.getId());
        }
        shown.lines().reversed().forEach(line -> addLine(line, theme));
        chart.suspendUpdate(false);
        header.show(shown);
        chart.redraw();
        bar.redraw();
    }

    /** The plot's area settles only after its axes are laid out. Small changes are let be, or the two could chase each other. */
    private void refit() {
        if (!isDisposed() && !zoomed) {
            Figure fitted = whole.fitted(area().getSize().x, area().getSize().y);
            if (Math.abs(shown.x().share(fitted.x().high()) - 1)
                            + Math.abs(shown.y().share(fitted.y().high()) - 1)
                    > 0.04) {
                refresh();
            }
        }
    }

    private void configure(IAxis target, Axis axis, boolean titled, Theme theme) {
        target.setRange(new org.eclipse.swtchart.Range(axis.low(), axis.high()));
        target.getTick().setFormat(new TickFormat(axis));
        target.getTitle().setText(axis.title());
        target.getTitle().setVisible(titled);
        target.getTitle().setForeground(theme.muted());
        target.getTick().setForeground(theme.muted());
        target.getGrid().setForeground(theme.chrome());
        target.getGrid().setStyle(shown.map().isEmpty() ? LineStyle.SOLID : LineStyle.NONE);
    }

    /** SWTChart cannot leave a gap in a series, so each piece of a line is a series of its own. */
    private void addLine(Line line, Theme theme) {
        List<Curve> pieces = line.pieces(shown.x(), Math.max(100, chart.getSize().x));
        boolean dots = pieces.size() > MOST_PIECES;
        for (Curve piece : dots ? List.of(joined(pieces)) : pieces) {
            String id = Integer.toString(chart.getSeriesSet().getSeries().length);
            ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
            series.setXSeries(piece.x());
            // Far outside the plot, pixel coordinates would overflow.
            series.setYSeries(Arrays.stream(piece.y())
                    .map(y -> Math.clamp(y, shown.y().at(-30), shown.y().at(30)))
                    .toArray());
            series.setAntialias(SWT.ON);
            series.setLineColor(theme.series(line.colour()));
            series.setLineWidth(line.dashed() || line.marked() || piece.size() > 1.5 * chart.getSize().x ? 1 : 2);
            series.setLineStyle(dots ? LineStyle.NONE : line.dashed() ? LineStyle.DASH : LineStyle.SOLID);
            series.setSymbolType(
                    dots || line.marked() || piece.size() == 1
                            ? ILineSeries.PlotSymbolType.CIRCLE
                            : ILineSeries.PlotSymbolType.NONE);
            series.setSymbolSize(dots ? 1 : line.marked() ? 3 : 2);
            series.setSymbolColor(theme.series(line.colour()));
        }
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

    /** SWTChart's own labels follow the locale and would show a small number as zero. */
    @NonNullByDefault({})
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        private final transient Axis axis;
        private final transient Map<String, Double> places = new HashMap<>();

        TickFormat(Axis axis) {
            this.axis = axis;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            String label = axis.label(number).replace('-', '−');
            places.put(label, number);
            return text.append(label);
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        /** SWTChart reads each label back, and hides those that do not give the tick's value. */
        @Override
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return places.getOrDefault(text, Double.NaN);
        }
    }
}
