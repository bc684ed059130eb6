package org.kerrline.numerics.fiber;

import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;

/** w(z) = exp(−z²) erfc(−iz) for Im z ≥ 0, by the rational series of Weideman, SIAM J. Numer. Anal. 31, 1497 (1994). */
final class Faddeeva {
    private static final int TERMS = 36;
    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS =
            IntStream.rangeClosed(1, TERMS).mapToDouble(Faddeeva::coefficient).toArray();

    private Faddeeva() {}

    /** The nth Fourier coefficient in θ of (L² + t²) exp(−t²), t = L tan(θ/2), by the trapezoidal rule. */
    private static double coefficient(int n) {
        int half = 2 * TERMS;
        double sum = 0;
        for (int k = 1 - half; k < half; k++) {
            double theta = Math.PI * k / half;
            double t = SCALE * Math.tan(theta / 2);
            sum += (SCALE * SCALE + t * t) * Math.exp(-t * t) * Math.cos(n * theta);
        }
        return sum / (2 * half);
    }

    static Complex w(Complex z) {
        Complex inverse = Complex.ONE.over(new Complex(SCALE + z.im(), -z.re()));
        Complex mapped = new Complex(SCALE - z.im(), z.re()).times(inverse);
        Complex series = Complex.ZERO;
        for (int n = TERMS - 1; n >= 0; n--) {
            series = series.times(mapped).plus(new Complex(COEFFICIENTS[n], 0));
        }
        return series.times(inverse)
                .times(2)
                .plus(new Complex(1 / Math.sqrt(Math.PI), 0))
                .times(inverse);
    }
}
