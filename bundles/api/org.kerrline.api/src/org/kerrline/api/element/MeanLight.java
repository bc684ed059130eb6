package org.kerrline.api.element;

import java.util.List;

/**
 * The signal at an element's input, averaged over time. Noise is left out: how much of it a grid holds depends on the
 * grid's width, and a gain must not. A run measures this on its field, and the budget foresees it.
 *
 * @noimplement the run and the budget provide it
 */
public interface MeanLight {
    /**
     * A transmitter's channel, or all other light that shares a centre.
     *
     * @param centre its angular frequency from the grid's carrier
     * @param noiseDensity of the spontaneous emission under it, in one polarisation
     */
    record ChannelPower(double centre, double power, double noiseDensity) {}

    /** Those that have any power, in rising frequency. */
    default List<ChannelPower> channels() {
        return power() > 0 ? List.of(new ChannelPower(0, power(), 0)) : List.of();
    }

    /** Of all channels and components. Lone pulses count at the link's repetition rate. */
    default double power() {
        return powerThrough(Response.flat(0, 0));
    }

    /** What is left of the power after a response, such as the shape of a gain. Its Jones matrix is left out. */
    double powerThrough(Response response);
}
