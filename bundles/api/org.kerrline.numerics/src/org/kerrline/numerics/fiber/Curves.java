package org.kerrline.numerics.fiber;

import java.util.function.DoubleUnaryOperator;
import org.kerrline.numerics.curve.Spline;

/** Smooth curves through exact samples. */
public final class Curves {
    private Curves() {}

    /**
     * A spline. Beyond its ends it keeps its last values.
     *
     * @param x rising
     */
    public static DoubleUnaryOperator through(double[] x, double[] y) {
        return Spline.through(x, y).curve()::at;
    }
}
