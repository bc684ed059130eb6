package org.kerrline.model.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.kerrline.numerics.fiber.SelfSteepening;
import org.osgi.service.component.annotations.Component;

/** A hollow silica tube with a noble gas. */
@Component
public final class Capillary implements Model {
    /** n² − 1 = Σ Bλ²/(λ² − C) at 1 bar and 0 °C, as B₁, C₁, B₂ and C₂ with λ in µm; and a typical n₂ there. */
    private enum Gas {
        ARGON(20332.29e-8, 206.12e-6, 34458.31e-8, 8.066e-3, 1.0e-23),
        HELIUM(4977.77e-8, 28.54e-6, 1856.94e-8, 7.76e-3, 4e-25),
        NEON(9154.48e-8, 656.97e-6, 4018.63e-8, 5.728e-3, 8e-25),
        KRYPTON(26102.88e-8, 2.01e-6, 56946.82e-8, 10.043e-3, 2.7e-23),
        XENON(103701.61e-8, 12.75e-3, 31228.61e-8, 0.561e-3, 8e-23);

        private final double[] values;

        Gas(double... values) {
            this.values = values;
        }

        double susceptibility(double wavelength) {
            double squared = Math.pow(1e6 * wavelength, 2);
            return values[0] * squared / (squared - values[1]) + values[2] * squared / (squared - values[3]);
        }
    }

    private static final Parameter GAS = Parameter.choice(
                    "gas",
                    "Gas",
                    Arrays.stream(Gas.values())
                            .map(gas -> gas.name().toLowerCase(Locale.ROOT))
                            .toList())
            .help("Its index was measured from 400 to 1000 nm.");
    private static final Parameter RADIUS = Parameter.quantity("coreRadius", "Core radius", "µm")
            .byDefault(125)
            .atLeast(10)
            .help("Of the bore.");
    private static final Parameter PRESSURE = Parameter.number("pressure", "Pressure in bar")
            .byDefault(1)
            .atLeast(0)
            .atMost(100)
            .help("The same all along. The gas is taken as ideal.");
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature", "K")
            .byDefault(293)
            .above(0)
            .advanced()
            .help("Of the gas.");
    private static final Parameter NONLINEAR_INDEX = Parameter.quantity("n2", "Nonlinear index n₂", "m^2/W")
            .advanced()
            .help("At 1 bar and 0 °C. By default a typical value; those that are published differ by 20% or more.");
    private static final Parameter LEAKS = Parameter.flag("leakage", "Leakage")
            .byDefault("true")
            .help("The loss through the wall. Turn it off to stand for an antiresonant fiber between its resonances.");

    /** The area of J₀(2.405 r/a), over a². */
    private static final double AREA = 1.4974;

    private static final Description DESCRIPTION = Description.of(
                    "capillary",
                    "Gas-filled capillary",
                    "The generalized NLS for the fundamental mode of a hollow tube. It has no plasma, so keep below about 5e13 W/cm².")
            .withEquation(
                    "n_eff² = n_gas² − (2.405λ/2πa)²,   α = (2.405λ/2π)²(ν² + 1)/a³√(ν² − 1), with the index ν of the wall")
            .withCitation(
                    "Marcatili and Schmeltzer, Bell Syst. Tech. J. (1964); Börzsönyi et al., Appl. Opt. 47, 4856 (2008)")
            .withParameters(GAS, RADIUS, PRESSURE, TEMPERATURE, NONLINEAR_INDEX, LEAKS, Dispersion.LOSS)
            .withParameters(SelfSteepening.PARAMETERS);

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
        Gas gas = Gas.valueOf(values.text(GAS).toUpperCase(Locale.ROOT));
        double radius = values.number(RADIUS);
        double density = values.number(PRESSURE) * 273 / values.number(TEMPERATURE);
        DoubleUnaryOperator angle = wavelength -> CoreMode.CUTOFF * wavelength / (2 * Math.PI * radius);
        DoubleUnaryOperator leakage = wavelength -> {
            double wall = Math.pow(Glass.index(wavelength, 0), 2);
            return Math.pow(angle.applyAsDouble(wavelength), 2) / radius * (wall + 1) / Math.sqrt(wall - 1);
        };
        GuidedMode mode = new GuidedMode(
                wavelength -> Math.sqrt(
                        1 + density * gas.susceptibility(wavelength) - Math.pow(angle.applyAsDouble(wavelength), 2)),
                _ -> AREA * radius * radius,
                values.flag(LEAKS) ? leakage : _ -> 0,
                0.21e-6,
                Glass.LONGEST);
        return mode.fiber(values, grid, density * values.numberOr(NONLINEAR_INDEX, gas.values[4]), RADIUS, warnings);
    }
}
