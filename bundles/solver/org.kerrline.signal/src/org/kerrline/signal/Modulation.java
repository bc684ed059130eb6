package org.kerrline.signal;

import java.util.Arrays;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;

/**
 * What the channels of one transmitter share.
 *
 * @param rate symbols per time
 * @param symbols in the window
 */
public record Modulation(Detector detector, Keying keying, double rate, int symbols, int polarisations) {
    /** The same channels, for so many symbols. */
    public Modulation withSymbols(int count) {
        return new Modulation(detector, keying, rate, count, polarisations);
    }

    public boolean isCoherent() {
        return detector == Detector.COHERENT;
    }

    /** A power of two that holds a channel with room to spare. */
    public int samplesPerSymbol() {
        return Math.max(4, 2 * Integer.highestOneBit((int) (2.4 * keying.reach() / rate)));
    }

    /** The bits of information in one symbol of one polarisation. */
    public double entropy() {
        return keying.priors()
                .map(priors -> -Arrays.stream(priors)
                                .filter(p -> p > 0)
                                .map(p -> p * Math.log(p))
                                .sum()
                        / Math.log(2))
                .orElse((double) keying.bitsPerSymbol());
    }

    /** The density of noise in one polarisation times this is the noise that a matched filter passes. */
    public double noiseBand() {
        return polarisations * rate;
    }
}
