package org.kerrline.tables;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Values against an ascending abscissa. Nobody changes its arrays. */
public record Series(double[] x, double[] y) {

    public int size() {
        return x.length;
    }

    /** With every abscissa mapped by a monotonic function, and ascending again. */
    Series along(DoubleUnaryOperator position) {
        double[] places = Arrays.stream(x).map(position).toArray();
        return places[0] <= places[size() - 1] ? new Series(places, y) : new Series(reversed(places), reversed(y));
    }

    /** With every value replaced by a function of its abscissa and itself. */
    Series map(DoubleBinaryOperator value) {
        double[] values = new double[size()];
        Arrays.setAll(values, k -> value.applyAsDouble(x[k], y[k]));
        return new Series(x, values);
    }

    /** The rows whose abscissa passes a test. */
    Series where(DoublePredicate test) {
        int[] rows = IntStream.range(0, size()).filter(k -> test.test(x[k])).toArray();
        return new Series(
                Arrays.stream(rows).mapToDouble(k -> x[k]).toArray(),
                Arrays.stream(rows).mapToDouble(k -> y[k]).toArray());
    }

    /** By the trapezoidal rule. */
    public double integral() {
        return IntStream.range(1, size())
                .mapToDouble(k -> (y[k] + y[k - 1]) / 2 * (x[k] - x[k - 1]))
                .sum();
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> values[values.length - 1 - k])
                .toArray();
    }
}
