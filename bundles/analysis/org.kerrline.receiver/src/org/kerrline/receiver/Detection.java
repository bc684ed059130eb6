package org.kerrline.receiver;

import org.kerrline.api.field.Field;

/** What a receiver made of one channel. Nobody changes its arrays. */
public sealed interface Detection {
    ErrorCount counted();

    /** The bit error rate that Gaussian noise of the measured size would give; NaN if there is no measure. */
    double estimated();

    /**
     * From a photodiode.
     *
     * @param q (μ₁ − μ₀)/(σ₁ + σ₀) of the worst eye at the best instant; NaN unless the data has every level
     * @param qDeviation the standard deviation that Q has for want of more bits
     * @param jitter the RMS spread in time of the pulses' peaks, or else of the edges; NaN if the eye is too far shut
     * @param signal the filtered photocurrent as optical power, from the instant at which the first bit is decided
     */
    record Direct(
            ErrorCount counted,
            double q,
            double qDeviation,
            double estimated,
            double jitter,
            double[] signal,
            int samplesPerSymbol)
            implements Detection {}

    /**
     * From a coherent receiver.
     *
     * @param evm the RMS error vector over the RMS symbol; NaN if no light arrives
     * @param snrDeviation the standard deviation that the SNR has for want of more symbols, in dB
     * @param symbols of each polarisation, as they come to the decision
     * @param taps that the equaliser had for each component
     * @param phaseWindow the symbols that the carrier's phase was averaged over
     */
    record Coherent(
            ErrorCount counted,
            Constellation constellation,
            double evm,
            double snrDeviation,
            Field symbols,
            int taps,
            int phaseWindow)
            implements Detection {
        /** In dB. */
        public double snr() {
            return -20 * Math.log10(evm);
        }

        @Override
        public double estimated() {
            return constellation.errorRate(1 / (evm * evm));
        }
    }
}
