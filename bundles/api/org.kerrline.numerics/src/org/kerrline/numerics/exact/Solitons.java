package org.kerrline.numerics.exact;

import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;

/**
 * The solitons of ∂A/∂z = −i(β₂/2)∂ₜ²A + i(γρ + qρ²)A − s₁ρ∂ₜA − s₂A∂ₜρ, where ρ = |A|². A carrier exp(−iΩt) turns γ
 * into γ + s₁Ω, and moves the pulse by β₂Ω per length.
 */
public final class Solitons {
    public static final Parameter T0 = Parameter.quantity("t0", "Width t₀", "ps")
            .byDefault(1)
            .above(0)
            .help("The width in the formula. With the fiber, it fixes the power.");

    public static final Parameter DETUNING = Parameter.quantity("detuning", "Detuning Ω", "rad/ps")
            .byDefault(0)
            .help("The angular frequency from the grid's carrier; positive is bluer.");

    public static final Parameter DELAY = Parameter.quantity("delay", "Delay", "ps")
            .byDefault(0)
            .help("Moves the whole solution, with its carrier phase, from the centre of the window.");

    public static final Parameter ANGLE = Parameter.quantity("angle", "Polarisation angle", "deg")
            .byDefault(0)
            .help("Linear polarisation, from the first axis.");

    public static final Description BRIGHT = Description.of(
                    "soliton", "Bright soliton", "The pulse that keeps its shape in a lossless fiber with β₂ alone.")
            .withEquation("|A|² = P(1 + r)/(1 + r cosh(2t/t₀)), which for a Kerr term alone is (−β₂/γt₀²) sech²(t/t₀)")
            .withParameters(T0, DETUNING, DELAY);

    public static final Description DARK = Description.of(
                    "dark-soliton",
                    "Dark soliton",
                    "A black notch in a steady wave. The wave has half a period more than its harmonic, which makes up for"
                            + " the jump of π in the notch.")
            .withEquation("A = √P tanh(t/t₀) exp(−iΩt),   Ω = 2π(harmonic + ½)/window")
            .withParameters(T0, PlaneWave.HARMONIC, DELAY);

    public static final Description SECOND_ORDER = Description.of(
                    "second-order-soliton",
                    "Second-order soliton",
                    "The breather of a lossless Kerr fiber with β₂ alone. It recurs after πt₀²/2|β₂|.")
            .withEquation("A(0, t) = 2√(−β₂/γt₀²) sech(t/t₀)")
            .withParameters(T0, DELAY);

    private final Grid grid;
    private final double beta2;
    private final double gamma;
    private final double quintic;
    private final double convection;
    private final double gradient;

    private Solitons(Grid grid, double beta2, double gamma, double quintic, double convection, double gradient) {
        this.grid = grid;
        this.beta2 = beta2;
        this.gamma = gamma;
        this.quintic = quintic;
        this.convection = convection;
        this.gradient = gradient;
    }

    /** @throws ParameterException if the grid cannot show a pulse of this {@link #T0} */
    public static double width(Grid grid, Values values) {
        if (values.number(T0) < grid.step() / 2) {
            throw new ParameterException(
                    T0, "The soliton is shorter than the grid's step. Give the grid more points or a narrower window.");
        }
        return values.number(T0);
    }

    /** @throws ParameterException if the {@link #DETUNING} lies outside the grid's band */
    public static double detuning(Grid grid, Values values) {
        double reach = Math.PI / grid.step();
        if (Math.abs(values.number(DETUNING)) >= reach) {
            Unit unit = DETUNING.unit(grid.units());
            throw new ParameterException(
                    DETUNING,
                    "The grid reaches only ±" + (Quantity.format(unit.fromSi(reach), 4) + " " + unit).strip()
                            + ". Give it more points, or lower the detuning.");
        }
        return values.number(DETUNING);
    }

    /** Those of the plain NLS equation. */
    public static Solitons ofKerr(Grid grid, double beta2, double gamma) {
        return new Solitons(grid, beta2, gamma, 0, 0, 0);
    }

