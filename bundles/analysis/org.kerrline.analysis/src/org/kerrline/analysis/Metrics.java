package org.kerrline.analysis;

/**
 * Figures of one field, in SI units. Those of a dark field, and the FWHM of one that does not fall to half, are NaN.
 *
 * @param fwhm between the outermost crossings of half the peak; of a pattern of separate pulses, that of the highest
 * @param delay the centroid in time
 * @param frequencyShift the centroid of the spectrum, from the carrier, in cycles per unit time
 * @param chirp −2 ⟨(t − ⟨t⟩) ∂φ/∂t⟩, which is C for the Gaussian exp(−(1 + iC)t²/2t₀²)
 */
public record Metrics(
        double energy,
        double peakPower,
        double fwhm,
        double rmsWidth,
        double delay,
        double fwhmBandwidth,
        double rmsBandwidth,
        double frequencyShift,
        double chirp) {}
