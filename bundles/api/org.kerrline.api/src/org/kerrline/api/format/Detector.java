package org.kerrline.api.format;

/** The receiver that a format is made for, and how that tells the bits. */
public enum Detector {
    /**
     * A photodiode. The power has 2ⁿ levels for n bits, which are Gray-coded from the lowest: 0 and 1, or 00, 01, 11 and 10.
     */
    DIRECT,

    /** A balanced pair of diodes behind a delay of one symbol. A 1 turns the phase by π from the symbol before. */
    DIFFERENTIAL,

    /**
     * A matched filter, an equaliser and phase recovery, then the nearest point of the constellation. Each symbol depends on
     * its own bits alone. Both polarisations can carry data.
     */
    COHERENT
}
