package org.kerrline.design.budget;

import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;

/**
 * A fiber's coefficients at the carrier, in SI units and averaged over its components. They are read off the symbol of
 * L, so any model has them.
 *
 * @param alpha the attenuation of power
 * @param gamma NaN unless the model is a Kerr medium
 */
public record Optics(double alpha, double beta2, double beta3, double gamma) {

    public static Optics of(FiberType fiber) {
        Grid grid = fiber.grid();
        Medium medium = new Medium(fiber, 1, Profile.PLAIN);
        Derivatives beta = Derivatives.of(omega -> medium.phase(omega, 1), 0, grid);
        return new Optics(-medium.logGain(0, 1), beta.second(), beta.third(), medium.gamma(0));
    }

    /** D at the grid's wavelength. */
    public double dispersion(Grid grid) {
        return dispersion(beta2, grid.carrier());
    }

    /** D = −2πcβ₂/λ², or its integral from that of β₂, at an optical angular frequency. */
    public static double dispersion(double beta2, double omega) {
        return -beta2 * omega * omega / (2 * Math.PI * Constants.SPEED_OF_LIGHT);
    }
}
