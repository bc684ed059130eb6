package org.kerrline.numerics.fiber;

import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;

/**
 * The nonlinear response of a fiber whose γ may vary with frequency, as seen from the grid's carrier.
 *
 * @param gamma at the carrier
 */
public record FiberNonlinearity(double gamma, ModeArea area, Raman raman, SelfSteepening steepening) {

    /** From the parameters of {@link Kerr}, {@link Raman}, {@link SelfSteepening} and {@link ModeArea}. */
    public static FiberNonlinearity of(Values values, Grid grid, Warnings warnings) {
        ModeArea area = ModeArea.of(values, grid, warnings);
        double given = Kerr.gamma(values, grid, area);
        Raman raman = Raman.of(values, given, Kerr.area(values, grid, area), warnings);
        SelfSteepening steepening = SelfSteepening.of(values, grid);
        double offset = Kerr.offset(values, grid);
        return new FiberNonlinearity(
                given / (steepening.factor(offset) * area.strength(offset)), area, raman, steepening);
    }
}
