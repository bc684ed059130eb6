package org.kerrline.analysis;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;

/** The Stokes parameters of two components, taken as the x and y polarisations: |x|² ± |y|², 2 Re(x* y) and 2 Im(x* y). */
public record Stokes(double s0, double s1, double s2, double s3) {
    /** Of one sample. A field with one component lies along x. */
    public static Stokes at(Field field, int k) {
        Complex x = field.component(0).get(k);
        Complex y = field.components() > 1 ? field.component(1).get(k) : Complex.ZERO;
        double along = x.re() * x.re() + x.im() * x.im();
        double across = y.re() * y.re() + y.im() * y.im();
        Complex product = x.conjugate().times(y);
        return new Stokes(along + across, along - across, 2 * product.re(), 2 * product.im());
    }

    /** Summed over the window, as a slow polarimeter reads them. */
    public static Stokes of(Field field) {
        Stokes sum = new Stokes(0, 0, 0, 0);
        for (int k = 0; k < field.points(); k++) {
            Stokes next = at(field, k);
            sum = new Stokes(sum.s0 + next.s0, sum.s1 + next.s1, sum.s2 + next.s2, sum.s3 + next.s3);
        }
        return sum;
    }

    /** S₁, S₂ and S₃ over S₀: a point in the Poincaré sphere, and on it for light that is fully polarised. */
    public double[] point() {
        return new double[] {s1 / s0, s2 / s0, s3 / s0};
    }

    /** The degree of polarisation. */
    public double degree() {
        return Math.sqrt(s1 * s1 + s2 * s2 + s3 * s3) / s0;
    }
}
