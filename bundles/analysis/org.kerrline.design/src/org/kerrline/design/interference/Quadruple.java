package org.kerrline.design.interference;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Four channels, of which the first takes what the others mix: f + x lies in the second, f + y in the third, and f + x + y in
 * the fourth. Frequencies count from the centre of the first.
 */
record Quadruple(double width, double x, double xWidth, double y, double yWidth, double sum, double sumWidth) {
    private static final int NODES = 12;

    private static final double[] PLACES = IntStream.range(0, NODES)
            .mapToDouble(k -> Math.cos(Math.PI * (k + 0.5) / NODES))
            .toArray();

    /** Fejér's first rule, on Chebyshev's nodes. */
    private static final double[] WEIGHTS = IntStream.range(0, NODES)
            .mapToDouble(k -> (1
                            - 2
                                    * IntStream.rangeClosed(1, NODES / 2)
                                            .mapToDouble(j ->
                                                    Math.cos(2 * j * Math.PI * (k + 0.5) / NODES) / (4 * j * j - 1))
                                            .sum())
                    / NODES)
            .toArray();

    /** Frequencies are told apart to this share of a width. */
    private static final double RESOLUTION = 1.0 / 64;

    static Quadruple of(Load load, int own, int first, int second, int third) {
        double[] f = load.frequencies();
        double[] widths = load.rates();
        double unit = RESOLUTION * widths[own];
        DoubleUnaryOperator rounded = frequency -> unit * Math.rint((frequency - f[own]) / unit) + 0.0;
        return new Quadruple(
                widths[own],
                rounded.applyAsDouble(f[first]),
                widths[first],
                rounded.applyAsDouble(f[second]),
                widths[second],
                rounded.applyAsDouble(f[third]),
                widths[third]);
    }

    /**
     * ∭ |K(xy)|² df dx dy. The integral over y is in the kernel's table, so y must be the nearer channel, with the ridge at
     * y = 0. The nodes of f and of x crowd towards their limits, where that ridge is cut off.
     */
    double volume(MixingKernel kernel) {
        return crowded(-width / 2, width / 2, f -> {
            double low = Math.max(x - xWidth / 2 - f, sum - y - (sumWidth + yWidth) / 2);
            double high = Math.min(x + xWidth / 2 - f, sum - y + (sumWidth + yWidth) / 2);
            DoubleUnaryOperator acrossY = at -> {
                double from = Math.max(y - yWidth / 2 - f, sum - sumWidth / 2 - f - at);
                double to = Math.min(y + yWidth / 2 - f, sum + sumWidth / 2 - f - at);
                return to > from ? kernel.between(at * from, at * to) / at : 0;
            };
            // The other ridge, at x = 0, may be a thousandth of the channel wide.
            return low < 0 && high > 0
                    ? crowded(
                            0,
                            1,
                            u -> 2
                                    * u
                                    * (high * acrossY.applyAsDouble(high * u * u)
                                            - low * acrossY.applyAsDouble(low * u * u)))
                    : crowded(low, high, acrossY);
        });
    }

    private static double crowded(double from, double to, DoubleUnaryOperator integrand) {
        double total = 0;
        for (int k = 0; k < NODES && to > from; k++) {
            total += (to - from) * WEIGHTS[k] * integrand.applyAsDouble((from + to + (to - from) * PLACES[k]) / 2);
        }
        return total;
    }
}
