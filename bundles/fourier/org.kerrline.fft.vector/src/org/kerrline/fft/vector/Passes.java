package org.kerrline.fft.vector;

import org.kerrline.api.field.ComplexArray;

/**
 * The arithmetic of a transform. A block of size m begins at a multiple of m, which tells its twiddles. Imaginary parts lie
 * {@code shift} further on in their array than real ones.
 */
interface Passes {
    /** Takes a block of samples to its bins. */
    void split(double[] re, double[] im, int shift, int start, int size, double scale);

    /** Takes a block of bins to its samples. */
    void merge(double[] fromRe, double[] fromIm, double[] re, double[] im, int shift, int start, int size);

    /** Multiplies a block of bins by those of a response. */
    void multiply(ComplexArray response, double[] re, double[] im, int shift, int start, int size);

    /** Replaces the halves of the first so many real samples by their sum and their difference. */
    void fold(double[] samples, int count);

    /** Whether a block has one level more than whole passes of radix 4 take. That one comes first. */
    static boolean hasOddLevel(int size) {
        return Integer.numberOfTrailingZeros(size / Lanes.LANES) % 2 == 1;
    }
}
