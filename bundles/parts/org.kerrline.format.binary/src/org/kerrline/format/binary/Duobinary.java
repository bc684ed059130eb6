package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="duobinary"} */
@Component
public final class Duobinary implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "duobinary",
                    "Duobinary",
                    "On-off keying whose field has three levels and half the bandwidth, so that it stands more dispersion.")
            .withParameters(MachZehnder.RISE_TIME);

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
        return new ThreeLevels(new MachZehnder(true, symbolRate, MachZehnder.riseTime(values, symbolRate, 0.9), 0));
    }

    /**
     * A space turns the sign of a precoded signal, and the drive is the mean of each two of its symbols. So marks on the two
     * sides of an odd number of spaces have opposite fields.
     *
     * @param modulator swung between two peaks
     */
    private record ThreeLevels(MachZehnder modulator) implements Keying {
        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public ComplexArray symbols(boolean[] bits) {
            ComplexArray symbols = new ComplexArray(bits.length);
            double sign = 1;
            for (int n = 0; n < bits.length; n++) {
                sign = bits[n] ? sign : -sign;
                symbols.re()[n] = bits[n] ? sign * Math.PI / 2 : 0;
            }
            return symbols;
        }

        /** The code closes on itself if the number of spaces is even. */
        @Override
        public void closeCode(boolean[] bits) {
            Bits.makeParityEven(bits);
            bits[bits.length - 1] ^= bits.length % 2 == 1;
        }

        @Override
        public double pulse(double frequency) {
            return modulator.pulse(frequency);
        }

        @Override
        public void modulate(ComplexArray drive) {
            modulator.modulate(drive);
        }

        @Override
        public double reach() {
            return modulator.reach();
        }
    }
}
