package org.kerrline.api.metric;

import org.kerrline.api.format.Keying;

/**
 * What any receiver tells of a channel.
 *
 * @noimplement the study provides it
 */
public interface ReceivedData {

    double symbolRate();

    /** The format at that rate. */
    Keying keying();

    /** The bits that were sent in one polarisation, counted from 0, in a new array. */
    boolean[] bits(int polarisation);

    /** The wrong bits of all polarisations. */
    long errors();

    /** The bit error rate that the measured distortion and noise would give. */
    double estimatedErrorRate();

    /**
     * The natural logarithm of the OSNR at which it would just meet the link's FEC limit. This and the next three are NaN if the
     * link has no limit, or if nothing would meet it.
     */
    double logRequiredOsnr();

    /** The natural logarithm of that over the same back to back, or with no optical noise of the two sensitivities. */
    double logPenalty();

    /** The natural logarithm of what it has to spare in OSNR, or in received power if that is less. */
    double logMargin();

    /** The length at which that margin would be gone, if noise, interference and residual dispersion grew in proportion. */
    double reach();
}
