package org.kerrline.integrator.lietrotter;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.model.Waveplates;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.PhaseRotation;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.osgi.service.component.annotations.Component;

/** The one method whose steps may span many waveplates, since it needs only the increment of the path. */
@Component(service = Integrator.class)
public final class LieTrotter extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "lie-trotter",
                    "Lie-Trotter (stochastic)",
                    "Splitting for random birefringence, which conserves the energy on every path. Its strong order is ½ for steps"
                            + " longer than a waveplate, and 1 for shorter ones.")
            .withEquation("u₁ = exp(hL + iω√ν σ·ΔW) F[exp(ihV) u₀]")
            .withCitation("Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021)")
            .withParameters(FixedSteps.PARAMETERS);

    public LieTrotter() {
        super(DESCRIPTION, 1);
    }

    @Override
    public List<Class<? extends Capability>> needs(Values values) {
        return List.of(LocalPotential.class, RandomBirefringence.class);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        return new ScheduledStepper(transform, 2, withoutNoise(equation, grid, transform), StepSchedule.equal(values));
    }

    /** More steps than plates are rounded up to a whole number in each, so that none straddles two. */
    @Override
    public Optional<Stepper> stepperThrough(
            Waveplates plates, Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        OneStepMethod deterministic = withoutNoise(equation, grid, transform);
        RandomDelay delay = new RandomDelay(plates, transform.omegas(grid));
        OneStepMethod method = (z, h, from, to) -> {
            deterministic.step(z, h, from, to);
            delay.apply(z, z + h, to);
        };
        DoubleToLongFunction count = length -> {
            long asked = FixedSteps.count(values, length);
            return asked <= plates.count() ? asked : Math.ceilDiv(asked, plates.count()) * plates.count();
        };
        return Optional.of(new ScheduledStepper(transform, 2, method, new StepSchedule(count, 0)));
    }

    private static OneStepMethod withoutNoise(Equation equation, Grid grid, FourierTransform transform) {
        PhaseRotation nonlinear =
                new PhaseRotation(equation.capability(LocalPotential.class).orElseThrow(), 2, transform);
        LinearPropagator linear = new LinearPropagator(new LinearSymbol(equation, transform, grid));
        return (_, h, from, to) -> {
            nonlinear.apply(h, from, to);
            linear.apply(h, to, to);
        };
    }
}
