package org.kerrline.design.interference;

/**
 * The nonlinear interference in one channel, over its signal.
 *
 * @param gaussian for Gaussian symbols, with spans adding in power unless the dispersion is managed, as planning tools have it
 * @param expected with the coherence among spans, and with the format where a closed form holds
 * @param absent the part of that which comes of channels that a run leaves out
 */
public record Interference(double gaussian, double expected, double absent) {}
