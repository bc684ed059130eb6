package org.kerrline.receiver;

import java.util.function.DoubleUnaryOperator;

/** Tells how a channel would fare under other conditions. */
@FunctionalInterface
public interface Headroom {
    /**
     * It is positive where a limit is met, and falls smoothly as conditions get worse.
     */
    double under(Loading loading);

    /**
     * Where a function that falls crosses zero, by false position with the Illinois rule.
     *
     * @return NaN unless it does between these limits
     */
    static double crossing(DoubleUnaryOperator falling, double from, double to) {
        double[] x = {from, to};
        double[] y = {falling.applyAsDouble(from), falling.applyAsDouble(to)};
        if (!(y[0] >= 0 && y[1] <= 0)) {
            return Double.NaN;
        }
        double root = from;
        int last = -1;
        for (int k = 0; k < 100 && y[0] > y[1] && x[1] - x[0] > 1e-6 * (to - from); k++) {
            // A bracket on a plateau is halved first.
            root = k < 3 ? (x[0] + x[1]) / 2 : x[0] + (x[1] - x[0]) * y[0] / (y[0] - y[1]);
            double value = falling.applyAsDouble(root);
            if (Math.abs(value) < 1e-7) {
                break;
            }
            int side = value > 0 ? 0 : 1;
            y[1 - side] /= side == last && k >= 3 ? 2 : 1;
            x[side] = root;
            y[side] = value;
            last = side;
        }
        return root;
    }
}
