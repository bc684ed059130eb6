package org.kerrline.numerics;

import org.kerrline.api.field.ComplexArray;

/**
 * Stands in for {@link VectorKernels} until they are compiled, or for good without the Vector API. It does the same operations
 * in the same order, and so gives the same bits.
 */
final class ScalarKernels implements Kernels {
    @Override
    public void rotate(double[] phase, double scale, ComplexArray samples) {
        int slight = 0;
        while (slight < phase.length
                && (phase[slight] * scale) * (phase[slight] * scale) < Series.SLIGHT * Series.SLIGHT) {
            slight++;
        }
        slight -= slight % Simd.lanes();
        for (int k = 0; k < slight; k++) {
            double x = phase[k] * scale;
            multiply(samples, k, Series.cos(x, Series.FEW_TERMS), Series.sin(x, Series.FEW_TERMS));
        }
        rotateFrom(slight, phase, scale, samples);
    }

    /** By angles of any size. */
    static void rotateFrom(int start, double[] phase, double scale, ComplexArray samples) {
        for (int k = start; k < phase.length; k++) {
            double turns = phase[k] * (scale / (2 * Math.PI));
            double x = (turns - (turns + Series.ROUNDER - Series.ROUNDER)) * (Math.PI / 2);
            double sin = Series.sin(x, Series.TERMS);
            double cos = Series.cos(x, Series.TERMS);
            double halfSin = (sin + sin) * cos;
            double halfCos = (cos - sin) * (cos + sin);
            multiply(samples, k, (halfCos - halfSin) * (halfCos + halfSin), (halfSin + halfSin) * halfCos);
        }
    }

    private static void multiply(ComplexArray samples, int k, double cos, double sin) {
        double re = samples.re()[k];
        double im = samples.im()[k];
        samples.re()[k] = re * cos - im * sin;
        samples.im()[k] = re * sin + im * cos;
    }

    @Override
    public double dot(double[] weight, ComplexArray a, ComplexArray b) {
        int lanes = Simd.lanes();
        int whole = weight.length - weight.length % lanes;
        double sum = 0;
        for (int lane = 0; lane < lanes; lane++) {
            sum += dot(weight, a, b, lane, whole, lanes);
        }
        return sum + dot(weight, a, b, whole, weight.length, 1);
    }

    static double dot(double[] weight, ComplexArray a, ComplexArray b, int start, int end, int stride) {
        double sum = 0;
        for (int k = start; k < end; k += stride) {
            sum += (a.re()[k] * b.re()[k] + a.im()[k] * b.im()[k]) * weight[k];
        }
        return sum;
    }
}
