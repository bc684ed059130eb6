package org.kerrline.numerics;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/**
 * Arithmetic on arrays of equal length, sample by sample. The result comes last and may be one of the operands. Each
 * loop is kept short and plain, which is what lets the compiler vectorise it.
 */
public final class Pointwise {
    private Pointwise() {}

    /** result = x + scale · y. */
    public static void addScaled(double[] x, double scale, double[] y, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = x[k] + scale * y[k];
        }
    }

    /** result = x + scale · y. */
    public static void addScaled(Field x, double scale, Field y, Field result) {
        for (int c = 0; c < result.components(); c++) {
            addScaled(
                    x.component(c).re(),
                    scale,
                    y.component(c).re(),
                    result.component(c).re());
            addScaled(
                    x.component(c).im(),
                    scale,
                    y.component(c).im(),
                    result.component(c).im());
        }
    }

    /** result = 2 · middle − start: the end of a step, from its midpoint. The result must not be {@code middle}. */
    public static void reflect(Field start, Field middle, Field result) {
        addScaled(middle, -1, start, result);
        addScaled(middle, 1, result, result);
    }

    /** result = a · b. */
    public static void multiply(ComplexArray a, ComplexArray b, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] br = b.re();
        double[] bi = b.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double x = ar[k] * br[k] - ai[k] * bi[k];
            double y = ar[k] * bi[k] + ai[k] * br[k];
            re[k] = x;
            im[k] = y;
        }
    }

    /** result = a · b, component by component. */
    public static void multiply(Field a, Field b, Field result) {
        for (int c = 0; c < result.components(); c++) {
            multiply(a.component(c), b.component(c), result.component(c));
        }
    }

    /** result = a · (x + scale · y). */
    public static void addAndMultiply(Field a, Field x, double scale, Field y, Field result) {
        for (int c = 0; c < result.components(); c++) {
            addAndMultiply(a.component(c), x.component(c), scale, y.component(c), result.component(c));
        }
    }

    /** result = a · (x + scale · y). */
    public static void addAndMultiply(
            ComplexArray a, ComplexArray x, double scale, ComplexArray y, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double br = x.re()[k] + scale * y.re()[k];
            double bi = x.im()[k] + scale * y.im()[k];
            double real = ar[k] * br - ai[k] * bi;
            double imaginary = ar[k] * bi + ai[k] * br;
            re[k] = real;
            im[k] = imaginary;
        }
    }

    /** result = a · x + scale · y. */
    public static void multiplyAndAdd(Field a, Field x, double scale, Field y, Field result) {
        for (int c = 0; c < result.components(); c++) {
            multiplyAndAdd(a.component(c), x.component(c), scale, y.component(c), result.component(c));
        }
    }

    /** result = a · x + scale · y. */
    public static void multiplyAndAdd(
            ComplexArray a, ComplexArray x, double scale, ComplexArray y, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double real = ar[k] * x.re()[k] - ai[k] * x.im()[k] + scale * y.re()[k];
            double imaginary = ar[k] * x.im()[k] + ai[k] * x.re()[k] + scale * y.im()[k];
            re[k] = real;
            im[k] = imaginary;
        }
    }

    /** result = factor · a. */
    public static void multiply(double[] factor, ComplexArray a, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double x = factor[k] * ar[k];
            double y = factor[k] * ai[k];
            re[k] = x;
            im[k] = y;
        }
    }

    /** result = a · b. */
    public static void multiply(double[] a, double[] b, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = a[k] * b[k];
        }
    }

    /** result = i · factor · a. */
    public static void multiplyImaginary(double[] factor, ComplexArray a, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double x = -factor[k] * ai[k];
            double y = factor[k] * ar[k];
            re[k] = x;
            im[k] = y;
        }
    }

    /** Multiplies the samples in place. */
    public static void scale(double factor, ComplexArray samples) {
        double[] re = samples.re();
        double[] im = samples.im();
        for (int k = 0; k < re.length; k++) {
            re[k] *= factor;
            im[k] *= factor;
        }
    }

    /** result = |a|². */
    public static void power(ComplexArray a, double[] result) {
        double[] re = a.re();
        double[] im = a.im();
        for (int k = 0; k < result.length; k++) {
            result[k] = re[k] * re[k] + im[k] * im[k];
        }
    }

    /** result = 2 Re(a* b). */
    public static void interference(ComplexArray a, ComplexArray b, double[] result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] br = b.re();
        double[] bi = b.im();
        for (int k = 0; k < result.length; k++) {
            result[k] = 2 * (ar[k] * br[k] + ai[k] * bi[k]);
        }
    }

    /** result = exp(i · scale · phase). */
    public static void phasors(double[] phase, double scale, ComplexArray result) {
        Arrays.fill(result.re(), 1);
        Arrays.fill(result.im(), 0);
        rotate(phase, scale, result);
    }

    /** Multiplies the samples by exp(i · scale · phase) in place. */
    public static void rotate(double[] phase, double scale, ComplexArray samples) {
        Kernels.fastest(phase.length).rotate(phase, scale, samples);
    }

    /** Σ weight · Re(a* b) over samples and components; the weights are indexed by component, then by sample. */
    public static double dot(double[][] weight, Field a, Field b) {
        double sum = 0;
        for (int c = 0; c < weight.length; c++) {
            sum += Kernels.fastest(a.points()).dot(weight[c], a.component(c), b.component(c));
        }
        return sum;
    }
}
