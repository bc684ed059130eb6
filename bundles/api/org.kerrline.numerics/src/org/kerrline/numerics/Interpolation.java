package org.kerrline.numerics;

import java.util.function.DoubleUnaryOperator;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Spline;

/** Curves through the rows of a table. */
public final class Interpolation {
    private Interpolation() {}

    /**
     * A cubic that never overshoots its rows, and keeps its last values beyond them.
     *
     * @param x strictly ascending, two or more
     */
    public static DoubleUnaryOperator monotone(double[] x, double[] y) {
        return Piecewise.monotone(x, y)::at;
    }

    /**
     * A spline, for exact samples of a smooth curve. It too keeps its last values beyond them.
     *
     * @param x strictly ascending
     */
    public static DoubleUnaryOperator spline(double[] x, double[] y) {
        return Spline.through(x, y).curve()::at;
    }
}
