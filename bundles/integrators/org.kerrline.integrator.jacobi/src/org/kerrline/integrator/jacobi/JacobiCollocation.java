package org.kerrline.integrator.jacobi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Preference;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Demands;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.osgi.service.component.annotations.Component;

/** Polynomials along the axis and along z, solved for at once. */
@Component(service = Integrator.class)
public final class JacobiCollocation extends FixedStepIntegrator {
    /** The system is dense, and factoring it costs the cube of this. */
    private static final int MOST_UNKNOWNS = 3000;

    private static final Parameter DEGREE = Parameter.integer("degree", "Degree in space")
            .byDefault(64)
            .atLeast(2)
            .atMost(256)
            .help("Of the polynomial along the axis. The axis' own points only carry the input and the result.");
    private static final Parameter Z_DEGREE = Parameter.integer("zDegree", "Degree along z")
            .byDefault(4)
            .atLeast(1)
            .atMost(32)
            .help("Of the polynomial over one step, and so the order. With a high one, a single step may do.");
    private static final Parameter ALPHA = Parameter.number("alpha", "Jacobi α")
            .byDefault(0)
            .above(-1)
            .atMost(2)
            .advanced()
            .help("Both exponents of the Jacobi weight: 0 gives Legendre's nodes, and −0.5 Chebyshev's.");

    private static final Description DESCRIPTION = Description.of(
                    "jacobi-collocation",
                    "Jacobi collocation",
                    "One polynomial in space and z for each step, found by Newton's method. Choose it for a smooth field on a"
                            + " short interval with values on its walls, where a degree near 20 reaches round-off, and for an"
                            + " integral condition, which no other method takes. Its matrices are dense and it conserves nothing,"
                            + " so for pulses in a wide window a Fourier method is far better.")
            .withEquation("∂u/∂z = Lu + N(u) at the Gauss-Lobatto nodes in space and the Gauss-Radau nodes along z")
            .withCitation("Abdelkawy, Ezz-Eldien, Biswas, Alzahrani and Belic, Comput. Math. Math. Phys. (2021)")
            .withParameters(DEGREE, Z_DEGREE, ALPHA)
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(Iteration.PARAMETERS);

    public JacobiCollocation() {
        super(DESCRIPTION, values -> (int) values.integer(Z_DEGREE));
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        long unknowns = 2 * equation.components() * (values.integer(DEGREE) - 1) * values.integer(Z_DEGREE);
        return new Demands(equation, grid)
                .pointwiseOnOneAxis()
                .boundaries(Boundary.DIRICHLET, Boundary.NEUMANN, Boundary.INTEGRAL)
                .differential(2)
                .that(
                        () -> unknowns <= MOST_UNKNOWNS,
                        "these degrees make " + unknowns + " unknowns, and it takes at most " + MOST_UNKNOWNS
                                + ", so lower them")
                .objection();
    }

    @Override
    public List<Variant> variants() {
        return List.of(new Variant("degree 2 along z", Map.of(Z_DEGREE.key(), "2")));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        double alpha = values.number(ALPHA);
        double[] inSpace = Polynomials.gauss((int) values.integer(DEGREE) - 1, alpha + 1, alpha + 1)
                .nodes();
        double[] alongZ = Polynomials.gauss(order(values), alpha, alpha + 1).nodes();
        return new SlabStepper(values, new LobattoSystem(equation, grid, fourier, inSpace), alongZ);
    }

    /** Its matrices are dense, so it is the last choice between walls. */
    @Override
    public Optional<Preference> preference(Workload workload) {
        return Optional.of(new Preference(1, Map.of()))
                .filter(_ -> !workload.grid().isPeriodic());
    }
}
