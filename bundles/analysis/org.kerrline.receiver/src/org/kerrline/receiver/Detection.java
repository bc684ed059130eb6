package org.kerrline.receiver;

import java.util.Optional;
import java.util.function.Supplier;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;

/** What a receiver made of one channel. Nobody changes its arrays. */
public sealed interface Detection {
    ErrorCount counted();

    /** The bit error rate that the measured distortion and noise would give; NaN if there is no measure. */
    double estimated();

    /** Of each polarisation: the points of a constellation, or the numbers of a photodiode's levels from 0. */
    Field sent();

    /** As they come to the decision. */
    Field symbols();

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
            Supplier<DecisionModel> modelling,
            double jitter,
            Field sent,
            double[] signal,
            int samplesPerSymbol)
            implements Detection {
        public DecisionModel model() {
            return modelling.get();
        }

        @Override
        public double estimated() {
            return model().errorRate(model().actual());
        }

        @Override
        public Field symbols() {
            return Field.of(1, sent.points(), _ -> n -> new Complex(signal[n * samplesPerSymbol], 0));
        }

        /** √(−ln BER) is nearly in proportion to Q. Nothing unless the limit is an error rate. */
        public Optional<Headroom> headroom(FecLimit limit) {
            Headroom headroom = loading -> Math.sqrt(-Math.log(Math.max(Double.MIN_NORMAL, model().errorRate(loading))))
                    - Math.sqrt(-Math.log(limit.errorRate()));
            return Optional.of(headroom).filter(_ -> !Double.isNaN(limit.errorRate()));
        }
    }

    /**
     * From a coherent receiver.
     *
     * @param evm the RMS error vector over the RMS symbol; NaN if no light arrives
     * @param snrDeviation the standard deviation that the SNR has for want of more symbols, in dB
     * @param noise what is known of it beforehand
     * @param symbols of each polarisation, as they come to the decision
     * @param taps that the equaliser had for each component
     * @param phaseWindow the symbols that the carrier's phase was averaged over
     */
    record Coherent(
            ErrorCount counted,
            Constellation constellation,
            double evm,
            double snrDeviation,
            CoherentNoise noise,
            Field sent,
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

        /** Working it out takes a pass over all symbols and points. */
        public Information information() {
            return Information.of(constellation, sent, symbols);
        }

        /** @param required the SNR that the FEC limit takes */
        public Headroom headroom(double required) {
            return noise.measured(evm * evm).headroom(required);
        }
    }
}
