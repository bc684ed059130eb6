package org.kerrline.numerics.fiber;

import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;

/**
 * The Raman response of Hollenbeck and Cantrell, J. Opt. Soc. Am. B 19, 2886 (2002): h(t) ∝ Σ A exp(−γt − Γ²t²/4)
 * sin(Ωt). Since ∫₀^∞ exp(−Γ²t²/4 + izt) dt = (√π/Γ) w(z/Γ), its spectrum is a sum of Faddeeva functions.
 */
final class VibrationalModes {
    /** Position, peak intensity, Gaussian FWHM and Lorentzian FWHM of each mode; wavenumbers in 1/cm. */
    static final double[][] MODES = {
        {56.25, 1.00, 52.10, 17.37},
        {100.00, 11.40, 110.42, 38.81},
        {231.25, 36.67, 175.00, 58.33},
        {362.50, 67.67, 162.50, 54.17},
        {463.00, 74.00, 135.33, 45.11},
        {497.00, 4.50, 24.50, 8.17},
        {611.50, 6.80, 41.50, 13.83},
        {691.67, 4.60, 155.00, 51.67},
        {793.67, 4.20, 59.50, 19.83},
        {835.50, 4.50, 64.30, 21.43},
        {930.00, 2.70, 150.00, 50.00},
        {1080.00, 3.10, 91.00, 30.33},
        {1215.00, 3.00, 160.00, 53.33}
    };

    private static final double AREA = unscaled(0).re();

    private VibrationalModes() {}

    static Complex spectrum(double omega) {
        return unscaled(omega / (2 * Math.PI * 100 * Constants.SPEED_OF_LIGHT)).times(1 / AREA);
    }

    /** In units of 2πc, Ω is the position, and Γ and γ are half of the two widths. */
    private static Complex unscaled(double wavenumber) {
        Complex sum = Complex.ZERO;
        for (double[] mode : MODES) {
            double gaussian = mode[2] / 2;
            double damping = mode[3] / 2 / gaussian;
            Complex above = Faddeeva.w(new Complex((wavenumber + mode[0]) / gaussian, damping));
            Complex below = Faddeeva.w(new Complex((wavenumber - mode[0]) / gaussian, damping));
            sum = sum.plus(above.minus(below).times(new Complex(0, -mode[1] / gaussian)));
        }
        return sum;
    }
}
