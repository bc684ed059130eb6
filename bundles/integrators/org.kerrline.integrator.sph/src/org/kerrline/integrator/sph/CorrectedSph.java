package org.kerrline.integrator.sph;

import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.Description;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Demands;
import org.kerrline.discrete.Differences;
import org.kerrline.discrete.DifferentialForm;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.osgi.service.component.annotations.Component;

/** Splitting, with the linear flow on smoothed particles that sit at the samples. */
@Component(service = Integrator.class)
public final class CorrectedSph extends FixedStepIntegrator {
    private static final Parameter SMOOTHING = Parameter.number("smoothing", "Smoothing length")
            .byDefault(0.9)
            .atLeast(0.6)
            .atMost(1.3)
            .advanced()
            .help("In steps of the grid. The kernel reaches three times as far.");

    private static final Description DESCRIPTION = Description.of(
                    "split-step-sph",
                    "Split-step corrected SPH",
                    "Yoshida's splitting, with derivatives from a corrected particle kernel and RK4 for the linear flow. It is of"
                            + " order 2 in space, with about nine times the error of the three-point difference, and fine ripples"
                            + " do not disperse. Choose it only to compare with work that uses it: on the even grids that"
                            + " Kerrline has, finite differences or a Fourier method are always better.")
            .withEquation("∇uᵢ = Kᵢ⁻¹ Σ Wᵢⱼ rⱼ (uⱼ − uᵢ),   Kᵢ = Σ Wᵢⱼ rⱼ rⱼᵀ,   ∇² = ∇·∇")
            .withCitation("Jiang, Huang, Lu and Ren, Acta Phys. Sin. 68, 090203 (2019)")
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(SMOOTHING);

    public CorrectedSph() {
        super(DESCRIPTION, 4);
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.of(2);
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        return new Demands(equation, grid)
                .boundaries(Boundary.PERIODIC, Boundary.DIRICHLET, Boundary.NEUMANN)
                .darkWalls()
                .fewestPoints(Differences.FEWEST_POINTS)
                .differential(DifferentialForm.HIGHEST_ORDER)
                .that(
                        () -> DifferentialForm.of(equation, grid).orElseThrow().terms().stream()
                                .allMatch(term -> term.order() % 2 == 0
                                        || grid.axis(term.axis()).isPeriodic()),
                        "its mirrored particles allow no odd derivative in the linear part between walls")
                .objection();
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new YoshidaStepper(values, equation, grid, fourier, new KernelGradient(grid, values.number(SMOOTHING)));
    }
}
