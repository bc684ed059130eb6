package org.kerrline.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kerrline.api.field.ComplexArray;

/**
 * Kernels in the Vector API. They avoid its sine, cosine and sums over lanes, whose last bits change when a method gets
 * compiled, and its fused multiply-add, which is very slow for {@link ScalarKernels} on a processor that lacks it.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorKernels() {}

    static Kernels create() {
        return new VectorKernels();
    }

    @Override
    public void rotate(double[] phase, double scale, ComplexArray samples) {
        int done = rotateFrom(rotateSlightly(phase, scale, samples), phase, scale, samples);
        ScalarKernels.rotateFrom(done, phase, scale, samples);
    }

    /**
     * By the short series, which serves the nonlinear phase of nearly any step.
     *
     * @return where it first met a larger angle
     */
    private static int rotateSlightly(double[] phase, double scale, ComplexArray samples) {
        double[] re = samples.re();
        double[] im = samples.im();
        double[] t = Series.TAYLOR;
        int k = 0;
        for (; k <= phase.length - LANES; k += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, phase, k).mul(scale);
            DoubleVector q = x.mul(x);
            if (!q.lt(Series.SLIGHT * Series.SLIGHT).allTrue()) {
                break;
            }
            DoubleVector sin =
                    q.mul(t[7]).add(t[5]).mul(q).add(t[3]).mul(q.mul(x)).add(x);
            DoubleVector cos = q.mul(t[6]).add(t[4]).mul(q).add(t[2]).mul(q).add(1);
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, k);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, k);
            xr.mul(cos).sub(xi.mul(sin)).intoArray(re, k);
            xr.mul(sin).add(xi.mul(cos)).intoArray(im, k);
        }
        return k;
    }

    /**
     * Sums the series for a quarter of the reduced angle, and squares the phasor twice.
     *
     * @return where the whole vectors end
     */
    private static int rotateFrom(int start, double[] phase, double scale, ComplexArray samples) {
        double[] re = samples.re();
        double[] im = samples.im();
        double[] t = Series.TAYLOR;
        int k = start;
        for (; k <= phase.length - LANES; k += LANES) {
            DoubleVector turns = DoubleVector.fromArray(SPECIES, phase, k).mul(scale / (2 * Math.PI));
            DoubleVector x =
                    turns.sub(turns.add(Series.ROUNDER).sub(Series.ROUNDER)).mul(Math.PI / 2);
            DoubleVector q = x.mul(x);
            DoubleVector sin = q.mul(t[17]).add(t[15]).mul(q).add(t[13]).mul(q).add(t[11]);
            sin = sin.mul(q).add(t[9]).mul(q).add(t[7]).mul(q).add(t[5]);
            sin = sin.mul(q).add(t[3]).mul(q.mul(x)).add(x);
            DoubleVector cos = q.mul(t[16]).add(t[14]).mul(q).add(t[12]).mul(q).add(t[10]);
            cos = cos.mul(q).add(t[8]).mul(q).add(t[6]).mul(q).add(t[4]);
            cos = cos.mul(q).add(t[2]).mul(q).add(1);
            DoubleVector halfSin = sin.add(sin).mul(cos);
            DoubleVector halfCos = cos.sub(sin).mul(cos.add(sin));
            cos = halfCos.sub(halfSin).mul(halfCos.add(halfSin));
            sin = halfSin.add(halfSin).mul(halfCos);
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, k);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, k);
            xr.mul(cos).sub(xi.mul(sin)).intoArray(re, k);
            xr.mul(sin).add(xi.mul(cos)).intoArray(im, k);
        }
        return k;
    }

    @Override
    public double dot(double[] weight, ComplexArray a, ComplexArray b) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] br = b.re();
        double[] bi = b.im();
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int k = 0;
        for (; k <= weight.length - LANES; k += LANES) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, ar, k).mul(DoubleVector.fromArray(SPECIES, br, k));
            DoubleVector im = DoubleVector.fromArray(SPECIES, ai, k).mul(DoubleVector.fromArray(SPECIES, bi, k));
            sums = sums.add(re.add(im).mul(DoubleVector.fromArray(SPECIES, weight, k)));
        }
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums.lane(lane);
        }
        return sum + ScalarKernels.dot(weight, a, b, k, weight.length, 1);
    }
}
