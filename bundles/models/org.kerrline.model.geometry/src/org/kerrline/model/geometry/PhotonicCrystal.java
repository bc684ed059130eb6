package org.kerrline.model.geometry;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.osgi.service.component.annotations.Component;

/** A triangular lattice of holes with one missing, by an empirical fit. */
@Component
public final class PhotonicCrystal implements Model {
    private static final Parameter PITCH = Parameter.quantity("pitch", "Pitch", "µm")
            .byDefault(3)
            .atLeast(0.5)
            .atMost(30)
            .help("Λ, from one hole to the next.");
    private static final Parameter HOLES = Parameter.number("holeRatio", "Hole diameter over pitch")
            .byDefault(0.4)
            .atLeast(0.2)
            .atMost(0.8)
            .help("The fit covers no more, which leaves out many supercontinuum fibers. Give those a table.");

    /** The index of silica that the fit was made with. */
    private static final double FITTED_INDEX = 1.45;

    /** For each of X₁ to X₄: c₀, c₁, c₂, c₃, p₁, p₂ and p₃ in c₀ + Σ cᵢhᵖⁱ. */
    private static final double[][] V = {
        {0.54808, 5.00401, -10.43248, 8.22992, 5, 7, 9},
        {0.71041, 9.73491, 47.41496, -437.50962, 1.8, 7.32, 22.8},
        {0.16904, 1.85765, 18.96849, -42.4318, 1.7, 10, 14},
        {-1.52736, 1.06745, 1.93229, 3.89, -0.84, 1.02, 13.4}
    };

    private static final double[][] W = {
        {-0.0973, -16.70566, 67.13845, -50.25518, 7, 9, 10},
        {0.53193, 6.70858, 52.04855, -540.66947, 1.49, 6.58, 24.8},
        {0.24876, 2.72423, 13.28649, -36.80372, 3.85, 10, 15},
        {5.29801, 0.05142, -5.18302, 2.7641, -2, 0.41, 6}
    };

    private static final Description DESCRIPTION = Description.of(
                    "photonic-crystal",
                    "Photonic crystal fiber",
                    "The generalized NLS with the dispersion of an empirical fit, which errs by up to 5 ps/(nm km). The area is that of a step-index core of radius Λ/√3 with the same V, and is rougher.")
            .withEquation("n_eff = √(1.45² − 3(λ/2πΛ)²(V² − W²)) + n_silica(λ) − 1.45")
            .withCitation("Saitoh and Koshiba, Opt. Express 13, 267")
            .withParameters(PITCH, HOLES, GuidedMode.NONLINEAR_INDEX)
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
        double pitch = values.number(PITCH);
        DoubleUnaryOperator v = fit(V, values.number(HOLES), pitch);
        DoubleUnaryOperator w = fit(W, values.number(HOLES), pitch);
        if (grid.wavelength() > pitch) {
            warnings.warn(
                    GuidedMode.RANGE,
                    "The wavelength is longer than the pitch, where the fit is poor. Give the fiber a table from a mode solver.");
        }
        GuidedMode mode = new GuidedMode(
                wavelength -> Glass.index(wavelength, 0)
                        - FITTED_INDEX
                        + Math.sqrt(FITTED_INDEX * FITTED_INDEX
                                - 3
                                        * Math.pow(wavelength / (2 * Math.PI * pitch), 2)
                                        * (Math.pow(v.applyAsDouble(wavelength), 2)
                                                - Math.pow(w.applyAsDouble(wavelength), 2))),
                wavelength -> pitch
                        * pitch
                        / 3
                        * CoreMode.of(v.applyAsDouble(wavelength)).area(),
                _ -> 0,
                Glass.SHORTEST,
                Math.min(Glass.LONGEST, 2 * pitch));
        return mode.fiber(values, grid, values.number(GuidedMode.NONLINEAR_INDEX), PITCH, warnings);
    }

    /** X₁ + X₂/(1 + X₃ exp(X₄λ/Λ)). */
    private static DoubleUnaryOperator fit(double[][] coefficients, double holes, double pitch) {
        double[] x = Arrays.stream(coefficients)
                .mapToDouble(c -> c[0]
                        + IntStream.rangeClosed(1, 3)
                                .mapToDouble(k -> c[k] * Math.pow(holes, c[k + 3]))
                                .sum())
                .toArray();
        return wavelength -> x[0] + x[1] / (1 + x[2] * Math.exp(x[3] * wavelength / pitch));
    }
}
