package org.kerrline.format.qam;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How often each of the levels ±1, ±3, … of one axis is sent: in proportion to exp(−λx²). */
record AxisShaping(int levels, double lambda) {
    /** At this λ the outer levels are never sent. */
    private static final double STEEPEST = 8;

    /** @param entropy of the axis in bits, above 1 */
    static AxisShaping of(int levels, double entropy) {
        double low = 0;
        double high = entropy < Integer.numberOfTrailingZeros(levels) ? STEEPEST : 0;
        while (high - low > 1e-13) {
            double middle = (low + high) / 2;
            if (new AxisShaping(levels, middle).entropy() > entropy) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new AxisShaping(levels, high);
    }

    /** Of the levels from the lowest. */
    double[] priors() {
        double[] weights = IntStream.range(0, levels)
                .mapToDouble(k -> Math.exp(-lambda * square(k)))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private double square(int level) {
        return Math.pow(2 * level + 1 - levels, 2);
    }

    private double entropy() {
        return -Arrays.stream(priors()).map(p -> p > 0 ? p * Math.log(p) : 0).sum() / Math.log(2);
    }

    double meanSquare() {
        double[] priors = priors();
        return IntStream.range(0, levels)
                .mapToDouble(k -> priors[k] * square(k))
                .sum();
    }
}
