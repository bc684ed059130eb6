package org.kerrline.engine.light;

import java.util.List;

/**
 * The budget at one place.
 *
 * @param after the element that ends here, or empty
 * @param levels in the order of the carriers
 * @param gdd ∫ β₂ dz at the grid's carrier
 * @param meanDgd the mean differential group delay of the fibers so far, √(Σ pmd² · length), and of the elements
 * @param pdl the polarisation-dependent losses so far in quadrature, as a natural logarithm
 */
public record Reading(double z, String after, List<Level> levels, double gdd, double meanDgd, double pdl) {
    /** The natural logarithm of the signal power of all channels. */
    public double logPower() {
        double sum = Double.NEGATIVE_INFINITY;
        for (Level level : levels) {
            sum = Level.logSum(sum, level.logPower());
        }
        return sum;
    }

    public double dBm() {
        return Level.DECIBELS * logPower() + 30;
    }
}
