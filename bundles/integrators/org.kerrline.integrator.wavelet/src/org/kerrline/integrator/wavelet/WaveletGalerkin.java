package org.kerrline.integrator.wavelet;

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
import org.kerrline.discrete.LinesStepper;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.osgi.service.component.annotations.Component;

/** Galerkin's method on the scaling functions of a Coiflet. */
@Component(service = Integrator.class)
public final class WaveletGalerkin extends FixedStepIntegrator {
    private static final Parameter DEGREE = Parameter.integer("extrapolation", "Degree at the walls")
            .byDefault(7)
            .atLeast(1)
            .atMost(7)
            .advanced()
            .help(
                    "Of the polynomial that continues the field beyond a wall; less on an axis of under 17 points. With 6,"
                            + " steps may be 1.8 times as long.");

    private static final Description DESCRIPTION = Description.of(
                    "wavelet-galerkin",
                    "Wavelet Galerkin",
                    "Order 6 in space on one to three axes, with RK4 along z. Choose it for a smooth field in a box with values on"
                            + " its walls, where 17 or 33 points an axis often do. Its matrices are dense, it conserves nothing,"
                            + " and its step must fall with the square of the grid's. If the box is periodic or the light keeps"
                            + " clear of the walls, a Fourier method is better.")
            .withEquation("u = Σ uₖ φ(x/Δx − k + 7),   A du/dz = c B u + A N(u),   A = ∫φₗφₖ,   B = ∫φₗφₖ″")
            .withCitation("Wang, Zhou and Liu, Math. Probl. Eng. 2017, 6051597")
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(DEGREE);

    public WaveletGalerkin() {
        super(DESCRIPTION, 4);
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.of((int) Math.min(6, values.integer(DEGREE) + 1));
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        return new Demands(equation, grid)
                .boundaries(Boundary.DIRICHLET, Boundary.PERIODIC)
                .fewestPoints(Differences.FEWEST_POINTS)
                .denseAxes()
                .differential(2)
                .objection();
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new LinesStepper(values, new WaveletSystem(equation, grid, fourier, (int) values.integer(DEGREE)));
    }
}
