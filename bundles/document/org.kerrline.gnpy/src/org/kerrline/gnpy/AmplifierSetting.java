package org.kerrline.gnpy;

/**
 * One amplifier as the design has set it, in dB.
 *
 * @param tilt the gain at the lowest frequency of its band over that at the highest
 * @param before the loss of an attenuator at its input
 * @param after the same at its output
 */
record AmplifierSetting(AmplifierType type, double gain, double tilt, double before, double after) {}
