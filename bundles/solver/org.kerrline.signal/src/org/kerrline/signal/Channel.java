package org.kerrline.signal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/**
 * One carrier with its data. It is immutable, and gives the same bits and the same light whenever it is asked.
 *
 * @param power the mean, over the window and both polarisations
 * @param seed fixes the data and the laser's noise
 */
public record Channel(Modulation modulation, Laser laser, double power, Data data, long seed) {
    public Format format() {
        return modulation.format();
    }

    public double window() {
        return modulation.symbols() / modulation.rate();
    }

    /** From the grid's carrier. */
    public double frequency() {
        return laser.harmonic() / window();
    }

    /** From the grid's carrier. */
    public double omega() {
        return 2 * Math.PI * frequency();
    }

    public Channel withPower(double mean) {
        return new Channel(modulation, laser, mean, data, seed);
    }

    /** How many components of the field it fills. */
    public int components() {
        return modulation.polarisations() == 2 || Math.abs(Math.sin(laser.angle())) > 1e-15 ? 2 : 1;
    }

    /** Random numbers for one purpose, independent of those for any other. */
    public RandomGenerator random(int purpose) {
        return new SplittableRandom(new SplittableRandom(seed + purpose).nextLong());
    }

    /** A differential code must close on itself in a periodic window, so its last bit makes the parity even. */
    public boolean[] bits(int polarisation) {
        boolean[] bits = data.bits(modulation.symbols() * format().bitsPerSymbol(), random(polarisation));
        if (format().isDifferential()) {
            boolean parity = false;
            for (int k = 0; k < bits.length - 1; k++) {
                parity ^= bits[k];
            }
            bits[bits.length - 1] = parity;
        }
        return bits;
    }

    /** The amplitude of each symbol: 1 for a mark, ±1 for DPSK, or a point of the constellation. */
    public ComplexArray symbols(int polarisation) {
        boolean[] bits = bits(polarisation);
        if (format().isCoherent()) {
            return new Qam(format().bitsPerSymbol()).map(bits);
        }
        ComplexArray symbols = new ComplexArray(bits.length);
        double sign = 1;
        for (int k = 0; k < bits.length; k++) {
            sign = bits[k] ? -sign : sign;
            symbols.re()[k] = format().isDifferential() ? sign : bits[k] ? 1 : Math.sqrt(modulation.spaceLevel());
        }
        return symbols;
    }

    /** The mean power over the energy of one mark. */
    public double markRate() {
        return new Field(List.of(symbols(0))).squaredNorm() / window();
    }
}
