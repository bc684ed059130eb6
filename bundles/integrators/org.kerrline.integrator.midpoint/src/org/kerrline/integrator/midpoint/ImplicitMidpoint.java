package org.kerrline.integrator.midpoint;

import java.util.List;
import java.util.Map;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.osgi.service.component.annotations.Component;

/** The midpoint rule keeps every quadratic invariant of N, also where N has no flow in closed form. */
@Component(service = Integrator.class)
public final class ImplicitMidpoint extends FixedStepIntegrator {
    private static final Parameter SYMMETRIC = Parameter.flag("symmetric", "Symmetric")
            .help("Puts half of the linear step on either side, which gives order 2 at the same cost.");

    private static final Description DESCRIPTION = Description.of(
                    "implicit-midpoint",
                    "Implicit midpoint (Flå)",
                    "An exact linear step, then the implicit midpoint rule for N. It suits every model, and keeps its conserved"
                            + " quantity at any step. Order 1, or 2 if symmetric.")
            .withEquation("b = exp(hL) u₀,   u₁ = b + h N((b + u₁)/2)")
            .withCitation("Flå, J. Comput. Phys. (1992)")
            .withParameters(SYMMETRIC)
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(Iteration.PARAMETERS);

    public ImplicitMidpoint() {
        super(DESCRIPTION, values -> values.flag(SYMMETRIC) ? 2 : 1);
    }

    @Override
    public List<Variant> variants() {
        return List.of(Variant.DEFAULT, new Variant("symmetric", Map.of(SYMMETRIC.key(), "true")));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        LinearPropagator linear = new LinearPropagator(new LinearSymbol(equation, transform, grid));
        NonlinearTerm nonlinear = equation.nonlinearTerm(fourier);
        Iteration iteration = Iteration.of(values);
        boolean symmetric = values.flag(SYMMETRIC);
        Field start = new Field(equation.components(), grid.points());
        Field middle = start.blank();
        OneStepMethod method = (z, h, from, to) -> {
            linear.apply(symmetric ? h / 2 : h, from, start);
            middle.copyFrom(start);
            int sweep = 0;
            double change;
            do {
                nonlinear.evaluate(z + h / 2, middle, to);
                Pointwise.addScaled(start, h / 2, to, to);
                change = middle.relativeDistance(to);
                middle.copyFrom(to);
            } while (!iteration.hasConverged(++sweep, change));
            Pointwise.reflect(start, middle, to);
            if (symmetric) {
                linear.apply(h / 2, to, to);
            }
        };
        return new ScheduledStepper(transform, equation.components(), method, StepSchedule.equal(values));
    }
}
