package org.kerrline.model.cgnlse;

import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.exact.Waveforms;
import org.kerrline.numerics.fiber.DerivativeEquation;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.FiberNonlinearity;
import org.kerrline.numerics.fiber.Kerr;
import org.kerrline.numerics.fiber.ModeArea;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.SelfSteepening;
import org.osgi.service.component.annotations.Component;

/** Two polarisations with fixed birefringence, coherent coupling, anisotropic Raman scattering and self-steepening. */
@Component
public final class CoupledGnlse implements Model {
    private static final List<Parameter> DELTA_BETAS = IntStream.rangeClosed(0, Dispersion.HIGHEST_ORDER)
            .mapToObj(CoupledGnlse::declareDeltaBeta)
            .toList();

    private static final Parameter DELTA_GAMMA = Parameter.quantity("deltaGamma", "Δγ", "1/(W km)")
            .byDefault(0)
            .advanced()
            .help("gamma of the first axis minus that of the second; gamma itself is their mean.");

    private static final Parameter COHERENT = Parameter.flag("coherentCoupling", "Coherent coupling")
            .byDefault("true")
            .help("Keeps the term that turns as exp(2iΔβ₀z). Where the beat length is far below the nonlinear length it"
                    + " averages out, and dropping it allows much longer steps.");

    private static final Description DESCRIPTION = Description.of(
                    "c-gnlse",
                    "Coupled generalized NLS",
                    "Both polarisations of a fiber with fixed birefringence, for ultrashort pulses and supercontinuum. It"
                            + " conserves the photon number.")
            .withEquation(
                    "∂Ãₙ/∂z = [iΣ(βₖ ± Δβₖ/2)ωᵏ/k! − α/2]Ãₙ + iγ(1 + ω/ω₀) F[Aₙ(R₁∗|Aₙ|² + R₂∗|Aₘ|²) + Aₘ R₃∗2Re(A₁A₂*)]")
            .withCitation("Chen et al., Chin. Phys. B 32, 024213 (2023)")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(DELTA_BETAS)
            .withParameters(Kerr.PARAMETERS)
            .withParameters(FiberNonlinearity.WAVELENGTH)
            .withParameters(DELTA_GAMMA, COHERENT)
            .withParameters(Raman.PARAMETERS)
            .withParameters(SelfSteepening.PARAMETERS)
            .withParameters(Dispersion.TABLES)
            .withParameters(ModeArea.TABLE, Dispersion.SECOND_AXIS);

    private static Parameter declareDeltaBeta(int order) {
        String label = "Δβ" + Parameter.subscript(order);
        String key = "deltaBeta" + order;
        Parameter difference = switch (order) {
            case 0 ->
                Parameter.quantity(key, label, "1/m").help("The first axis minus the second: 2π over the beat length.");
            case 1 ->
                Parameter.quantity(key, label, "ps/m").help("The group delay of the first axis behind the second.");
            default ->
                Parameter.quantity(key, label, "ps^" + order + "/km")
                        .advanced()
                        .help("The first axis minus the second, at the grid's wavelength; beta" + order
                                + " is their mean.");
        };
        return difference.byDefault(0);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        FiberNonlinearity nonlinearity = FiberNonlinearity.of(values, grid, warnings);
        double gamma = nonlinearity.givenGamma();
        double deltaGamma = values.number(DELTA_GAMMA);
        if (deltaGamma != 0 && Math.abs(deltaGamma) >= 2 * Math.abs(gamma)) {
            throw new ParameterException(
                    DELTA_GAMMA,
                    "The nonlinearity must have one sign on both axes. Keep " + DELTA_GAMMA + " below twice gamma.");
        }
        return new BirefringentEquation(
                grid,
                Dispersion.of(values, grid, warnings),
                Dispersion.ofSecondAxis(values, grid, warnings),
                DELTA_BETAS.stream().map(values::number).toList(),
                nonlinearity.gamma(),
                deltaGamma == 0 ? 0 : deltaGamma / (2 * gamma),
                values.flag(COHERENT),
                nonlinearity.area(),
                nonlinearity.raman(),
                nonlinearity.steepening());
    }

    @Override
    public List<ExactSolution> solutions() {
        return List.of(
                ExactSolution.of(
                        Solitons.BRIGHT.withParameters(Solitons.ANGLE),
                        BirefringentEquation.class,
                        CoupledGnlse::soliton),
                ExactSolution.of(PlaneWave.DESCRIPTION, BirefringentEquation.class, (equation, values) -> {
                    PlaneWave wave = PlaneWave.of(equation, equation.grid(), values);
                    return wave.withKerrEffect(equation.gamma()
                            * equation.steepening().factor(wave.omega())
                            * equation.area().strength(wave.omega()));
                }));
    }

    /** An isotropic fiber keeps any linear polarisation, which then obeys the scalar equation. */
    private static Waveform soliton(BirefringentEquation equation, Values values) {
        ExactSolution.require(
                equation.isIsotropic() && equation.raman().fraction() == 0,
                "a fiber with equal axes, coherent coupling and no Raman response");
        ExactSolution.require(!equation.area().varies(), "a fiber with no table of the area");
        double s = equation.gamma() * equation.steepening().shockTime();
        Solitons scalar =
                new DerivativeEquation(equation.grid(), equation.dispersion(), equation.gamma(), s, s).solitons();
        return Waveforms.polarised(scalar.bright(values), values.number(Solitons.ANGLE));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of("beta2=-1", "gamma=1", "selfSteepening=true", "shockTime=0.03")
                        .withSolution("angle=0.5", "detuning=0.3", "harmonic=3"),
                Example.of("beta2=-1", "gamma=1", "deltaBeta0=2", "deltaBeta1=0.4", "deltaGamma=0.3", "loss=0.2"),
                Example.of("beta2=-1", "gamma=1", "deltaBeta2=0.3", "coherentCoupling=false"));
    }
}
