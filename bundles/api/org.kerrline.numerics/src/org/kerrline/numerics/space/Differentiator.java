package org.kerrline.numerics.space;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Pointwise;

/** Differentiates samples on one grid. It serves one thread at a time, and allocates nothing. */
@FunctionalInterface
public interface Differentiator {
    /** On a radial axis, order 2 stands for the radial Laplacian. The result is never the same array as the samples. */
    void apply(int axis, int order, ComplexArray samples, ComplexArray result);

    /** By Fourier transform, along the periodic axes only. */
    static Differentiator spectral(Grid grid, FourierTransform transform) {
        double[][] factors = new double[grid.rank()][grid.points()];
        for (int a = 0; a < factors.length; a++) {
            int axis = a;
            Arrays.setAll(factors[a], bin -> -grid.axis(axis).wavenumber(transform.harmonic(bin, axis)));
        }
        return (axis, order, samples, result) -> {
            transform.toSpectrum(samples, result);
            for (int k = 0; k < order; k++) {
                Pointwise.multiplyImaginary(factors[axis], result, result);
            }
            transform.toTime(result, result);
        };
    }
}
