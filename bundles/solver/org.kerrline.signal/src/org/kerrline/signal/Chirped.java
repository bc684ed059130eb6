package org.kerrline.signal;

import java.util.OptionalDouble;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Keying;

/**
 * A modulator whose phase follows its power: the field becomes A · exp(−i(α/2) ln |A|²), so a positive α makes a rising edge bluer.
 *
 * @param alpha Henry's factor
 */
record Chirped(Keying plain, double alpha) implements Keying {
    /** The phase is held below this power, which is far under that of any symbol's amplitude. */
    private static final double DARK = 1e-12;

    @Override
    public int bitsPerSymbol() {
        return plain.bitsPerSymbol();
    }

    @Override
    public ComplexArray symbols(boolean[] bits) {
        return plain.symbols(bits);
    }

    @Override
    public double pulse(double frequency) {
        return plain.pulse(frequency);
    }

    /** A Gaussian pulse with this chirp has a spectrum that is wider by this factor. */
    @Override
    public double reach() {
        return plain.reach() * Math.hypot(1, alpha);
    }

    @Override
    public OptionalDouble pulseWidth() {
        return plain.pulseWidth();
    }

    @Override
    public void modulate(ComplexArray drive) {
        plain.modulate(drive);
        for (int k = 0; k < drive.length(); k++) {
            drive.set(k, drive.get(k).times(Complex.polar(1, -alpha / 2 * Math.log(Math.max(DARK, drive.power(k))))));
        }
    }

    @Override
    public void closeCode(boolean[] bits) {
        plain.closeCode(bits);
    }
}
