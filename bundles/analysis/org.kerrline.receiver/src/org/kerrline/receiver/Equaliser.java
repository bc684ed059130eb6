package org.kerrline.receiver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;

/** The linear filter over all components of a periodic signal that comes nearest to known symbols, by least squares. */
final class Equaliser {

    /** It is trained on the first so many symbols. */
    private static final int MOST_TRAINING = 1 << 14;

    /** Keeps the normal equations solvable where the signal leaves part of the band empty; a share of their diagonal. */
    private static final double RIDGE = 1e-12;

    private final int training;

    /** For each tap of each component, what it holds at each symbol. */
    private final List<ComplexArray> inputs = new ArrayList<>();

    /** The lower triangle L of the inputs' covariance L Lᴴ. */
    private final Complex[][] factor;

    /** @param stride samples in a symbol. The taps are one sample apart, from {@code −taps/2} on. */
    Equaliser(Field signal, int stride, int taps) {
        int symbols = signal.points() / stride;
        training = Math.min(symbols, MOST_TRAINING);
        for (int c = 0; c < signal.components(); c++) {
            ComplexArray samples = signal.component(c);
            IntStream.range(-(taps / 2), taps - taps / 2)
                    .forEach(tap -> inputs.add(ComplexArray.of(
                            symbols, n -> samples.get(Math.floorMod(stride * n + tap, samples.length())))));
        }
        factor = new Complex[inputs.size()][];
        double ridge = RIDGE * signal.squaredNorm() * training / signal.points() + Double.MIN_NORMAL;
        for (int i = 0; i < factor.length; i++) {
            factor[i] = new Complex[i + 1];
            for (int j = 0; j <= i; j++) {
                Complex rest = inner(inputs.get(i), inputs.get(j));
                for (int k = 0; k < j; k++) {
                    rest = rest.minus(factor[i][k].times(factor[j][k].conjugate()));
                }
                factor[i][j] = j < i
                        ? rest.times(1 / factor[j][j].re())
                        : new Complex(Math.sqrt(Math.max(0, rest.re()) + ridge), 0);
            }
        }
    }

    /** The mean weight that a symbol has in its own fit. */
    double leverage(int symbol) {
        return symbol < training ? (double) inputs.size() / training : 0;
    }

    /** The outputs of the filters that come nearest to each polarisation of the target. */
    Field towards(Field target) {
        Field output = target.blank();
        for (int p = 0; p < target.components(); p++) {
            Complex[] weights = weights(target.component(p));
            ComplexArray sum = output.component(p);
            for (int i = 0; i < weights.length; i++) {
                ComplexArray input = inputs.get(i);
                Pointwise.addScaled(sum.re(), weights[i].re(), input.re(), sum.re());
                Pointwise.addScaled(sum.re(), -weights[i].im(), input.im(), sum.re());
                Pointwise.addScaled(sum.im(), weights[i].re(), input.im(), sum.im());
                Pointwise.addScaled(sum.im(), weights[i].im(), input.re(), sum.im());
            }
        }
        return output;
    }

    Complex[] weights(ComplexArray target) {
        Complex[] weights = new Complex[factor.length];
        for (int i = 0; i < weights.length; i++) {
            Complex rest = inner(inputs.get(i), target);
            for (int k = 0; k < i; k++) {
                rest = rest.minus(factor[i][k].times(weights[k]));
            }
            weights[i] = rest.times(1 / factor[i][i].re());
        }
        for (int i = weights.length - 1; i >= 0; i--) {
            Complex rest = weights[i];
            for (int k = i + 1; k < weights.length; k++) {
                rest = rest.minus(factor[k][i].conjugate().times(weights[k]));
            }
            weights[i] = rest.times(1 / factor[i][i].re());
        }
        return weights;
    }

    /** Σ conj(a) · b over the training symbols. */
    private Complex inner(ComplexArray a, ComplexArray b) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < training; n++) {
            re += a.re()[n] * b.re()[n] + a.im()[n] * b.im()[n];
            im += a.re()[n] * b.im()[n] - a.im()[n] * b.re()[n];
        }
        return new Complex(re, im);
    }
}
