package org.kerrline.format.binary;

import java.util.OptionalDouble;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Keying;
import org.kerrline.api.parameter.Values;

/**
 * A separate pulse for each symbol: a Gaussian, or a sech.
 *
 * @param space the amplitude of a space over that of a mark
 */
record PulseTrain(boolean differential, boolean sech, double fwhm, double space) implements Keying {
    private static final double GAUSSIAN_FWHM = 2 * Math.sqrt(Math.log(2));
    private static final double SECH_FWHM = 2 * Math.log(1 + Math.sqrt(2));

    static PulseTrain of(boolean differential, boolean sech, Values values, double rate) {
        double fwhm = BinaryKeying.pulseWidth(values, rate, sech ? 5 : 3);
        return new PulseTrain(differential, sech, fwhm, BinaryKeying.spaceAmplitude(values));
    }

    @Override
    public int bitsPerSymbol() {
        return 1;
    }

    @Override
    public ComplexArray symbols(boolean[] bits) {
        return differential ? Bits.differential(bits, 1) : Bits.onOff(bits, 1, space);
    }

    @Override
    public void closeCode(boolean[] bits) {
        if (differential) {
            Bits.makeParityEven(bits);
        }
    }

    @Override
    public double pulse(double frequency) {
        return sech
                ? 1 / Math.cosh(Math.PI * Math.PI * frequency * fwhm / SECH_FWHM)
                : Math.exp(-2 * Math.pow(Math.PI * frequency * (fwhm / GAUSSIAN_FWHM), 2));
    }

    @Override
    public double reach() {
        return sech ? 0.77 * SECH_FWHM / fwhm : 0.6 * GAUSSIAN_FWHM / fwhm;
    }

    @Override
    public OptionalDouble pulseWidth() {
        return OptionalDouble.of(fwhm);
    }
}
