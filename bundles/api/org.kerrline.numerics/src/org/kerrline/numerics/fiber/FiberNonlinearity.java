package org.kerrline.numerics.fiber;

import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/**
 * The nonlinear response of a fiber whose γ may vary with frequency, as seen from the grid's carrier.
 *
 * @param givenGamma at the wavelength for which the link gives it
 * @param gamma at the carrier
 */
public record FiberNonlinearity(
        double givenGamma, double gamma, ModeArea area, Raman raman, SelfSteepening steepening) {

    /** For a model's description. */
    public static final Parameter WAVELENGTH = Parameter.wavelength("gammaWavelength", "Wavelength of γ")
            .advanced()
            .help(
                    "Where gamma, effectiveArea and shockTime hold, if not at the grid's wavelength. With it, moving the grid"
                            + " leaves the nonlinearity as it is.");

    /** From {@link #WAVELENGTH}, and the parameters of {@link Kerr}, {@link Raman}, {@link SelfSteepening} and {@link ModeArea}. */
    public static FiberNonlinearity of(Values values, Grid grid, Warnings warnings) {
        double omega =
                values.has(WAVELENGTH) ? grid.carrier() * (grid.wavelength() / values.number(WAVELENGTH) - 1) : 0;
        ModeArea area = ModeArea.of(values, grid, warnings);
        double given = Kerr.gamma(values, grid, area, omega);
        Raman raman = Raman.of(values, given, Kerr.area(values, area, omega), warnings);
        SelfSteepening steepening = SelfSteepening.of(values, grid).givenAt(omega, values);
        return new FiberNonlinearity(
                given, given / (steepening.factor(omega) * area.strength(omega)), area, raman, steepening);
    }
}
