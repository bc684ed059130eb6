package org.kerrline.figures;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.analysis.Curve;

/** Says what a figure has at a place. */
public final class ReadOut {
    private static final int MOST_LINES = 4;

    private ReadOut() {}

    /**
     * The value of a map, the nearest marked point, or the value of each line. A dash stands where there are no data.
     *
     * @param room in characters; if the names of the lines would not fit, the values stand alone, in the order of the legend
     */
    public static String at(Figure figure, double x, double y, int room) {
        if (figure.isProjection()) {
            return "";
        }
        String named = describe(figure, x, y, !figure.legend().isEmpty());
        return named.length() <= room ? named : describe(figure, x, y, false);
    }

    private static String describe(Figure figure, double x, double y, boolean named) {
        if (figure.lines().stream().anyMatch(Line::marked)) {
            return nearestPoint(figure, x, y);
        }
        Stream<String> values = figure.map()
                .map(map -> Stream.of(figure.y().format(y), known(map.scale(), map.valueAt(x, y))))
                .orElseGet(() -> figure.lines().stream()
                        .limit(MOST_LINES)
                        .map(line -> (named ? line.name().replaceFirst(", .*", "") + " " : "")
                                + known(figure.y(), line.valueAt(x))));
        return figure.x().format(x) + ":  " + values.collect(Collectors.joining(",  "));
    }

    private static String nearestPoint(Figure figure, double x, double y) {
        String nearest = "";
        double least = Double.POSITIVE_INFINITY;
        for (Line line : figure.lines()) {
            Curve curve = line.curve();
            for (int k = 0; k < curve.size(); k++) {
                double distance = Math.hypot(
                        figure.x().share(curve.x()[k]) - figure.x().share(x),
                        figure.y().share(curve.y()[k]) - figure.y().share(y));
                if (distance < least) {
                    least = distance;
                    nearest = line.name() + ":  " + figure.x().format(curve.x()[k]) + ",  "
                            + figure.y().format(curve.y()[k]);
                }
            }
        }
        return nearest;
    }

    private static String known(Axis axis, double value) {
        return Double.isNaN(value) ? "–" : axis.format(value);
    }
}
