package org.kerrline.receiver;

/**
 * What a code for forward error correction needs. One of the two is NaN.
 *
 * @param errorRate the highest share of wrong bits
 * @param ngmi the lowest normalised generalised mutual information
 */
public record FecLimit(double errorRate, double ngmi) {}
