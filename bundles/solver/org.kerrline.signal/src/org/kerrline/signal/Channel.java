package org.kerrline.signal;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Keying;
import org.kerrline.api.model.Capability;
import org.kerrline.engine.plan.Launch;

/**
 * One carrier with its data. It is immutable, and gives the same bits and the same light whenever it is asked.
 *
 * @param power the mean, over the window and both polarisations
 * @param seed fixes the data and the laser's noise
 */
public record Channel(Modulation modulation, Laser laser, Transceiver transceiver, double power, Data data, long seed)
        implements Capability {
    /** Those of all transmitters that a run takes, in rising frequency. */
    public static List<Channel> of(Launch launch) {
        return Transmission.among(launch).stream()
                .flatMap(comb -> comb.channels().stream())
                .sorted(Comparator.comparingDouble(Channel::frequency))
                .toList();
    }

    public Keying keying() {
        return modulation.keying();
    }

    public boolean isCoherent() {
        return modulation.isCoherent();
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
        return new Channel(modulation, laser, transceiver, mean, data, seed);
    }

    /** How many components of the field it fills. */
    public int components() {
        return modulation.polarisations() == 2 || Math.abs(Math.sin(laser.angle())) > 1e-15 ? 2 : 1;
    }

    /** Random numbers for one purpose, independent of those for any other. */
    public RandomGenerator random(int purpose) {
        return new SplittableRandom(new SplittableRandom(seed + purpose).nextLong());
    }

    public boolean[] bits(int polarisation) {
        Data source = keying().priors().map(Data::shaped).orElse(data);
        boolean[] bits = source.bits(modulation.symbols() * keying().bitsPerSymbol(), random(polarisation));
        keying().closeCode(bits);
        return bits;
    }

    /** The amplitude of each symbol in the modulator's drive. */
    public ComplexArray symbols(int polarisation) {
        return keying().symbols(bits(polarisation));
    }

    /** The mean power over the energy of one mark. */
    public double markRate() {
        return new Field(List.of(symbols(0))).squaredNorm() / window();
    }

    /** How many real numbers its Q or SNR is measured from. Of a photodiode's, half belong to the level that matters most. */
    public double decisions() {
        return isCoherent() ? 2.0 * modulation.symbols() * modulation.polarisations() : modulation.symbols() / 2.0;
    }
}
