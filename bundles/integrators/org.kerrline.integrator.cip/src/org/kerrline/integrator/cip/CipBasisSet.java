package org.kerrline.integrator.cip;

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
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Demands;
import org.kerrline.discrete.LinesStepper;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.osgi.service.component.annotations.Component;

/** Galerkin's method on cubic Hermite elements. */
@Component(service = Integrator.class)
public final class CipBasisSet extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "cip-bs",
                    "CIP basis set",
                    "Each point carries the field and its slope, joined by cubics: order 4 in space, with RK4 along z. Choose it"
                            + " on one axis with few points and reflecting walls; it keeps the energy but for the error of"
                            + " the steps. Those must be about 17 times shorter than with finite differences on the same"
                            + " points, and on a periodic axis a Fourier method is both faster and more accurate.")
            .withEquation("Σ (∫φₐφ_b) du_b/dz = ∫φₐ (Lu + N(u, ρ)),   with ρ = |u|² in the same basis")
            .withCitation("Utsumi, Aoki, Koga and Yamagiwa, Commun. Comput. Phys. (2006)")
            .withParameters(FixedSteps.PARAMETERS);

    public CipBasisSet() {
        super(DESCRIPTION, 4);
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.of(4);
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        return new Demands(equation, grid)
                .pointwiseOnOneAxis()
                .boundaries(Boundary.PERIODIC, Boundary.DIRICHLET, Boundary.NEUMANN)
                .differential(2)
                .objection();
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new LinesStepper(values, new HermiteSystem(equation, grid, fourier));
    }
}
