package org.kerrline.model.geometry;

/** Fused silica with germania, by Sellmeier's formula. */
final class Glass {
    /** Where both sets of coefficients hold, in m. */
    static final double SHORTEST = 0.36e-6;

    static final double LONGEST = 3.7e-6;

    /** B, and then C in µm: Malitson, J. Opt. Soc. Am. 55, 1205, and Fleming, Appl. Opt. 23, 4486. */
    private static final double[] SILICA = {0.6961663, 0.4079426, 0.8974794, 0.0684043, 0.1162414, 9.896161};

    private static final double[] GERMANIA = {0.80686642, 0.71815848, 0.85416831, 0.068972606, 0.15396605, 11.841931};

    private Glass() {}

    /** @param germania its mole fraction, in which each coefficient is linear */
    static double index(double wavelength, double germania) {
        double squared = Math.pow(1e6 * wavelength, 2);
        double sum = 1;
        for (int k = 0; k < 3; k++) {
            double resonance = SILICA[k + 3] + germania * (GERMANIA[k + 3] - SILICA[k + 3]);
            sum += (SILICA[k] + germania * (GERMANIA[k] - SILICA[k])) * squared / (squared - resonance * resonance);
        }
        return Math.sqrt(sum);
    }
}
