package org.kerrline.api.source;

/**
 * The room that a source's light takes at the input. Frequencies are angular, and count from the grid's carrier.
 *
 * @noimplement use one of its records
 */
public interface Footprint {
    /**
     * Light with at most 1e-9 of its energy outside these limits.
     *
     * @param time the greatest distance from the centre of the window
     * @param reach the greatest distance from its own centre frequency
     */
    record Pulse(double time, double centre, double reach) implements Footprint {}

    /** Steady light of one frequency. The window is chosen so that it is periodic. */
    record Wave(double centre) implements Footprint {}

    /**
     * Light that repeats, so that the window is its period.
     *
     * @param reach its greatest distance from the carrier
     */
    record Periodic(double period, double reach) implements Footprint {}

    /**
     * Light with no size of its own, so that the link must give the points and the window.
     *
     * @param reason a clause, such as "A formula has no size of its own"
     */
    record Unknown(String reason) implements Footprint {}
}
