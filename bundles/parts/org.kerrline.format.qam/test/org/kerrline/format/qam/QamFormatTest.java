package org.kerrline.format.qam;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Transmitters;

/** Square constellations and their pulses, against the textbook formulas. */
class QamFormatTest extends BundleContract {
    @ParameterizedTest
    @ValueSource(strings = {"qpsk", "16qam", "64qam"})
    void eachFormatHasItsPowerOnAGridThatHoldsIt(String format) {
        Transmitters.assertPowerOnAGridThatHoldsIt(format);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void theMeanEnergyIsOneAndNeighboursDifferInOneBit(int bits) {
        int size = 1 << bits;
        boolean[] words = new boolean[size * bits];
        for (int k = 0; k < words.length; k++) {
            words[k] = (k / bits >> k % bits & 1) == 1;
        }
        ComplexArray points = new SquareQam(bits, 1, 0.1, new AxisShaping(1 << bits / 2, 0)).symbols(words);
        assertEquals(size, new Field(List.of(points)).squaredNorm(), 1e-12);
        double spacing = Math.sqrt(6.0 / (size - 1));
        int neighbours = 0;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                if (points.get(a).minus(points.get(b)).abs() < 1.001 * spacing) {
                    assertEquals(1, Integer.bitCount(a ^ b));
                    neighbours++;
                }
            }
        }
        int side = 1 << bits / 2;
        assertEquals(2 * side * (side - 1), neighbours);
    }

    /** Nyquist's criterion, for the pulse and its matched filter together. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 1})
    void theFoldedPowerSpectrumIsFlat(double rollOff) {
        SquareQam keying = new SquareQam(2, 8, rollOff, new AxisShaping(2, 0));
        for (double f = 0; f <= 8; f += 0.125) {
            assertEquals(1, Math.pow(keying.pulse(f), 2) + Math.pow(keying.pulse(f - 8), 2), 1e-14);
        }
    }

    /** They are Q(√SNR) and (3Q(x) + 2Q(3x) − Q(5x))/4 with x = √(SNR/5), for any tail Q. */
    @Test
    void errorRatesAreThoseOfGrayCodes() {
        DoubleUnaryOperator q = x -> Math.exp(-x) / 2;
        assertEquals(
                q.applyAsDouble(3),
                new SquareQam(2, 1, 0, new AxisShaping(2, 0)).errorRate(9, q).orElseThrow(),
                1e-15);
        assertEquals(
                (3 * q.applyAsDouble(1) + 2 * q.applyAsDouble(3) - q.applyAsDouble(5)) / 4,
                new SquareQam(4, 1, 0, new AxisShaping(4, 0)).errorRate(5, q).orElseThrow(),
                1e-15);
    }
}
