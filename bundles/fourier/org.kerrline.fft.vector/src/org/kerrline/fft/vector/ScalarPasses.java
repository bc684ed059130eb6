package org.kerrline.fft.vector;

import org.kerrline.api.field.ComplexArray;

/** Stands in for {@link VectorPasses} until they are compiled. It does the same operations, and so gives the same bits. */
record ScalarPasses(Roots roots) implements Passes {
    @Override
    public void split(double[] re, double[] im, int shift, int start, int size, double scale) {
        int end = start + size;
        int block = size;
        if (Passes.hasOddLevel(size)) {
            splitInTwo(re, im, shift, start, end, block);
            block /= 2;
        }
        for (; block > Lanes.LANES; block /= 4) {
            splitInFour(re, im, shift, start, end, block);
        }
        for (; block > 1; block /= 2) {
            splitInTwo(re, im, shift, start, end, block);
        }
        for (int bit = 1; bit < Lanes.LANES; bit *= 2) {
            exchange(re, im, shift, start, end, bit);
        }
        for (int k = start; k < end; k++) {
            re[k] *= scale;
            im[k + shift] *= scale;
        }
    }

    @Override
    public void merge(double[] fromRe, double[] fromIm, double[] re, double[] im, int shift, int start, int size) {
        int end = start + size;
        System.arraycopy(fromRe, start, re, start, size);
        System.arraycopy(fromIm, start + shift, im, start + shift, size);
        for (int bit = Lanes.LANES / 2; bit > 0; bit /= 2) {
            exchange(re, im, shift, start, end, bit);
        }
        for (int block = 2; block <= Lanes.LANES; block *= 2) {
            mergeTwo(re, im, shift, start, end, block);
        }
        for (int block = 4 * Lanes.LANES; block <= size; block *= 4) {
            mergeFour(re, im, shift, start, end, block);
        }
        if (Passes.hasOddLevel(size)) {
            mergeTwo(re, im, shift, start, end, size);
        }
    }

    @Override
    public void multiply(ComplexArray response, double[] re, double[] im, int shift, int start, int size) {
        for (int k = start; k < start + size; k++) {
            twiddle(re, im, shift, k, response.re()[k], response.im()[k]);
        }
    }

    @Override
    public void fold(double[] samples, int count) {
        for (int k = 0; k < count / 2; k++) {
            cross(samples, k, k + count / 2);
        }
    }

    private void splitInTwo(double[] re, double[] im, int shift, int start, int end, int block) {
        for (int first = start, index = start / block; first < end; first += block, index++) {
            for (int a = first, b = a + block / 2; b < first + block; a++, b++) {
                twiddle(re, im, shift, b, roots.re()[index], roots.im()[index]);
                cross(re, a, b);
                cross(im, a + shift, b + shift);
            }
        }
    }

    private void mergeTwo(double[] re, double[] im, int shift, int start, int end, int block) {
        for (int first = start, index = start / block; first < end; first += block, index++) {
            for (int a = first, b = a + block / 2; b < first + block; a++, b++) {
                cross(re, a, b);
                cross(im, a + shift, b + shift);
                untwiddle(re, im, shift, b, roots.re()[index], roots.im()[index]);
            }
        }
    }

    private void splitInFour(double[] re, double[] im, int shift, int start, int end, int block) {
        double[] powers = roots.powers();
        int quarter = block / 4;
        for (int first = start, w = 6 * (start / block); first < end; first += block, w += 6) {
            for (int a = first; a < first + quarter; a++) {
                for (int k = 0; k < 3; k++) {
                    twiddle(re, im, shift, a + (k + 1) * quarter, powers[w + 2 * k], powers[w + 2 * k + 1]);
                }
                crossQuarters(re, im, shift, a, 2 * quarter, quarter);
                turn(re, im, shift, a + 3 * quarter, 1);
                crossQuarters(re, im, shift, a, quarter, 2 * quarter);
            }
        }
    }

    private void mergeFour(double[] re, double[] im, int shift, int start, int end, int block) {
        double[] powers = roots.powers();
        int quarter = block / 4;
        for (int first = start, w = 6 * (start / block); first < end; first += block, w += 6) {
            for (int a = first; a < first + quarter; a++) {
                crossQuarters(re, im, shift, a, quarter, 2 * quarter);
                turn(re, im, shift, a + 3 * quarter, -1);
                crossQuarters(re, im, shift, a, 2 * quarter, quarter);
                for (int k = 0; k < 3; k++) {
                    untwiddle(re, im, shift, a + (k + 1) * quarter, powers[w + 2 * k], powers[w + 2 * k + 1]);
                }
            }
        }
    }

    /** Two butterflies of this span, the second one so much further on. */
    private static void crossQuarters(double[] re, double[] im, int shift, int a, int span, int further) {
        cross(re, a, a + span);
        cross(im, a + shift, a + shift + span);
        cross(re, a + further, a + further + span);
        cross(im, a + shift + further, a + shift + further + span);
    }

    private static void cross(double[] values, int a, int b) {
        double sum = values[a] + values[b];
        values[b] = values[a] - values[b];
        values[a] = sum;
    }

    /** Multiplies by ±i. */
    private static void turn(double[] re, double[] im, int shift, int k, int sign) {
        double real = -sign * im[k + shift];
        im[k + shift] = sign * re[k];
        re[k] = real;
    }

    private static void twiddle(double[] re, double[] im, int shift, int k, double wr, double wi) {
        double real = re[k] * wr - im[k + shift] * wi;
        im[k + shift] = Math.fma(re[k], wi, im[k + shift] * wr);
        re[k] = real;
    }

    private static void untwiddle(double[] re, double[] im, int shift, int k, double wr, double wi) {
        double real = Math.fma(re[k], wr, im[k + shift] * wi);
        im[k + shift] = im[k + shift] * wr - re[k] * wi;
        re[k] = real;
    }

    /** Exchanges a bit of each index with the next higher one. A run of these gives the order of {@link LanePass#unzipped}. */
    private static void exchange(double[] re, double[] im, int shift, int start, int end, int bit) {
        for (int first = start + bit; first < end; first += 4 * bit) {
            for (int k = first; k < first + bit; k++) {
                swap(re, k, k + bit);
                swap(im, k + shift, k + shift + bit);
            }
        }
    }

    private static void swap(double[] values, int a, int b) {
        double kept = values[a];
        values[a] = values[b];
        values[b] = kept;
    }
}
