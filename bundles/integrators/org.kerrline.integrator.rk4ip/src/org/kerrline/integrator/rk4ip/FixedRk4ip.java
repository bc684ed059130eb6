package org.kerrline.integrator.rk4ip;

import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Rk4ip;
import org.osgi.service.component.annotations.Component;

/** The method as Balac et al. analyse it. It suits every model. */
@Component(service = Integrator.class)
public final class FixedRk4ip extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "rk4ip",
                    "RK4IP",
                    "Fourth-order Runge-Kutta in the interaction picture, with equal steps. Four evaluations of N a step.")
            .withEquation("u(z + h) = P(Pu + h(k₁ + 2k₂ + 2k₃)/6) + h k₄/6,   P = exp(hL/2)")
            .withCitation("Balac, Fernandez, Mahé, Méhats and Texier-Picard, ESAIM: Math. Model. Numer. Anal. (2015)")
            .withParameters(FixedSteps.PARAMETERS);

    public FixedRk4ip() {
        super(DESCRIPTION, 4);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return Rk4ip.withEqualSteps(values, equation, grid, fourier);
    }
}
