package org.kerrline.format.qam;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Keying;

/** A square constellation of unit mean energy, Gray-coded along each axis, on root-raised-cosine pulses. */
record SquareQam(int bitsPerSymbol, double rate, double rollOff, AxisShaping shaping) implements Keying {
    /** How many an axis has. */
    private int levels() {
        return shaping.levels();
    }

    /** Half the distance between neighbours. */
    private double halfSpacing() {
        return Math.sqrt(0.5 / shaping.meanSquare());
    }

    /** The first half of each symbol's bits gives its real part. */
    @Override
    public ComplexArray symbols(boolean[] bits) {
        double unit = halfSpacing();
        return ComplexArray.of(
                bits.length / bitsPerSymbol,
                n -> new Complex(
                        unit * level(bits, n * bitsPerSymbol),
                        unit * level(bits, n * bitsPerSymbol + bitsPerSymbol / 2)));
    }

    private double level(boolean[] bits, int first) {
        int index = 0;
        for (int k = 0; k < bitsPerSymbol / 2; k++) {
            index = index << 1 | (index & 1 ^ (bits[first + k] ? 1 : 0));
        }
        return 2 * index + 1 - levels();
    }

    @Override
    public Optional<double[]> priors() {
        double[] axis = shaping.priors();
        double[] words = new double[axis.length * axis.length];
        for (int re = 0; re < axis.length; re++) {
            for (int im = 0; im < axis.length; im++) {
                words[(re ^ re >> 1) * axis.length + (im ^ im >> 1)] = axis[re] * axis[im];
            }
        }
        return Optional.of(words).filter(_ -> shaping.lambda() > 0);
    }

    /** With no roll-off, the bins on the two edges share the power. */
    @Override
    public double pulse(double frequency) {
        double pastEdge = Math.abs(frequency) / rate - 0.5;
        double slope = Math.abs(pastEdge) < 1e-12 ? 0 : Math.clamp(2 * pastEdge / rollOff, -1, 1);
        return slope == 1 ? 0 : Math.cos(Math.PI / 4 * (1 + slope));
    }

    @Override
    public double reach() {
        return rate * (1 + rollOff) / 2;
    }

    /** Exact, by summing over each level of an axis and each level that it may be taken for. */
    @Override
    public OptionalDouble errorRate(double snr, DoubleUnaryOperator tail) {
        double margin = halfSpacing() * Math.sqrt(2 * snr);
        double[] priors = shaping.priors();
        double wrongBits = 0;
        for (int sent = 0; sent < levels(); sent++) {
            for (int taken = sent + 1; taken < levels(); taken++) {
                int apart = 2 * (taken - sent);
                double beyond = taken == levels() - 1 ? 0 : tail.applyAsDouble((apart + 1) * margin);
                wrongBits += priors[sent]
                        * (tail.applyAsDouble((apart - 1) * margin) - beyond)
                        * Integer.bitCount(sent ^ sent >> 1 ^ taken ^ taken >> 1);
            }
        }
        // Errors downwards mirror those upwards, and an axis carries half of the bits.
        return OptionalDouble.of(2 * wrongBits / (bitsPerSymbol / 2));
    }
}
