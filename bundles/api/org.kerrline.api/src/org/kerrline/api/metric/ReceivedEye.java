package org.kerrline.api.metric;

/**
 * A channel behind a photodiode, or a balanced pair of them. It has one polarisation of data.
 *
 * @noimplement the study provides it
 */
public interface ReceivedEye extends ReceivedData {

    /** (μ₁ − μ₀)/(σ₁ + σ₀) of the worst eye at the best instant; NaN unless the data has every level. */
    double q();

    /** The RMS spread in time of the pulses' peaks, or else of the edges; NaN if the eye is too far shut. */
    double jitter();

    /** The natural logarithm of the eye's opening back to back over that here, both with no noise; NaN if it is shut. */
    double logEyePenalty();

    /** The filtered photocurrent as optical power, from the instant at which the first symbol is decided, in a new array. */
    double[] signal();

    int samplesPerSymbol();
}
