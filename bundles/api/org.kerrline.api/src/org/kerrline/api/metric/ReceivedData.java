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

    /** The bit error rate that Gaussian noise of the measured size would give. */
    double estimatedErrorRate();
}
