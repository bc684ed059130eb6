package org.kerrline.api.metric;

/**
 * Figures of the output's power, summed over the components, in SI units. Frequencies are not angular. A width is NaN if the
 * light is dark, or does not fall so far within the grid.
 *
 * @noimplement the study provides it
 */
public interface PulseFigures {

    double energy();

    double peakPower();

    /** Between the outermost crossings of half the peak. */
    double fwhm();

    double rmsWidth();

    /** The centroid in time. */
    double delay();

    /** Between the outermost frequencies at which the spectrum has this share of its peak. */
    double bandwidthAt(double share);

    double rmsBandwidth();

    /** The centroid of the spectrum, from the grid's carrier. */
    double frequencyShift();

    /** −2 ⟨(t − ⟨t⟩) ∂φ/∂t⟩, which is C for the Gaussian exp(−(1 + iC)t²/2t₀²). */
    double chirp();
}
