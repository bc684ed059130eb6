package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;
import static org.kerrline.fft.vector.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The {@link Radix4Pass} whose quarters are single vectors. It repeats that arithmetic, since constant strides let the
 * compiler take all checks of bounds out of the loop, which halves its time.
 */
final class FinePass {
    private FinePass() {}

    static void split(double[] re, double[] im, int shift, int start, int end, double[] powers) {
        for (int block = start / (4 * LANES); block < end / (4 * LANES); block++) {
            int a = 4 * LANES * block;
            int b = a + LANES;
            int c = b + LANES;
            int d = c + LANES;
            int w = 6 * block;
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, b);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, b + shift);
            DoubleVector wr = DoubleVector.broadcast(SPECIES, powers[w]);
            DoubleVector wi = DoubleVector.broadcast(SPECIES, powers[w + 1]);
            DoubleVector br = xr.mul(wr).sub(xi.mul(wi));
            DoubleVector bi = xr.fma(wi, xi.mul(wr));
            xr = DoubleVector.fromArray(SPECIES, re, c);
            xi = DoubleVector.fromArray(SPECIES, im, c + shift);
            wr = DoubleVector.broadcast(SPECIES, powers[w + 2]);
            wi = DoubleVector.broadcast(SPECIES, powers[w + 3]);
            DoubleVector cr = xr.mul(wr).sub(xi.mul(wi));
            DoubleVector ci = xr.fma(wi, xi.mul(wr));
            xr = DoubleVector.fromArray(SPECIES, re, d);
            xi = DoubleVector.fromArray(SPECIES, im, d + shift);
            wr = DoubleVector.broadcast(SPECIES, powers[w + 4]);
            wi = DoubleVector.broadcast(SPECIES, powers[w + 5]);
            DoubleVector dr = xr.mul(wr).sub(xi.mul(wi));
            DoubleVector di = xr.fma(wi, xi.mul(wr));
            DoubleVector ar = DoubleVector.fromArray(SPECIES, re, a);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, im, a + shift);
            DoubleVector evenSumRe = ar.add(cr);
            DoubleVector evenSumIm = ai.add(ci);
            DoubleVector evenGapRe = ar.sub(cr);
            DoubleVector evenGapIm = ai.sub(ci);
            DoubleVector oddSumRe = br.add(dr);
            DoubleVector oddSumIm = bi.add(di);
            DoubleVector oddGapRe = br.sub(dr);
            DoubleVector oddGapIm = bi.sub(di);
            evenSumRe.add(oddSumRe).intoArray(re, a);
            evenSumIm.add(oddSumIm).intoArray(im, a + shift);
            evenSumRe.sub(oddSumRe).intoArray(re, b);
            evenSumIm.sub(oddSumIm).intoArray(im, b + shift);
            evenGapRe.sub(oddGapIm).intoArray(re, c);
            evenGapIm.add(oddGapRe).intoArray(im, c + shift);
            evenGapRe.add(oddGapIm).intoArray(re, d);
            evenGapIm.sub(oddGapRe).intoArray(im, d + shift);
        }
    }

    static void merge(double[] re, double[] im, int shift, int start, int end, double[] powers) {
        for (int block = start / (4 * LANES); block < end / (4 * LANES); block++) {
            int a = 4 * LANES * block;
            int b = a + LANES;
            int c = b + LANES;
            int d = c + LANES;
            int w = 6 * block;
            DoubleVector ar = DoubleVector.fromArray(SPECIES, re, a);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, im, a + shift);
            DoubleVector br = DoubleVector.fromArray(SPECIES, re, b);
            DoubleVector bi = DoubleVector.fromArray(SPECIES, im, b + shift);
            DoubleVector cr = DoubleVector.fromArray(SPECIES, re, c);
            DoubleVector ci = DoubleVector.fromArray(SPECIES, im, c + shift);
            DoubleVector dr = DoubleVector.fromArray(SPECIES, re, d);
            DoubleVector di = DoubleVector.fromArray(SPECIES, im, d + shift);
            DoubleVector evenSumRe = ar.add(br);
            DoubleVector evenSumIm = ai.add(bi);
            DoubleVector oddSumRe = ar.sub(br);
            DoubleVector oddSumIm = ai.sub(bi);
            DoubleVector evenGapRe = cr.add(dr);
            DoubleVector evenGapIm = ci.add(di);
            DoubleVector oddGapRe = ci.sub(di);
            DoubleVector oddGapIm = dr.sub(cr);
            evenSumRe.add(evenGapRe).intoArray(re, a);
            evenSumIm.add(evenGapIm).intoArray(im, a + shift);
            DoubleVector xr = oddSumRe.add(oddGapRe);
            DoubleVector xi = oddSumIm.add(oddGapIm);
            DoubleVector wr = DoubleVector.broadcast(SPECIES, powers[w]);
            DoubleVector wi = DoubleVector.broadcast(SPECIES, powers[w + 1]);
            xr.fma(wr, xi.mul(wi)).intoArray(re, b);
            xi.mul(wr).sub(xr.mul(wi)).intoArray(im, b + shift);
            xr = evenSumRe.sub(evenGapRe);
            xi = evenSumIm.sub(evenGapIm);
            wr = DoubleVector.broadcast(SPECIES, powers[w + 2]);
            wi = DoubleVector.broadcast(SPECIES, powers[w + 3]);
            xr.fma(wr, xi.mul(wi)).intoArray(re, c);
            xi.mul(wr).sub(xr.mul(wi)).intoArray(im, c + shift);
            xr = oddSumRe.sub(oddGapRe);
            xi = oddSumIm.sub(oddGapIm);
            wr = DoubleVector.broadcast(SPECIES, powers[w + 4]);
            wi = DoubleVector.broadcast(SPECIES, powers[w + 5]);
            xr.fma(wr, xi.mul(wi)).intoArray(re, d);
            xi.mul(wr).sub(xr.mul(wi)).intoArray(im, d + shift);
        }
    }
}
