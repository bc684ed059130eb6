package org.kerrline.numerics.fiber;

import java.util.List;
import java.util.OptionalDouble;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/** The nonlinear coefficient γ, given as such or as on a datasheet. */
public final class Kerr {
    private static final Parameter GAMMA = Parameter.quantity("gamma", "Nonlinearity γ", "1/(W km)")
            .byDefault(0)
            .help("Kerr coefficient; positive is self-focusing.");
    private static final Parameter AREA = Parameter.quantity("effectiveArea", "Effective area", "µm^2")
            .above(0)
            .physicalOnly()
            .advanced()
            .help("With n2, stands for gamma = 2π n₂/(λ A_eff) at the grid's wavelength.");
    private static final Parameter N2 = Parameter.quantity("n2", "Nonlinear index n₂", "m^2/W")
            .physicalOnly()
            .advanced()
            .help("Goes with effectiveArea; about 2.6e-20 m^2/W in silica.");

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = List.of(GAMMA, AREA, N2);

    private Kerr() {}

    /**
     * γ at the carrier, for a model that takes a table of the area.
     *
     * @throws ParameterException if two values say the same thing, or one lacks its partner
     */
    public static double gamma(Values values, Grid grid, ModeArea area) {
        return gamma(values, grid, area, 0);
    }

    /** @param omega at which the values hold and γ is wanted, from the carrier */
    static double gamma(Values values, Grid grid, ModeArea area, double omega) {
        double bluer = omega == 0 || !values.has(N2) ? 1 : 1 + omega / grid.carrier();
        if (!area.varies()) {
            return bluer * gamma(values, grid);
        }
        values.requireNotBoth(ModeArea.TABLE, AREA);
        values.requireNotBoth(GAMMA, N2);
        if (!values.has(GAMMA) && !values.has(N2)) {
            throw new ParameterException(
                    ModeArea.TABLE,
                    ModeArea.TABLE
                            + " needs n2 (2.6e-20 m^2/W in silica), or gamma at the grid's wavelength. Add one.");
        }
        return values.has(N2) ? bluer * gamma(values, grid, area.at(omega).orElseThrow()) : values.number(GAMMA);
    }

    /** The effective area at an angular frequency from the carrier, if the values give it. */
    static OptionalDouble area(Values values, ModeArea area, double omega) {
        return values.has(AREA) ? OptionalDouble.of(values.number(AREA)) : area.at(omega);
    }

    private static double gamma(Values values, Grid grid, double area) {
        return 2 * Math.PI * values.number(N2) / (grid.wavelength() * area);
    }

    /** @throws ParameterException if two values say the same thing, or one lacks its partner */
    public static double gamma(Values values, Grid grid) {
        values.requireNotBoth(GAMMA, AREA);
        values.requireNotBoth(GAMMA, N2);
        if (values.has(AREA) != values.has(N2)) {
            throw new ParameterException(
                    values.has(AREA) ? AREA : N2,
                    AREA + " and " + N2 + " go together. Give both (silica has n2 = 2.6e-20 m^2/W), or give gamma.");
        }
        return values.has(AREA) ? gamma(values, grid, values.number(AREA)) : values.number(GAMMA);
    }
}
