package org.kerrline.receiver;

/**
 * The samples of a photodiode at its instants of decision, and the variances that noise gives them. Nobody changes its arrays.
 *
 * @param values with the optical noise of the run, and with no electrical noise
 * @param beating of each, by the beat of the signal with optical noise of unit density
 * @param selfBeating of all, by the beat of that noise with itself
 * @param selfBeatingInField the part of that which the values have, since the grid holds that noise
 * @param shot of each, by shot noise
 * @param thermal of all
 * @param density of the run's optical noise
 * @param offset the mean current of that noise
 * @param meanPower of the signal on the diode
 */
record DecisionSamples(
        double[] values,
        double[] beating,
        double selfBeating,
        double selfBeatingInField,
        double[] shot,
        double thermal,
        double density,
        double offset,
        double meanPower) {}
