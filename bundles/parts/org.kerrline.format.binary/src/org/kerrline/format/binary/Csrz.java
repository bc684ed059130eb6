package org.kerrline.format.binary;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="csrz"} */
@Component
public final class Csrz implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "csrz",
                    "CSRZ",
                    "On-off keying of pulses that fill two thirds of a symbol and alternate in sign, which suppresses the carrier.")
            .withParameters(BinaryKeying.EXTINCTION_RATIO);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Detector detector() {
        return Detector.DIRECT;
    }

    @Override
    public Keying keying(Values values, double symbolRate) {
        return new Carved(symbolRate, BinaryKeying.spaceAmplitude(values));
    }

    /**
     * A Mach-Zehnder modulator, driven about its null at half the symbol rate, carves the field sin(π/2 · cos(πt/T)).
     *
     * @param space the amplitude of a space over that of a mark
     */
    private record Carved(double rate, double space) implements Keying {
        /** J₁, −J₃ and J₅ at π/2: that field is twice the sum of these times cos(πt/T), cos(3πt/T) and cos(5πt/T). */
        private static final double[] HARMONICS = {0.566_824_089, -0.069_035_888, 0.002_245_357};

        /** The data gates the pulses with edges of this standard deviation, in symbols. */
        private static final double EDGE = 0.05;

        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public ComplexArray symbols(boolean[] bits) {
            return ComplexArray.of(bits.length, n -> new Complex((n % 2 == 0 ? 1 : -1) * (bits[n] ? 1 : space), 0));
        }

        @Override
        public double pulse(double frequency) {
            return spectrum(frequency / rate) / spectrum(0);
        }

        /** Each harmonic is the spectrum of the gate, moved to its own frequency. */
        private static double spectrum(double frequency) {
            return IntStream.range(0, HARMONICS.length)
                    .mapToDouble(k -> HARMONICS[k] * (gate(frequency - k - 0.5) + gate(frequency + k + 0.5)))
                    .sum();
        }

        private static double gate(double frequency) {
            return MachZehnder.drive(frequency, 1, EDGE * MachZehnder.RISE);
        }

        @Override
        public double reach() {
            return 7 * rate;
        }

        @Override
        public OptionalDouble pulseWidth() {
            return OptionalDouble.of(2 / (3 * rate));
        }
    }
}
