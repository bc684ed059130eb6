package org.kerrline.signal;

/**
 * The noise of a channel's own transmitter and receiver.
 *
 * @param osnr as a ratio, in 12.5 GHz; infinite for no optical noise
 * @param snr as a ratio, of its electronics back to back; infinite for no such noise
 * @param intensityNoise the one-sided density of the relative fluctuation of its laser's power, in 1/Hz
 */
public record Transceiver(double osnr, double snr, double intensityNoise) {}
