package frozen;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.PhaseRotation;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;

/** The symmetric split-step. */
public final class Strang extends FixedStepIntegrator {
    public Strang() {
        super(Description.of("frozen-method", "Strang", "Splitting.").withParameters(FixedSteps.PARAMETERS), 2);
    }

    @Override
    public List<Class<? extends Capability>> needs(Values values) {
        return List.of(LocalPotential.class);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        LinearPropagator linear = new LinearPropagator(new LinearSymbol(equation, transform, grid));
        PhaseRotation rotation = new PhaseRotation(
                equation.capability(LocalPotential.class).orElseThrow(), equation.components(), transform);
        OneStepMethod method = (_, h, from, to) -> {
            linear.apply(h / 2, from, to);
            rotation.apply(h, to, to);
            linear.apply(h / 2, to, to);
        };
        return new ScheduledStepper(transform, equation.components(), method, StepSchedule.equal(values));
    }
}
