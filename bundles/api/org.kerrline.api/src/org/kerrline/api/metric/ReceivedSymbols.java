package org.kerrline.api.metric;

import org.kerrline.api.field.Field;

/**
 * A channel behind a coherent receiver. Each field is new, and has a component for each polarisation of data.
 *
 * @noimplement the study provides it
 */
public interface ReceivedSymbols extends ReceivedData {

    Field sent();

    /** As they come to the decision, on the scale of those that were sent. */
    Field received();

    /** The natural logarithm of the mean symbol energy over that of the error vector; NaN if no light arrives. */
    double logSnr();

    /** The generalised mutual information, in bits for each symbol of one polarisation. */
    double gmi();

    /** 1 − (entropy − GMI)/(bits of a symbol). */
    double ngmi();

    /** The format's bit error rate in Gaussian noise, at an SNR that is given as a ratio. */
    double errorRate(double snr);
}
