package org.kerrline.api.element;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * What a linear element does, with ω counted from the grid's carrier: Ã(ω) is multiplied by √gain · exp(i · phase) and by a
 * Jones matrix, and noise is added. It is immutable.
 */
@FunctionalInterface
public interface Response {
    /** The ratio of powers, 0 or more. */
    double gain(double omega);

    /** In radians, with no jumps of 2π. Its slope is the delay, and a fiber's would be β(ω) · length. */
    default double phase(double omega) {
        return 0;
    }

    /** The natural logarithm of the gain. Override it where the gain would underflow, as in a stop band. */
    default double logGain(double omega) {
        return Math.log(gain(omega));
    }

    /** The density of the noise that it adds to each component, at its output, in W/Hz. */
    default double noiseDensity(double omega) {
        return 0;
    }

    /** The Jones matrix against ω, if it treats the polarisations differently. A field of one component gets a second. */
    default Optional<DoubleFunction<Jones>> jones() {
        return Optional.empty();
    }

    /**
     * The mean differential group delay that it adds to the budget's PMD, in quadrature. Unless it states a Jones matrix, a run
     * draws such a delay on each passage.
     */
    default double meanDgd() {
        return 0;
    }

    /**
     * The natural logarithm of its highest over its lowest transmission among all polarisations. The budget adds these in
     * quadrature. Unless it states a Jones matrix, a run draws the axes on each passage.
     */
    default double polarisationDependentLoss() {
        return 0;
    }

    /** The loss in its passband, as a natural logarithm. It is what an amplifier that restores the loss makes up for. */
    default double insertionLoss() {
        return -logGain(0);
    }

    /** Whether it is the same at every frequency, with no phase and no Jones matrix. It then needs no transform. */
    default boolean isFlat() {
        return false;
    }

    /** Whether it has no feature narrower than a channel. A budget then asks about the centre and the two edges of each. */
    default boolean isSmooth() {
        return isFlat();
    }

    /** A gain, as a natural logarithm, and white noise. */
    static Response flat(double logGain, double noiseDensity) {
        return new FlatResponse(logGain, noiseDensity);
    }
}
