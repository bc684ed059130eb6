package org.kerrline.numerics;

/** The Taylor series of sine and cosine. The JDK's own do not vectorise to the same bits as they give one by one. */
final class Series {
    /** With so many terms, both are exact to rounding for |x| ≤ π/4. */
    static final int TERMS = 18;

    /** The same for |x| below {@link #SLIGHT}. */
    static final int FEW_TERMS = 8;

    static final double SLIGHT = 1.0 / 32;

    /** Adding this and taking it away again rounds to a whole number. */
    static final double ROUNDER = 0x1.8p52;

    /** (−1)^(n div 2) / n!. */
    static final double[] TAYLOR = new double[TERMS];

    static {
        TAYLOR[0] = 1;
        for (int n = 1; n < TERMS; n++) {
            TAYLOR[n] = TAYLOR[n - 1] / (n % 2 == 0 ? -n : n);
        }
    }

    private Series() {}

    static double sin(double x, int terms) {
        return horner(x * x, terms - 1, 3) * (x * x * x) + x;
    }

    static double cos(double x, int terms) {
        return horner(x * x, terms - 2, 0);
    }

    private static double horner(double square, int highest, int lowest) {
        double sum = TAYLOR[highest];
        for (int n = highest - 2; n >= lowest; n -= 2) {
            sum = sum * square + TAYLOR[n];
        }
        return sum;
    }
}
