package org.kerrline.model.manakov;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.exact.Waveforms;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;
import org.kerrline.numerics.fiber.RamanGain;
import org.osgi.service.component.annotations.Component;

/** Two polarisations, averaged over the fast and random birefringence of a transmission fiber. */
@Component
public final class Manakov implements Model {
    private static final Parameter PMD = Parameter.quantity("pmd", "PMD coefficient", "ps/√km")
            .byDefault(0)
            .atLeast(0)
            .help(
                    "The mean differential group delay over the root of the length. Each span draws its own fiber from the link's seed.");

    private static final Parameter PLATES = Parameter.integer("pmdPlates", "PMD plates")
            .byDefault(256)
            .atLeast(16)
            .atMost(1 << 20)
            .advanced()
            .help(
                    "The waveplates of random orientation in each span. It is part of the fiber: another number draws another one.");

    private static final Description DESCRIPTION = Description.of(
                    "manakov",
                    "Manakov",
                    "Both polarisations of a transmission fiber, with random polarisation-mode dispersion if asked. It conserves the energy.")
            .withEquation(
                    "dA = [−(α/2)A + Σ iⁿ⁺¹(βₙ/n!) ∂ₜⁿA + i(8/9)γ(|A₁|² + |A₂|²)A] dz − √(π/32) pmd Σ σⱼ ∂ₜA ∘ dWⱼ")
            .withCitation("Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021)")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(Kerr.PARAMETERS)
            .withParameters(PMD, PLATES)
            .withParameters(Dispersion.TABLES)
            .withParameters(RamanGain.PARAMETERS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** The squared delay has the mean 12νz, and a Maxwellian's squared mean is 8/3π of that. */
    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        double pmd = values.number(PMD);
        double gamma = Kerr.gamma(values, grid);
        return new ManakovEquation(
                grid,
                Dispersion.of(values, grid, warnings),
                8 * gamma / 9,
                Math.PI * pmd * pmd / 32,
                (int) values.integer(PLATES),
                RamanGain.of(values, grid, gamma, false));
    }

    @Override
    public List<ExactSolution> solutions() {
        return List.of(
                ExactSolution.of(
                        Solitons.BRIGHT.withParameters(Solitons.ANGLE), ManakovEquation.class, Manakov::soliton),
                ExactSolution.of(PlaneWave.DESCRIPTION, ManakovEquation.class, (equation, values) -> {
                    requireNoPmd(equation);
                    return PlaneWave.of(equation, equation.grid(), values).withKerrEffect(equation.gamma());
                }));
    }

    private static Waveform soliton(ManakovEquation equation, Values values) {
        requireNoPmd(equation);
        equation.dispersion().requireLosslessUpTo(2);
        Solitons scalar = Solitons.ofKerr(equation.grid(), equation.dispersion().beta(2), equation.gamma());
        return Waveforms.polarised(scalar.bright(values), values.number(Solitons.ANGLE));
    }

    private static void requireNoPmd(ManakovEquation equation) {
        ExactSolution.require(equation.noiseStrength() == 0, "a fiber with no pmd");
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of("beta2=-1", "gamma=1").withSolution("angle=1", "detuning=-0.4", "harmonic=2"),
                Example.of("beta2=-1", "gamma=2", "loss=0.2", "pmd=0.5", "pmdPlates=16"));
    }
}
