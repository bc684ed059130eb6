package org.kerrline.numerics.exact;

import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/**
 * A wave of one frequency. It stays one under any of the models, with any dispersion and loss; only its nonlinear phase
 * differs between them.
 */
public final class PlaneWave {
    private static final Parameter POWER =
            Parameter.quantity("power", "Power", "W").byDefault(1).atLeast(0).help("The power at the input.");

    static final Parameter HARMONIC = Parameter.integer("harmonic", "Harmonic")
            .byDefault(0)
            .atLeast(-(1 << 23))
            .atMost(1 << 23)
            .help("The whole periods of the wave in the window; positive is bluer.");

    public static final Description DESCRIPTION = Description.of(
                    "plane-wave",
                    "Plane wave",
                    "Steady light of one frequency in the first component, with any dispersion and loss.")
            .withEquation("A = √P exp(−iΩt + L(Ω)z + iφ(z)),   Ω = 2π·harmonic/window")
            .withParameters(POWER, HARMONIC);

    private final double power;
    private final double omega;

    /** The symbol of L at its frequency. */
    private final Complex linear;

    private PlaneWave(double power, double omega, Complex linear) {
        this.power = power;
        this.omega = omega;
        this.linear = linear;
    }

    /** At the input. */
    public double power() {
        return power;
    }

    /** From the carrier. */
    public double omega() {
        return omega;
    }

    /** @throws ParameterException if the grid cannot hold the wave */
    public static PlaneWave of(Equation equation, Grid grid, Values values) {
        double omega = grid.omega(harmonic(grid, values));
        return new PlaneWave(values.number(POWER), omega, equation.linear(0, omega));
    }

    static int harmonic(Grid grid, Values values) {
        long harmonic = values.integer(HARMONIC);
        if (2 * Math.abs(harmonic) >= grid.points()) {
            throw new ParameterException(
                    HARMONIC, "The wave is too fast for the grid. Lower the harmonic, or use more points.");
        }
        return (int) harmonic;
    }

    /** ∫ (P(z)/P(0))^exponent dz from the input. */
    public double effectiveLength(double z, double exponent) {
        double rate = 2 * exponent * linear.re();
        return rate == 0 ? z : Math.expm1(rate * z) / rate;
    }

    /** The wave under N = iγ|A|²A. */
    public Waveform withKerrEffect(double gamma) {
        return withPhase(z -> gamma * power * effectiveLength(z, 1));
    }

    /** The wave with a nonlinear phase that depends on z. */
    public Waveform withPhase(DoubleUnaryOperator phase) {
        return Waveforms.filling((component, z, t) -> component > 0
                ? Complex.ZERO
                : Complex.polar(
                        Math.sqrt(power) * Math.exp(linear.re() * z),
                        linear.im() * z - omega * t + phase.applyAsDouble(z)));
    }
}
