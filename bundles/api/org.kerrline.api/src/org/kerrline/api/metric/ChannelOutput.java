package org.kerrline.api.metric;

import java.util.Optional;

/**
 * One channel at the end of a link: the budget's figures in SI units, and what the receiver made of it. Powers and noise are
 * NaN beyond a gain that the budget cannot follow.
 *
 * @noimplement the study provides it
 */
public interface ChannelOutput {

    /** Its angular frequency from the grid's carrier. */
    double centre();

    /** The mean power of the signal. */
    double power();

    /** The natural logarithm of the signal over the noise of both polarisations in 12.5 GHz; infinite with no noise. */
    double logOsnr();

    /** The nonlinear interference over the signal, by the Gaussian-noise model; NaN where that does not apply. */
    double interference();

    /** The natural logarithm of the SNR by that model, with all noise, for Gaussian symbols; NaN where it does not apply. */
    double logGnSnr();

    /** The same for the channel's own format, and with the coherence among spans. */
    double logExpectedSnr();

    /** ∫ β₂ dz. */
    double gdd();

    /** ∫ D dz; NaN in a normalized link. */
    double dispersion();

    /** ∫ γP dz, with the peak power of lone pulses, or else the mean. */
    double nonlinearPhase();

    /** Nothing unless it is simulated, and carries data that photodiodes detect. It needs the receiver. */
    Optional<ReceivedEye> eye();

    /** Nothing unless it is simulated, and carries data that is detected coherently. It needs the receiver. */
    Optional<ReceivedSymbols> symbols();

    /** Whichever of the two it has. */
    default Optional<ReceivedData> data() {
        return eye().map(ReceivedData.class::cast).or(this::symbols);
    }
}
