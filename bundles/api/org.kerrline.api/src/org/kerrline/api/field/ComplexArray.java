package org.kerrline.api.field;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Complex samples, with real and imaginary parts in separate arrays so that loops over them vectorise. */
public final class ComplexArray {
    private static final int PAGE_SAMPLES = 512;
    private static final int HALF_PAGE_BYTES = 2080;

    private final double[] re;

    /**
     * It lies between the parts in memory. Were they a whole number of 4 KB pages apart, the processor would take loads from one
     * for dependent on stores to the other, which costs a transform about a tenth of its speed.
     */
    @SuppressWarnings("unused")
    private final byte[] gap;

    private final double[] im;

    /** All zeros. */
    public ComplexArray(int length) {
        re = new double[length];
        gap = new byte[length % PAGE_SAMPLES == 0 ? HALF_PAGE_BYTES : 0];
        im = new double[length];
    }

    public static ComplexArray of(int length, IntFunction<Complex> sample) {
        ComplexArray array = new ComplexArray(length);
        for (int k = 0; k < length; k++) {
            array.set(k, sample.apply(k));
        }
        return array;
    }

    public int length() {
        return re.length;
    }

    /** The real parts themselves, not a copy. */
    public double[] re() {
        return re;
    }

    /** The imaginary parts themselves, not a copy. */
    public double[] im() {
        return im;
    }

    public Complex get(int k) {
        return new Complex(re[k], im[k]);
    }

    public void set(int k, Complex value) {
        re[k] = value.re();
        im[k] = value.im();
    }

    /** The squared modulus of one sample. */
    public double power(int k) {
        return re[k] * re[k] + im[k] * im[k];
    }

    public void copyFrom(ComplexArray source) {
        System.arraycopy(source.re, 0, re, 0, re.length);
        System.arraycopy(source.im, 0, im, 0, im.length);
    }

    public void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }
}
