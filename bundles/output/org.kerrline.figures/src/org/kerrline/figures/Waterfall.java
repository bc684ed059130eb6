package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Quantity;

/** Draws a map along the link as lines, each standing at its distance. A line is hidden where a nearer one rises above it. */
final class Waterfall {
    private static final int LINES = 24;
    private static final int COLUMNS = 900;

    /** The height of the whole scale, as a share of the link's length. */
    private static final double HEIGHT = 0.3;

    private Waterfall() {}

    static Figure of(Figure figure) {
        HeatMap map = figure.map().orElseThrow();
        double height = HEIGHT * figure.y().high();
        double[] horizon = new double[COLUMNS];
        double[] places = IntStream.range(0, COLUMNS)
                .mapToDouble(k -> figure.x().at((k + 0.5) / COLUMNS))
                .toArray();
        List<Line> lines = new ArrayList<>();
        int[] rows = IntStream.rangeClosed(0, LINES)
                .map(k -> Search.nearest(map.y(), figure.y().at((double) k / LINES)))
                .distinct()
                .toArray();
        for (int row : rows) {
            Arrays.setAll(
                    horizon,
                    k -> Math.max(
                            horizon[k],
                            map.y()[row]
                                    + height * Math.clamp(map.scale().share(highest(map, row, figure.x(), k)), 0, 1)));
            lines.add(new Line("", new Curve(places, horizon.clone()), 0));
        }
        String scale = "; a height of " + figure.y().format(height) + " is "
                + Quantity.format(map.scale().high() - map.scale().low(), 3) + " "
                + (map.decibels() ? "dB" : map.scale().unit());
        return Figure.of(
                        figure.x(),
                        figure.y()
                                .over(
                                        -0.02 * figure.y().high(),
                                        Arrays.stream(horizon).max().orElseThrow() + 0.1 * height),
                        lines)
                .titled((figure.title() + scale).strip());
    }

    /** Within one column, so that no peak is lost. */
    private static double highest(HeatMap map, int row, Axis across, int column) {
        int nearest = Search.nearest(map.x(), across.at((column + 0.5) / COLUMNS));
        int from = Search.firstAbove(map.x(), across.at((double) column / COLUMNS));
        int to = Search.firstAbove(map.x(), across.at((column + 1.0) / COLUMNS));
        if (to - from > 1 || from == 0 || from == map.x().length) {
            return IntStream.range(from, to)
                    .mapToDouble(k -> map.value(row, k))
                    .max()
                    .orElse(map.value(row, nearest));
        }
        double place = across.at((column + 0.5) / COLUMNS);
        int above = Math.clamp(Search.firstAbove(map.x(), place), 1, map.x().length - 1);
        double share = (place - map.x()[above - 1]) / (map.x()[above] - map.x()[above - 1]);
        double floor = map.scale().low();
        return (1 - share) * Math.max(floor, map.value(row, above - 1))
                + share * Math.max(floor, map.value(row, above));
    }
}
