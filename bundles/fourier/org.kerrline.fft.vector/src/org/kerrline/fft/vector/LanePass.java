package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;
import static org.kerrline.fft.vector.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The last levels, whose butterflies lie within one vector. Zipping two vectors brings the lower ends of their butterflies
 * into one and the upper ends into the other, at every level alike. The last zip is not undone, so a pair ends with its even
 * bins first. Levels that a vector is too short for are compiled away.
 */
final class LanePass {
    private static final Selection ZIP_LOW = Selection.of(lane -> lane / 2 + lane % 2 * LANES);
    private static final Selection ZIP_HIGH = Selection.of(lane -> (LANES + lane) / 2 + lane % 2 * LANES);
    private static final Selection EVEN = Selection.of(lane -> 2 * lane);
    private static final Selection ODD = Selection.of(lane -> 2 * lane + 1);

    /** They repeat the twiddles of the blocks of 8 and of 4 points that a pair holds. */
    private static final VectorShuffle<Double> REPEAT_8 =
            VectorShuffle.fromOp(SPECIES, lane -> lane % Math.max(1, LANES / 4));

    private static final VectorShuffle<Double> REPEAT_4 = VectorShuffle.fromOp(SPECIES, lane -> lane % (LANES / 2));

    private LanePass() {}

    /** Where the bin at this place would be if every level were done in place. */
    static int unzipped(int place) {
        int within = place & (2 * LANES - 1);
        return place - within + 2 * (within % LANES) + within / LANES;
    }

