package org.kerrline.receiver;

import java.util.function.DoubleUnaryOperator;

/**
 * The optical noise that comes with a channel.
 *
 * @param spectrum its density in one polarisation, against the frequency from the channel's centre
 * @param density the same, weighed with the channel's spectrum as for its OSNR
 * @param power the signal's
 */
public record OpticalNoise(DoubleUnaryOperator spectrum, double density, double power) {
    /** The spectrum for a density of 1. Where there is no noise, what would be loaded is white. */
    double shape(double frequency) {
        return density > 0 ? spectrum.applyAsDouble(frequency) / density : 1;
    }
}
