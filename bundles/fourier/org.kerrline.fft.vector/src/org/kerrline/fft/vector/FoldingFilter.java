package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;

import java.util.Arrays;
import java.util.function.Supplier;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.RealFilter;

/**
 * A real convolution at half the cost of a complex one. The sum and difference of the halves of n real samples are their
 * remainders modulo x^(n/2) ∓ 1. The halves of the difference, read as real and imaginary parts, are the remainder modulo
 * x^(n/4) − i: one complex block, whose mirror image need not be computed. The sum is folded again.
 */
final class FoldingFilter implements RealFilter {
    private final Supplier<Passes> fastest;
    private final ComplexArray response;

    /** What is too short to fold goes through a complex transform. */
    private final ComplexArray rest;

    FoldingFilter(Supplier<Passes> fastest, ComplexArray response) {
        this.fastest = fastest;
        this.response = response;
        rest = new ComplexArray(Math.min(response.length(), 16 * LANES));
    }

    @Override
    public void apply(double[] samples) {
        Passes passes = fastest.get();
        int points = samples.length;
        int size = rest.length();
        for (int n = points; n > size; n /= 2) {
            passes.fold(samples, n);
            filter(passes, samples, samples, n / 4, n / 2, n / 4, 2.0 / points);
        }
        System.arraycopy(samples, 0, rest.re(), 0, size);
        Arrays.fill(rest.im(), 0);
        filter(passes, rest.re(), rest.im(), 0, 0, size, 1.0 / points);
        System.arraycopy(rest.re(), 0, samples, 0, size);
        for (int n = 2 * size; n <= points; n *= 2) {
            passes.fold(samples, n);
        }
    }

    private void filter(Passes passes, double[] re, double[] im, int shift, int start, int size, double scale) {
        passes.split(re, im, shift, start, size, scale);
        passes.multiply(response, re, im, shift, start, size);
        passes.merge(re, im, re, im, shift, start, size);
    }
}
