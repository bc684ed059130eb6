package org.kerrline.format.binary;

import java.util.Arrays;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="pam4"} */
@Component
public final class Pam4 implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "pam4",
                    "PAM4",
                    "Four evenly spaced levels of power, Gray-coded, from a modulator that is linear in power.")
            .withParameters(MachZehnder.RISE_TIME, BinaryKeying.EXTINCTION_RATIO);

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
        return new Levels(
                symbolRate,
                MachZehnder.riseTime(values, symbolRate, 0.35),
                Math.pow(BinaryKeying.spaceAmplitude(values), 2));
    }

    /** @param lowest the power of the lowest level over that of the highest */
    private record Levels(double rate, double riseTime, double lowest) implements Keying {
        @Override
        public int bitsPerSymbol() {
            return 2;
        }

        @Override
        public ComplexArray symbols(boolean[] bits) {
            return ComplexArray.of(bits.length / 2, n -> {
                int level = (bits[2 * n] ? 2 : 0) + (bits[2 * n] == bits[2 * n + 1] ? 0 : 1);
                return new Complex(lowest + (1 - lowest) * level / 3, 0);
            });
        }

        @Override
        public double pulse(double frequency) {
            return MachZehnder.drive(frequency, rate, riseTime);
        }

        @Override
        public void modulate(ComplexArray drive) {
            Arrays.setAll(drive.re(), k -> Math.sqrt(Math.max(0, drive.re()[k])));
            Arrays.fill(drive.im(), 0);
        }

        @Override
        public double reach() {
            return Math.max(2 * rate, 0.45 * MachZehnder.RISE / riseTime);
        }
    }
}
