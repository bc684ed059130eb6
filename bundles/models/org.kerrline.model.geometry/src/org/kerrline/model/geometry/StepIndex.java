package org.kerrline.model.geometry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.osgi.service.component.annotations.Component;

/** A germania-doped core in silica. */
@Component
public final class StepIndex implements Model {
    private static final Parameter RADIUS = Parameter.quantity("coreRadius", "Core radius", "µm")
            .byDefault(4.1)
            .atLeast(0.2)
            .atMost(200)
            .help("Half of its diameter.");
    private static final Parameter GERMANIA = Parameter.quantity("germania", "Germania", "%")
            .byDefault(3.5)
            .above(0)
            .atMost(40)
            .help("The mole fraction of GeO₂ in the core.");
    private static final Parameter APERTURE = Parameter.number("numericalAperture", "Numerical aperture")
            .above(0)
            .atMost(0.5)
            .excludes(GERMANIA)
            .help(
                    "√(n₁² − n₂²) at every wavelength, in place of germania. A datasheet's value is often higher than this.");

    /** Below this, under a fifth of the power is in the core. */
    private static final double LEAST_V = 1;

    private static final Description DESCRIPTION = Description.of(
                    "step-index",
                    "Step-index fiber",
                    "The generalized NLS with the dispersion and the area of LP01, from the core and the Sellmeier formulas of its glasses.")
            .withEquation("U J₁(U)/J₀(U) = W K₁(W)/K₀(W),   U² + W² = V²,   n_eff² = n₂² + (W/V)²(n₁² − n₂²)")
            .withCitation("Malitson, J. Opt. Soc. Am. 55, 1205; Fleming, Appl. Opt. 23, 4486")
            .withParameters(RADIUS, GERMANIA, APERTURE, GuidedMode.NONLINEAR_INDEX)
            .withParameters(GuidedMode.PARAMETERS)
            .withParameters(Raman.PARAMETERS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return ScalarFiber.needsPhysicalWindow(grid);
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        double radius = values.number(RADIUS);
        DoubleUnaryOperator v = wavelength -> 2
                * Math.PI
                * radius
                / wavelength
                * (values.has(APERTURE)
                        ? values.number(APERTURE)
                        : Math.sqrt(Math.pow(Glass.index(wavelength, values.number(GERMANIA)), 2)
                                - Math.pow(Glass.index(wavelength, 0), 2)));
        if (v.applyAsDouble(grid.wavelength()) < LEAST_V) {
            warnings.warn(
                    GuidedMode.RANGE,
                    "At the grid's wavelength V is " + Quantity.format(v.applyAsDouble(grid.wavelength()), 2)
                            + ", so the core hardly guides. Check its radius and its germania.");
        }
        GuidedMode mode = new GuidedMode(
                wavelength -> Math.hypot(
                        Glass.index(wavelength, 0),
                        CoreMode.of(v.applyAsDouble(wavelength)).w() * wavelength / (2 * Math.PI * radius)),
                wavelength -> radius
                        * radius
                        * CoreMode.of(v.applyAsDouble(wavelength)).area(),
                _ -> 0,
                Glass.SHORTEST,
                Glass.LONGEST);
        return mode.fiber(values, grid, values.number(GuidedMode.NONLINEAR_INDEX), RADIUS, warnings);
    }
}
