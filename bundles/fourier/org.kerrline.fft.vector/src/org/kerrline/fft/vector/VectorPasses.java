package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;
import static org.kerrline.fft.vector.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.kerrline.api.field.ComplexArray;

/** In the Vector API. A block is finished depth first, so that most passes stay in the first-level cache. */
record VectorPasses(Roots roots) implements Passes {
    /** A block of this many points fits in the first-level cache, and is finished level by level. */
    private static final int CACHED = 2048;

    @Override
    public void split(double[] re, double[] im, int shift, int start, int size, double scale) {
        int end = start + size;
        if (Passes.hasOddLevel(size)) {
            Radix2Pass.split(re, im, shift, start, size / 2, roots.re()[start / size], roots.im()[start / size]);
            split(re, im, shift, start, size / 2, scale);
            split(re, im, shift, start + size / 2, size / 2, scale);
        } else if (size > CACHED) {
            Radix4Pass.split(re, im, shift, start, end, size / 4, roots.powers());
            for (int quarter = start; quarter < end; quarter += size / 4) {
                split(re, im, shift, quarter, size / 4, scale);
            }
        } else {
            for (int block = size; block > 4 * LANES; block /= 4) {
                Radix4Pass.split(re, im, shift, start, end, block / 4, roots.powers());
            }
            FinePass.split(re, im, shift, start, end, roots.powers());
            LanePass.split(re, im, shift, start, end, roots, scale);
        }
    }

    @Override
    public void merge(double[] fromRe, double[] fromIm, double[] re, double[] im, int shift, int start, int size) {
        int end = start + size;
        if (Passes.hasOddLevel(size)) {
            merge(fromRe, fromIm, re, im, shift, start, size / 2);
            merge(fromRe, fromIm, re, im, shift, start + size / 2, size / 2);
            Radix2Pass.merge(re, im, shift, start, size / 2, roots.re()[start / size], roots.im()[start / size]);
        } else if (size > CACHED) {
            for (int quarter = start; quarter < end; quarter += size / 4) {
                merge(fromRe, fromIm, re, im, shift, quarter, size / 4);
            }
            Radix4Pass.merge(re, im, shift, start, end, size / 4, roots.powers());
        } else {
            LanePass.merge(fromRe, fromIm, re, im, shift, start, end, roots);
            FinePass.merge(re, im, shift, start, end, roots.powers());
            for (int block = 16 * LANES; block <= size; block *= 4) {
                Radix4Pass.merge(re, im, shift, start, end, block / 4, roots.powers());
            }
        }
    }

    @Override
    public void multiply(ComplexArray response, double[] re, double[] im, int shift, int start, int size) {
        double[] responseRe = response.re();
        double[] responseIm = response.im();
        for (int j = start; j < start + size; j += LANES) {
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, j);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, j + shift);
            DoubleVector wr = DoubleVector.fromArray(SPECIES, responseRe, j);
            DoubleVector wi = DoubleVector.fromArray(SPECIES, responseIm, j);
            xr.mul(wr).sub(xi.mul(wi)).intoArray(re, j);
            xr.fma(wi, xi.mul(wr)).intoArray(im, j + shift);
        }
    }

    @Override
    public void fold(double[] samples, int count) {
        for (int a = 0, b = count / 2; a < count / 2; a += LANES, b += LANES) {
            DoubleVector low = DoubleVector.fromArray(SPECIES, samples, a);
            DoubleVector high = DoubleVector.fromArray(SPECIES, samples, b);
            low.add(high).intoArray(samples, a);
            low.sub(high).intoArray(samples, b);
        }
    }

    /** Calls every kernel, on as few points as take each loop round twice. */
    static Runnable exercise() {
        int points = 16 * LANES;
        VectorPasses passes = new VectorPasses(Roots.upTo(points));
        Roots roots = passes.roots;
        ComplexArray samples = new ComplexArray(points);
        double[] re = samples.re();
        double[] im = samples.im();
        return () -> {
            Radix4Pass.split(re, im, 0, 0, points, 2 * LANES, roots.powers());
            Radix4Pass.merge(re, im, 0, 0, points, 2 * LANES, roots.powers());
            passes.split(re, im, 0, 0, points / 2, 1);
            passes.merge(re, im, re, im, 0, 0, points / 2);
            FinePass.split(re, im, 0, 0, points / 2, roots.powers());
            FinePass.merge(re, im, 0, 0, points / 2, roots.powers());
            passes.multiply(samples, re, im, 0, 0, 2 * LANES);
            passes.fold(re, 4 * LANES);
        };
    }
}
