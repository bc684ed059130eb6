package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kerrline.analysis.Curve;
import org.kerrline.results.Comparison;

/** Error against time for the integrators of a comparison, on logarithmic axes. */
public final class ComparisonFigure {
    private static final int COLOURS = 8;

    private ComparisonFigure() {}

    /** Once the colours run out, they begin again with dashes. */
    public static Figure of(Comparison comparison) {
        List<Line> lines = new ArrayList<>();
        comparison.curves().forEach((label, points) -> {
            List<Comparison.Point> sorted = points.stream()
                    .sorted(Comparator.comparingDouble(Comparison.Point::seconds))
                    .toList();
            Curve curve =
                    new Curve(exponents(sorted, Comparison.Point::seconds), exponents(sorted, Comparison.Point::error));
            lines.add(new Line(label, curve, lines.size() % COLOURS)
                    .dashedIf(lines.size() / COLOURS % 2 == 1)
                    .withMarks());
        });
        return Figure.of(
                Axis.decades("Run time", "s", exponents(comparison.points(), Comparison.Point::seconds)),
                Axis.decades("Error of the output field", "", exponents(comparison.points(), Comparison.Point::error)),
                lines);
    }

    /** What is below round-off is drawn at round-off. */
    private static double[] exponents(List<Comparison.Point> points, ToDoubleFunction<Comparison.Point> value) {
        return points.stream()
                .mapToDouble(point -> Math.log10(Math.max(value.applyAsDouble(point), 1e-16)))
                .toArray();
    }
}
