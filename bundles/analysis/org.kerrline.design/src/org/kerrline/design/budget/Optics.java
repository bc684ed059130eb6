package org.kerrline.design.budget;

import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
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
        return at(fiber, 0);
    }

    /** At an angular frequency from the carrier. γ follows self-steepening, which weighs photons by its inverse, and no table of the area. */
    public static Optics at(FiberType fiber, double omega) {
        Medium medium = new Medium(fiber, 1, Profile.PLAIN);
        Derivatives beta = Derivatives.of(each -> medium.phase(each, 1), omega, fiber.grid());
        double steepening = fiber.equation()
                .capability(ConservedQuantity.class)
                .filter(_ -> omega != 0)
                .map(quantity -> quantity.weight(0, 0) / quantity.weight(0, omega))
                .orElse(1.0);
        return new Optics(-medium.logGain(omega, 1), beta.second(), beta.third(), steepening * medium.gamma(0));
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
