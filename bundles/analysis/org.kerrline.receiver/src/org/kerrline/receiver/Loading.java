package org.kerrline.receiver;

/**
 * Other conditions for a channel whose distortion stays as it is.
 *
 * @param noise the density of optical noise in one polarisation, over the signal's power
 * @param power the factor on all the light that arrives
 * @param interference the factor on the variance of what neither noise nor the pattern explains, such as crosstalk
 */
public record Loading(double noise, double power, double interference) {}
