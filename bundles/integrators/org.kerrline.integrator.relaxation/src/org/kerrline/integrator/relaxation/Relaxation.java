package org.kerrline.integrator.relaxation;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.osgi.service.component.annotations.Component;

/** Crank-Nicolson with a potential that is carried on a staggered grid, so that each step is linear. */
@Component(service = Integrator.class)
public final class Relaxation extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "relaxation",
                    "Relaxation Fourier",
                    "Linearly implicit, of order 2. Without loss it conserves the energy at any step, but its steps must resolve the dispersion.")
            .withEquation("(u₁ − u₀)/h = (L + iφ)(u₀ + u₁)/2,   φ(z + h/2) = 2V(u₀) − φ(z − h/2)")
            .withCitation("Duo and Zhang, Comput. Math. Appl. 71, 2257 (2016)")
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(Iteration.PARAMETERS);

    public Relaxation() {
        super(DESCRIPTION, 2);
    }

    @Override
    public List<Class<? extends Capability>> needs(Values values) {
        return List.of(LocalPotential.class);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new RelaxationStepper(values, equation, grid, fourier.transform(grid));
    }
}
