package org.kerrline.integrator.cranknicolson;

import java.util.List;
import java.util.function.Consumer;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.MidpointSolver;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.osgi.service.component.annotations.Component;

/** The potential is averaged between the two ends of a step, which is what conserves the Hamiltonian. */
@Component(service = Integrator.class)
public final class CrankNicolson extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "crank-nicolson",
                    "Crank-Nicolson Fourier",
                    "Implicit, of order 2. Without loss it conserves both the energy and the Hamiltonian at any step, but its"
                            + " steps must resolve the dispersion.")
            .withEquation("(u₁ − u₀)/h = Lm + iV̄m,   m = (u₀ + u₁)/2,   V̄ the mean of V from |u₀|² to |u₁|²")
            .withCitation("Duo and Zhang, Comput. Math. Appl. 71, 2257 (2016)")
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(Iteration.PARAMETERS);

    public CrankNicolson() {
        super(DESCRIPTION, 2);
    }

    @Override
    public List<Class<? extends Capability>> needs(Values values) {
        return List.of(LocalPotential.class);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        int components = equation.components();
        MidpointSolver solver =
                new MidpointSolver(transform, new LinearSymbol(equation, transform, grid), Iteration.of(values));
        PotentialField potential =
                new PotentialField(equation.capability(LocalPotential.class).orElseThrow(), components, grid.points());
        Field start = new Field(components, grid.points());
        Field end = start.blank();
        double[][] startPower = new double[components][grid.points()];
        Consumer<Field> meanPotential = middle -> {
            Pointwise.reflect(start, middle, end);
            potential.evaluateMean(startPower, end);
            potential.applyTo(middle);
        };
        OneStepMethod method = (_, h, from, to) -> {
            transform.toTime(from, start);
            PotentialField.powers(start, startPower);
            solver.step(h, from, meanPotential, to);
        };
        return new ScheduledStepper(transform, components, method, StepSchedule.equal(values));
    }
}
