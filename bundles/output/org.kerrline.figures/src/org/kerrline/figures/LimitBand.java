package org.kerrline.figures;

/**
 * A rectangle behind the lines of a figure, within which they are allowed.
 *
 * @param low may be infinite, and so may high
 * @param broken whether they are not within it
 */
public record LimitBand(double from, double to, double low, double high, boolean broken) {}
