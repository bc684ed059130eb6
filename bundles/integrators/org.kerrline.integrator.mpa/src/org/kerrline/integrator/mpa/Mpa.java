package org.kerrline.integrator.mpa;

import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.osgi.service.component.annotations.Component;

/** Solves a block of steps at once, by an iteration whose evaluations of N are independent. It suits every model. */
@Component(service = Integrator.class)
public final class Mpa extends FixedStepIntegrator {
    static final Parameter BLOCK = Parameter.integer("block", "Steps per block")
            .byDefault(8)
            .atLeast(1)
            .atMost(1024)
            .help(
                    "The steps that are solved together. A block must be short beside the nonlinear length; each step takes two fields of memory.");

    static final Parameter THREADS = Parameter.integer("threads", "Threads")
            .atLeast(1)
            .atMost(1024)
            .advanced()
            .help("By default one for each processor. It has no effect on the result.");

    private static final Description DESCRIPTION = Description.of(
                    "mpa",
                    "Parallel in distance (MPA)",
                    "Iterates the trapezoidal rule over a block of steps, evaluating N on many threads. Order 2, with twice the"
                            + " error of the split-step; it pays only on many cores.")
            .withEquation("ψ(z) = ψ(0) + ∫ exp(−z′L) N(exp(z′L) ψ) dz′")
            .withCitation(
                    "Korotkevich and Lushnikov, \"Proof-of-concept implementation of the massively parallel algorithm for"
                            + " simulation of dispersion-managed WDM optical fiber systems\"")
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(BLOCK, THREADS)
            .withParameters(Iteration.PARAMETERS);

    public Mpa() {
        super(DESCRIPTION, 2);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new BlockStepper(values, equation, grid, fourier);
    }
}
