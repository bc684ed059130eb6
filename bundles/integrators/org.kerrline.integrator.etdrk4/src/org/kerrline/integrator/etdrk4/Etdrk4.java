package org.kerrline.integrator.etdrk4;

import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.AdaptiveIntegrator;
import org.osgi.service.component.annotations.Component;

/** Integrates exp(L(h − s)) exactly against a polynomial for N, in a frame in which N changes least. It suits every model. */
@Component(service = Integrator.class)
public final class Etdrk4 extends AdaptiveIntegrator {
    private static final Parameter TOLERANCE = Parameter.number("tolerance", "Tolerance")
            .byDefault(2e-7)
            .atLeast(1e-15)
            .atMost(0.1)
            .help(
                    "The relative difference allowed between the results of order 4 and 3 in one step. Unless it is set, it is tightened for a span of more than 150 rad of nonlinear phase.");

    private static final Description DESCRIPTION = Description.of(
                    "etdrk4",
                    "Exponential RK4(3)",
                    "Exponential time differencing in a frame that follows the strongest light. It takes far longer steps than RK4IP where solitons hold the light together, and shorter ones where pulses disperse.")
            .withEquation("u(z + h) = exp(hL) u + ∫ exp((h − s)L + iSs) p(s) ds,   p ≈ exp(−iSs) N")
            .withCitation("Krogstad, J. Comput. Phys. 203, 72 (2005)")
            .withParameters(TOLERANCE);

    public Etdrk4() {
        super(DESCRIPTION, 4, Refinement.byTolerance(TOLERANCE, 1e-4));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new EtdStepper(
                fourier.transform(grid),
                grid,
                equation,
                equation.nonlinearTerm(fourier),
                values.number(TOLERANCE),
                values.has(TOLERANCE));
    }
}