    /** With this q. */
    public Solitons withQuintic(double q) {
        return new Solitons(grid, beta2, gamma, q, convection, gradient);
    }

    /** With these s₁ and s₂. */
    public Solitons withSteepening(double s1, double s2) {
        return new Solitons(grid, beta2, gamma, quintic, s1, s2);
    }

    /**
     * With d = −β₂/2, the phase obeys φ′ = cρ for c = −(s₁ + 2s₂)/4d. The amplitude is then that of a cubic-quintic
     * soliton with the quintic coefficient q − s₁c − dc²: ρ = (4/t₀²)/(g + R cosh(2t/t₀)).
     */
    public Waveform bright(Values values) {
        ExactSolution.require(beta2 != 0, "a beta2 other than 0");
        double t0 = width(grid, values);
        double omega = detuning(grid, values);
        double d = -beta2 / 2;
        double c = -(convection + 2 * gradient) / (4 * d);
        double g = (gamma + convection * omega) / d;
        double r = Math.sqrt(g * g + 16 * (quintic - convection * c - d * c * c) / (3 * d * t0 * t0));
        ExactSolution.require(
                r > 0 && g + r > 0,
                "a nonlinearity that focuses at this width and detuning, such as gamma and beta2 of opposite signs");
        double m = (r - g) / (r + g);
        return Waveforms.travelling(
                grid, values.number(DELAY), omega, beta2 * omega, d * (1 / (t0 * t0) - omega * omega), t -> {
                    double amplitude = 2 / (t0 * Math.sqrt(g + r * Math.cosh(2 * t / t0)));
                    return Complex.polar(amplitude, 4 * c / (t0 * (r + g)) * arc(m, Math.tanh(t / t0)));
                });
    }

    /** ∫ du/(1 + mu²) from 0 to x. */
    private static double arc(double m, double x) {
        double root = Math.sqrt(Math.abs(m));
        if (root == 0) {
            return x;
        }
        return (m > 0 ? Math.atan(root * x) : (Math.log1p(root * x) - Math.log1p(-root * x)) / 2) / root;
    }

    public Waveform dark(Values values) {
        ExactSolution.require(
                quintic == 0 && convection + 2 * gradient == 0, "a fiber with no self-steepening or quintic term");
        double t0 = width(grid, values);
        double omega = grid.omega(PlaneWave.harmonic(grid, values)) + grid.omega(1) / 2;
        double power = beta2 / ((gamma + convection * omega) * t0 * t0);
        ExactSolution.require(
                power > 0 && Double.isFinite(power),
                "a nonlinearity that defocuses at this harmonic, such as gamma and beta2 of the same sign");
        double wavenumber = beta2 * (omega * omega / 2 + 1 / (t0 * t0));
        return Waveforms.filling(Waveforms.travelling(
                grid,
                values.number(DELAY),
                omega,
                beta2 * omega,
                wavenumber,
                t -> new Complex(Math.sqrt(power) * Math.tanh(t / t0), 0)));
    }

    /** Satsuma and Yajima's solution, with numerator and denominator divided by exp(4|x|)/2 so that neither overflows. */
    public Waveform secondOrder(Values values) {
        ExactSolution.require(
                quintic == 0 && convection == 0 && gradient == 0, "a fiber with no self-steepening or quintic term");
        ExactSolution.require(beta2 * gamma < 0, "gamma and beta2 of opposite signs");
        double t0 = width(grid, values);
        double delay = values.number(DELAY);
        double amplitude = Math.sqrt(-beta2 / gamma) / t0;
        return (_, z, t) -> {
            double distance = -beta2 * z / (t0 * t0);
            double e = Math.exp(-Math.abs(Math.IEEEremainder(t - delay, grid.window())) / t0);
            double square = e * e;
            double fourth = square * square;
            Complex numerator = Complex.polar(3 * e * (square + fourth), 4 * distance)
                    .plus(new Complex(e * (1 + square * fourth), 0));
            double denominator = 1 + fourth * fourth + 4 * square * (1 + fourth) + 6 * fourth * Math.cos(4 * distance);
            return numerator.times(Complex.polar(4 * amplitude / denominator, distance / 2));
        };
    }
}
