package org.kerrline.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kerrline.api.field.ComplexArray;

/**
 * Kernels in the Vector API. They avoid its sine, cosine and sums over lanes, whose last bits change when a method gets
 * compiled: a run must give the same result however warm the machine is.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Adding this and taking it away again rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** Up to this angle, 8 terms are exact to rounding. */
    private static final double SLIGHT = 1.0 / 32;

    /** (−1)^(n div 2) / n!. With 18 terms, sine and cosine are exact to rounding for |x| ≤ π/4. */
    private static final double[] TAYLOR = new double[18];

    static {
        TAYLOR[0] = 1;
        for (int n = 1; n < TAYLOR.length; n++) {
            TAYLOR[n] = TAYLOR[n - 1] / (n % 2 == 0 ? -n : n);
        }
    }

    private final Kernels tail = new ScalarKernels();

    private VectorKernels() {}

    static Kernels create() {
        return new VectorKernels();
    }

    @Override
    public void rotate(double[] phase, double scale, ComplexArray samples, int start) {
        double[] re = samples.re();
        double[] im = samples.im();
        double[] t = TAYLOR;
        int k = rotateSlightly(phase, scale, samples, start);
        for (; k <= phase.length - LANES; k += LANES) {
            DoubleVector turns = DoubleVector.fromArray(SPECIES, phase, k).mul(scale / (2 * Math.PI));
            // A quarter of the reduced angle; the phasor is then squared twice.
            DoubleVector x = turns.sub(turns.add(ROUNDER).sub(ROUNDER)).mul(Math.PI / 2);
            DoubleVector q = x.mul(x);
            DoubleVector sin = q.fma(t[17], t[15])
                    .fma(q, DoubleVector.broadcast(SPECIES, t[13]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[11]));
            sin = sin.fma(q, DoubleVector.broadcast(SPECIES, t[9]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[7]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[5]));
            sin = sin.fma(q, DoubleVector.broadcast(SPECIES, t[3])).fma(q.mul(x), x);
            DoubleVector cos = q.fma(t[16], t[14])
                    .fma(q, DoubleVector.broadcast(SPECIES, t[12]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[10]));
            cos = cos.fma(q, DoubleVector.broadcast(SPECIES, t[8]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[6]))
                    .fma(q, DoubleVector.broadcast(SPECIES, t[4]));
            cos = cos.fma(q, DoubleVector.broadcast(SPECIES, t[2])).fma(q, DoubleVector.broadcast(SPECIES, 1.0));
            DoubleVector halfSin = sin.add(sin).mul(cos);
            DoubleVector halfCos = cos.sub(sin).mul(cos.add(sin));
            cos = halfCos.sub(halfSin).mul(halfCos.add(halfSin));
            sin = halfSin.add(halfSin).mul(halfCos);
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, k);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, k);
            xr.mul(cos).sub(xi.mul(sin)).intoArray(re, k);
            xr.fma(sin, xi.mul(cos)).intoArray(im, k);
        }
        tail.rotate(phase, scale, samples, k);
    }

    /**
     * The same by a short series, which serves the nonlinear phase of nearly any step.
     *
     * @return where it first met a larger angle
     */
    private static int rotateSlightly(double[] phase, double scale, ComplexArray samples, int start) {
        double[] re = samples.re();
        double[] im = samples.im();
        double[] t = TAYLOR;
        int k = start;
        for (; k <= phase.length - LANES; k += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, phase, k).mul(scale);
            DoubleVector q = x.mul(x);
            if (!q.lt(SLIGHT * SLIGHT).allTrue()) {
                break;
            }
            DoubleVector sin = q.fma(t[7], t[5])
                    .fma(q, DoubleVector.broadcast(SPECIES, t[3]))
                    .fma(q.mul(x), x);
            DoubleVector cos = q.fma(t[6], t[4])
                    .fma(q, DoubleVector.broadcast(SPECIES, t[2]))
                    .fma(q, DoubleVector.broadcast(SPECIES, 1.0));
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, k);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, k);
            xr.mul(cos).sub(xi.mul(sin)).intoArray(re, k);
            xr.fma(sin, xi.mul(cos)).intoArray(im, k);
        }
        return k;
    }

    @Override
    public double dot(double[] weight, ComplexArray a, ComplexArray b, int start) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] br = b.re();
        double[] bi = b.im();
        DoubleVector sums = DoubleVector.zero(SPECIES);
        int k = start;
        for (; k <= weight.length - LANES; k += LANES) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, ar, k).mul(DoubleVector.fromArray(SPECIES, br, k));
            DoubleVector im = DoubleVector.fromArray(SPECIES, ai, k).mul(DoubleVector.fromArray(SPECIES, bi, k));
            sums = sums.add(re.add(im).mul(DoubleVector.fromArray(SPECIES, weight, k)));
        }
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums.lane(lane);
        }
        return sum + tail.dot(weight, a, b, k);
    }
}
