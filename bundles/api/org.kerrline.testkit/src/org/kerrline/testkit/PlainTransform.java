package org.kerrline.testkit;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.numerics.Pointwise;

/**
 * A radix-4 transform that allocates nothing. Its bins are in bit-reversed order, which exposes code that assumes one.
 * The samples are a polynomial modulo xⁿ − 1, and each pass splits a block modulo x⁴ᵐ − w⁴ into those modulo xᵐ ∓ w and xᵐ ∓ iw.
 */
final class PlainTransform implements FourierTransform {
    private final int points;

    /** The w of each block, in any pass. */
    private final ComplexArray roots;

    PlainTransform(int points) {
        if (Integer.bitCount(points) != 1) {
            throw new IllegalArgumentException("The contract suite transforms powers of two only, not " + points);
        }
        this.points = points;
        roots = ComplexArray.of(points / 4, block -> Complex.polar(1, 2 * Math.PI * harmonic(4 * block) / points));
    }

    @Override
    public int points() {
        return points;
    }

    @Override
    public int harmonic(int bin) {
        return Integer.reverse(bin) >> Integer.numberOfLeadingZeros(points - 1);
    }

    @Override
    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
        spectrum.copyFrom(samples);
        int size = points;
        if (needsHalving()) {
            halve(spectrum.re());
            halve(spectrum.im());
            size /= 2;
        }
        for (; size > 1; size /= 4) {
            split(spectrum.re(), spectrum.im(), size / 4);
        }
        Pointwise.scale(1.0 / points, spectrum);
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        samples.copyFrom(spectrum);
        for (int size = 4; size <= points; size *= 4) {
            join(samples.re(), samples.im(), size / 4);
        }
        if (needsHalving()) {
            halve(samples.re());
            halve(samples.im());
        }
    }

    private boolean needsHalving() {
        return Integer.numberOfTrailingZeros(points) % 2 == 1;
    }

    /** The one pass of radix 2 that an odd power of two needs. It is its own adjoint. */
    private static void halve(double[] values) {
        for (int a = 0, b = values.length / 2; b < values.length; a++, b++) {
            double difference = values[a] - values[b];
            values[a] += values[b];
            values[b] = difference;
        }
    }

    private void split(double[] re, double[] im, int m) {
        for (int block = 0, a = 0; a < points; block++, a += 3 * m) {
            double cos = roots.re()[block];
            double sin = roots.im()[block];
            double cos2 = cos * cos - sin * sin;
            double sin2 = 2 * cos * sin;
            for (int end = a + m; a < end; a++) {
                int b = a + m;
                int c = b + m;
                int d = c + m;
                double cRe = re[c] * cos2 - im[c] * sin2;
                double cIm = re[c] * sin2 + im[c] * cos2;
                double dRe = re[d] * cos2 - im[d] * sin2;
                double dIm = re[d] * sin2 + im[d] * cos2;
                double sumRe = (re[b] + dRe) * cos - (im[b] + dIm) * sin;
                double sumIm = (re[b] + dRe) * sin + (im[b] + dIm) * cos;
                double gapRe = (re[b] - dRe) * cos - (im[b] - dIm) * sin;
                double gapIm = (re[b] - dRe) * sin + (im[b] - dIm) * cos;
                double aRe = re[a];
                double aIm = im[a];
                re[a] = aRe + cRe + sumRe;
                im[a] = aIm + cIm + sumIm;
                re[b] = aRe + cRe - sumRe;
                im[b] = aIm + cIm - sumIm;
                re[c] = aRe - cRe - gapIm;
                im[c] = aIm - cIm + gapRe;
                re[d] = aRe - cRe + gapIm;
                im[d] = aIm - cIm - gapRe;
            }
        }
    }

    /** The adjoint of {@link #split}. */
    private void join(double[] re, double[] im, int m) {
        for (int block = 0, a = 0; a < points; block++, a += 3 * m) {
            double cos = roots.re()[block];
            double sin = roots.im()[block];
            double cos2 = cos * cos - sin * sin;
            double sin2 = 2 * cos * sin;
            for (int end = a + m; a < end; a++) {
                int b = a + m;
                int c = b + m;
                int d = c + m;
                double sumRe = (re[a] - re[b]) * cos + (im[a] - im[b]) * sin;
                double sumIm = (im[a] - im[b]) * cos - (re[a] - re[b]) * sin;
                double gapRe = (im[c] - im[d]) * cos - (re[c] - re[d]) * sin;
                double gapIm = (re[d] - re[c]) * cos - (im[c] - im[d]) * sin;
                double cRe = re[a] + re[b] - (re[c] + re[d]);
                double cIm = im[a] + im[b] - (im[c] + im[d]);
                re[a] = re[a] + re[b] + (re[c] + re[d]);
                im[a] = im[a] + im[b] + (im[c] + im[d]);
                re[b] = sumRe + gapRe;
                im[b] = sumIm + gapIm;
                re[c] = cRe * cos2 + cIm * sin2;
                im[c] = cIm * cos2 - cRe * sin2;
                re[d] = (sumRe - gapRe) * cos2 + (sumIm - gapIm) * sin2;
                im[d] = (sumIm - gapIm) * cos2 - (sumRe - gapRe) * sin2;
            }
        }
    }
}
