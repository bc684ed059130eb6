package org.kerrline.integrator.fourierbessel;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Preference;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Demands;
import org.kerrline.numerics.space.Nonlinearity;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.osgi.service.component.annotations.Component;

/** Splits between the modes of the Laplacian and the samples. */
@Component(service = Integrator.class)
public final class FourierBessel extends FixedStepIntegrator {
    private static final Description DESCRIPTION = Description.of(
                    "fourier-bessel",
                    "Fourier-Bessel split-step",
                    "Fourth-order splitting with an exactly unitary linear step, of any length. Choose it for a round beam, where"
                            + " it is of order 2 in the radial step, and between dark or Neumann walls, where its sines and"
                            + " cosines are spectrally accurate. A bounded axis of n points costs n² a line, so where the light"
                            + " keeps clear of the walls, periodic axes and split-step are faster.")
            .withEquation(
                    "S₄(h) = S₂(sh)² S₂((1 − 4s)h) S₂(sh)²,   S₂(h) = exp(hN/2) exp(hL) exp(hN/2),   s = 1/(4 − ∛4)")
            .withCitation("Nash, J. Comput. Phys. 227 (2008)")
            .withParameters(FixedSteps.PARAMETERS);

    public FourierBessel() {
        super(DESCRIPTION, 4);
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return grid.axes().stream().anyMatch(axis -> axis.boundary() == Boundary.RADIAL)
                ? OptionalInt.of(2)
                : OptionalInt.empty();
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        return new Demands(equation, grid)
                .boundaries(Boundary.RADIAL, Boundary.PERIODIC, Boundary.DIRICHLET, Boundary.NEUMANN)
                .darkWalls()
                .denseAxes()
                .that(
                        () -> IntStream.range(0, grid.rank())
                                .allMatch(a -> grid.axis(a).isPeriodic() || isEven(equation, grid, a)),
                        "its standing waves allow no odd derivative along a bounded axis")
                .objection();
    }

    private static boolean isEven(Equation equation, Grid grid, int axis) {
        for (double angle : new double[] {0.1, 1, 3}) {
            double[] forward = new double[grid.rank()];
            forward[axis] = angle / grid.axis(axis).step();
            double[] backward = Arrays.stream(forward).map(each -> 0 - each).toArray();
            for (int c = 0; c < equation.components(); c++) {
                if (equation.linear(c, forward)
                                .minus(equation.linear(c, backward))
                                .abs()
                        > 1e-13 * equation.linear(c, forward).abs()) {
                    return false;
                }
            }
        }
        return !Nonlinearity.termOf(equation).orElseThrow().usesSlope(axis);
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new SuzukiStepper(values, equation, grid, fourier);
    }

    /** It is spectral, and so the first choice for a radius. */
    @Override
    public Optional<Preference> preference(Workload workload) {
        return Optional.of(new Preference(3, Map.of()))
                .filter(_ -> !workload.grid().isPeriodic());
    }
}
