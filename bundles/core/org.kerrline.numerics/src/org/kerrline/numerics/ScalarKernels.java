package org.kerrline.numerics;

import org.kerrline.api.field.ComplexArray;

/** The fallback without the Vector API, and the end of an array that does not fill a vector. */
final class ScalarKernels implements Kernels {
    @Override
    public void rotate(double[] phase, double scale, ComplexArray samples, int start) {
        double[] re = samples.re();
        double[] im = samples.im();
        for (int k = start; k < phase.length; k++) {
            double turns = phase[k] * (scale / (2 * Math.PI));
            double angle = 2 * Math.PI * (turns - Math.rint(turns));
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double real = re[k] * cos - im[k] * sin;
            im[k] = re[k] * sin + im[k] * cos;
            re[k] = real;
        }
    }

    @Override
    public double dot(double[] weight, ComplexArray a, ComplexArray b, int start) {
        double sum = 0;
        for (int k = start; k < weight.length; k++) {
            sum += weight[k] * (a.re()[k] * b.re()[k] + a.im()[k] * b.im()[k]);
        }
        return sum;
    }
}
