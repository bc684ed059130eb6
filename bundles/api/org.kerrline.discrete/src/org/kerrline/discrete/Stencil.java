package org.kerrline.discrete;

import org.kerrline.api.field.Complex;

/** The central differences of one accuracy. Weights run from −reach to reach, for a step of 1. */
public enum Stencil {
    SECOND(2, 0),
    FOURTH(4, 0),
    /** Numerov's weights, which with Crank-Nicolson make the scheme of Douglas. */
    COMPACT_FOURTH(4, 1.0 / 10),
    /** The one weight of the neighbours that gives order 6. */
    COMPACT_SIXTH(6, 2.0 / 11);

    private final int accuracy;
    private final double neighbour;

    Stencil(int accuracy, double neighbour) {
        this.accuracy = accuracy;
        this.neighbour = neighbour;
    }

    public int accuracy() {
        return accuracy;
    }

    /** Only the second derivative is ever compact. */
    boolean isCompact(int order) {
        return order == 2 && neighbour != 0;
    }

    /** The weights of the derivative's own values. */
    double[] left(int order) {
        return isCompact(order) ? new double[] {neighbour, 1, neighbour} : new double[] {1};
    }

    /** The weights of the samples. */
    double[] right(int order) {
        if (!isCompact(order)) {
            int reach = (order + 1) / 2 + accuracy / 2 - 1;
            return Polynomials.weights(-reach, 2 * reach + 1, 0, order);
        }
        double near = 4 * (1 - neighbour) / 3;
        double far = (10 * neighbour - 1) / 12;
        return this == COMPACT_FOURTH
                ? new double[] {near, -2 * near, near}
                : new double[] {far, near, -2 * (near + far), near, far};
    }

    /** What the difference multiplies exp(−iκx) by. */
    public Complex symbol(int order, double wavenumber, double step) {
        return response(right(order), wavenumber * step)
                .over(response(left(order), wavenumber * step))
                .times(Math.pow(step, -order));
    }

    private static Complex response(double[] weights, double angle) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < weights.length; j++) {
            sum = sum.plus(Complex.polar(weights[j], -angle * (j - weights.length / 2)));
        }
        return sum;
    }
}
