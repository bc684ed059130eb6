package org.kerrline.testkit;

import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Rk4ip;

/** The suite's own integrator, so that a model can be checked with none installed. */
final class Reference extends FixedStepIntegrator {
    Reference() {
        super(
                Description.of("reference", "Reference", "Equal steps of RK4IP.")
                        .withParameters(FixedSteps.PARAMETERS),
                4);
    }

    static Values steps(int count) {
        return Variant.DEFAULT.values(new Reference(), UnitSystem.NORMALIZED).with(FixedSteps.STEPS, count);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return Rk4ip.withEqualSteps(values, equation, grid, fourier);
    }
}