    static void split(double[] re, double[] im, int shift, int start, int end, Roots roots, double scale) {
        double[] rootRe = roots.re();
        double[] rootIm = roots.im();
        DoubleVector low = ZIP_LOW.indices();
        DoubleVector high = ZIP_HIGH.indices();
        for (int pair = start / (2 * LANES); pair < end / (2 * LANES); pair++) {
            int j = 2 * LANES * pair;
            DoubleVector ar = DoubleVector.fromArray(SPECIES, re, j);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, im, j + shift);
            DoubleVector br = DoubleVector.fromArray(SPECIES, re, j + LANES);
            DoubleVector bi = DoubleVector.fromArray(SPECIES, im, j + LANES + shift);
            DoubleVector wr;
            DoubleVector wi;
            DoubleVector xr;
            DoubleVector xi;
            DoubleVector yr;
            DoubleVector yi;
            if (LANES > 4) {
                wr = DoubleVector.fromArray(SPECIES, rootRe, LANES / 4 * pair).rearrange(REPEAT_8);
                wi = DoubleVector.fromArray(SPECIES, rootIm, LANES / 4 * pair).rearrange(REPEAT_8);
                xr = ZIP_HIGH.from(ar, br, high);
                xi = ZIP_HIGH.from(ai, bi, high);
                ar = ZIP_LOW.from(ar, br, low);
                ai = ZIP_LOW.from(ai, bi, low);
                yr = xr.mul(wr).sub(xi.mul(wi));
                yi = xr.fma(wi, xi.mul(wr));
                br = ar.sub(yr);
                bi = ai.sub(yi);
                ar = ar.add(yr);
                ai = ai.add(yi);
            }
            if (LANES > 2) {
                wr = DoubleVector.fromArray(SPECIES, rootRe, LANES / 2 * pair).rearrange(REPEAT_4);
                wi = DoubleVector.fromArray(SPECIES, rootIm, LANES / 2 * pair).rearrange(REPEAT_4);
                xr = ZIP_HIGH.from(ar, br, high);
                xi = ZIP_HIGH.from(ai, bi, high);
                ar = ZIP_LOW.from(ar, br, low);
                ai = ZIP_LOW.from(ai, bi, low);
                yr = xr.mul(wr).sub(xi.mul(wi));
                yi = xr.fma(wi, xi.mul(wr));
                br = ar.sub(yr);
                bi = ai.sub(yi);
                ar = ar.add(yr);
                ai = ai.add(yi);
            }
            wr = DoubleVector.fromArray(SPECIES, rootRe, LANES * pair);
            wi = DoubleVector.fromArray(SPECIES, rootIm, LANES * pair);
            xr = ZIP_HIGH.from(ar, br, high);
            xi = ZIP_HIGH.from(ai, bi, high);
            ar = ZIP_LOW.from(ar, br, low);
            ai = ZIP_LOW.from(ai, bi, low);
            yr = xr.mul(wr).sub(xi.mul(wi));
            yi = xr.fma(wi, xi.mul(wr));
            br = ar.sub(yr);
            bi = ai.sub(yi);
            ar = ar.add(yr);
            ai = ai.add(yi);
            ar.mul(scale).intoArray(re, j);
            ai.mul(scale).intoArray(im, j + shift);
            br.mul(scale).intoArray(re, j + LANES);
            bi.mul(scale).intoArray(im, j + LANES + shift);
        }
    }

    static void merge(
            double[] fromRe, double[] fromIm, double[] re, double[] im, int shift, int start, int end, Roots roots) {
        double[] rootRe = roots.re();
        double[] rootIm = roots.im();
        DoubleVector even = EVEN.indices();
        DoubleVector odd = ODD.indices();
        for (int pair = start / (2 * LANES); pair < end / (2 * LANES); pair++) {
            int j = 2 * LANES * pair;
            DoubleVector ar = DoubleVector.fromArray(SPECIES, fromRe, j);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, fromIm, j + shift);
            DoubleVector br = DoubleVector.fromArray(SPECIES, fromRe, j + LANES);
            DoubleVector bi = DoubleVector.fromArray(SPECIES, fromIm, j + LANES + shift);
            DoubleVector wr;
            DoubleVector wi;
            DoubleVector xr;
            DoubleVector xi;
            DoubleVector yr;
            DoubleVector yi;
            wr = DoubleVector.fromArray(SPECIES, rootRe, LANES * pair);
            wi = DoubleVector.fromArray(SPECIES, rootIm, LANES * pair);
            xr = ar.sub(br);
            xi = ai.sub(bi);
            ar = ar.add(br);
            ai = ai.add(bi);
            yr = xr.fma(wr, xi.mul(wi));
            yi = xi.mul(wr).sub(xr.mul(wi));
            br = ODD.from(ar, yr, odd);
            bi = ODD.from(ai, yi, odd);
            ar = EVEN.from(ar, yr, even);
            ai = EVEN.from(ai, yi, even);
            if (LANES > 2) {
                wr = DoubleVector.fromArray(SPECIES, rootRe, LANES / 2 * pair).rearrange(REPEAT_4);
                wi = DoubleVector.fromArray(SPECIES, rootIm, LANES / 2 * pair).rearrange(REPEAT_4);
                xr = ar.sub(br);
                xi = ai.sub(bi);
                ar = ar.add(br);
                ai = ai.add(bi);
                yr = xr.fma(wr, xi.mul(wi));
                yi = xi.mul(wr).sub(xr.mul(wi));
                br = ODD.from(ar, yr, odd);
                bi = ODD.from(ai, yi, odd);
                ar = EVEN.from(ar, yr, even);
                ai = EVEN.from(ai, yi, even);
            }
            if (LANES > 4) {
                wr = DoubleVector.fromArray(SPECIES, rootRe, LANES / 4 * pair).rearrange(REPEAT_8);
                wi = DoubleVector.fromArray(SPECIES, rootIm, LANES / 4 * pair).rearrange(REPEAT_8);
                xr = ar.sub(br);
                xi = ai.sub(bi);
                ar = ar.add(br);
                ai = ai.add(bi);
                yr = xr.fma(wr, xi.mul(wi));
                yi = xi.mul(wr).sub(xr.mul(wi));
                br = ODD.from(ar, yr, odd);
                bi = ODD.from(ai, yi, odd);
                ar = EVEN.from(ar, yr, even);
                ai = EVEN.from(ai, yi, even);
            }
            ar.intoArray(re, j);
            ai.intoArray(im, j + shift);
            br.intoArray(re, j + LANES);
            bi.intoArray(im, j + LANES + shift);
        }
    }
}
