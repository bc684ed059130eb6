package org.kerrline.fft.vector;

/**
 * Takes a block of samples to its bins, and back. A block of size m begins at a multiple of m, which tells its twiddles.
 * It is finished depth first, so that most passes stay in the first-level cache. Imaginary parts lie {@code shift} further
 * on in their array than real ones.
 */
record Blocks(Roots roots) {
    /** A block of this many points fits in the first-level cache, and is finished level by level. */
    private static final int CACHED = 2048;

    private static boolean hasOddLevel(int size) {
        return Integer.numberOfTrailingZeros(size / Lanes.LANES) % 2 == 1;
    }

    void split(double[] re, double[] im, int shift, int start, int size, double scale) {
        int end = start + size;
        if (hasOddLevel(size)) {
            Radix2Pass.split(
                    re, im, shift, start, size / 2, size / 2, roots.re()[start / size], roots.im()[start / size]);
            split(re, im, shift, start, size / 2, scale);
            split(re, im, shift, start + size / 2, size / 2, scale);
        } else if (size > CACHED) {
            Radix4Pass.split(re, im, shift, start, end, size / 4, roots.powers());
            for (int quarter = start; quarter < end; quarter += size / 4) {
                split(re, im, shift, quarter, size / 4, scale);
            }
        } else {
            for (int block = size; block > 4 * Lanes.LANES; block /= 4) {
                Radix4Pass.split(re, im, shift, start, end, block / 4, roots.powers());
            }
            FinePass.split(re, im, shift, start, end, roots.powers());
            LanePass.split(re, im, shift, start, end, roots, scale);
        }
    }

    void merge(double[] fromRe, double[] fromIm, double[] re, double[] im, int shift, int start, int size) {
        int end = start + size;
        if (hasOddLevel(size)) {
            merge(fromRe, fromIm, re, im, shift, start, size / 2);
            merge(fromRe, fromIm, re, im, shift, start + size / 2, size / 2);
            Radix2Pass.merge(
                    re, im, shift, start, size / 2, size / 2, roots.re()[start / size], roots.im()[start / size]);
        } else if (size > CACHED) {
            for (int quarter = start; quarter < end; quarter += size / 4) {
                merge(fromRe, fromIm, re, im, shift, quarter, size / 4);
            }
            Radix4Pass.merge(re, im, shift, start, end, size / 4, roots.powers());
        } else {
            LanePass.merge(fromRe, fromIm, re, im, shift, start, end, roots);
            FinePass.merge(re, im, shift, start, end, roots.powers());
            for (int block = 16 * Lanes.LANES; block <= size; block *= 4) {
                Radix4Pass.merge(re, im, shift, start, end, block / 4, roots.powers());
            }
        }
    }
}
