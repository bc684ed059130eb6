package org.kerrline.api.model;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Warnings;

/**
 * The fiber has a gain that is too slow to follow anything but the mean power, as one of rare-earth ions has. Kerrline asks for
 * that gain at each passage, and adds it to L. So the equation itself leaves it out.
 */
public interface GainMedium extends Capability {
    /**
     * The signal at one place. Nobody changes its array.
     *
     * @param powers the mean power at each frequency
     */
    record Spectrum(double z, double[] powers) {}

    /**
     * The steady state, or nothing if it cannot be found.
     *
     * @param omegas the signal's angular frequencies from the grid's carrier, in any order
     * @param seen the signal as it enters. If that is all, its spectrum is changed by the gain alone. Otherwise the rest are its
     *     spectra further on, up to the end, as a run through an earlier answer has found them; only their shapes count.
     */
    Optional<SpanGain> saturate(double length, double[] omegas, List<Spectrum> seen);

    /** Warns if pulses of this energy and rate would change the gain while they pass, or between one and the next. */
    default void review(double energy, double repetitionRate, Warnings warnings) {}
}
