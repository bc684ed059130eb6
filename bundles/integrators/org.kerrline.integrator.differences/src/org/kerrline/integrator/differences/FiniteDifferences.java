package org.kerrline.integrator.differences;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Differences;
import org.kerrline.discrete.LinesStepper;
import org.kerrline.discrete.Semidiscrete;
import org.kerrline.discrete.Stencil;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.osgi.service.component.annotations.Component;

/** The method of lines with central differences. */
@Component(service = Integrator.class)
public final class FiniteDifferences extends FixedStepIntegrator {
    private static final Parameter ORDER = Parameter.choice("spaceOrder", "Order in space", List.of("4", "2", "6"))
            .help("Three or five points for a second derivative, or the compact difference of order 6.");
    private static final Parameter MARCHING = Parameter.choice("marching", "Marching", List.of("rk4", "adams"))
            .help(
                    "Runge-Kutta has four evaluations a step. The Adams predictor-corrector has two, but is stable only with"
                            + " steps at least three times shorter.");

    private static final Description DESCRIPTION = Description.of(
                    "finite-difference",
                    "Finite differences",
                    "Explicit steps on central differences. Choose it for walls with values that change along z, or for odd"
                            + " derivatives between walls. It conserves nothing exactly, and its step must fall with the square"
                            + " of the grid's. Where the light keeps clear of the walls, a periodic axis and a Fourier method"
                            + " reach a far smaller error sooner.")
            .withEquation("du/dz = Σ cₙ Dₙu + N(u)")
            .withCitation(
                    "Al-Basyouni and Ismail, Applied Mathematics 11, 447 (2020); Alamoudi and Hammoudeh, Adv. Pure Math. 11, 472 (2021)")
            .withParameters(ORDER, MARCHING)
            .withParameters(FixedSteps.PARAMETERS);

    public FiniteDifferences() {
        super(DESCRIPTION, 4);
    }

    private static Stencil stencil(Values values) {
        return switch (values.text(ORDER)) {
            case "2" -> Stencil.SECOND;
            case "4" -> Stencil.FOURTH;
            default -> Stencil.COMPACT_SIXTH;
        };
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.of(stencil(values).accuracy());
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        return Differences.demands(equation, grid).objection();
    }

    @Override
    public List<Variant> variants() {
        return List.of(variant("2", "rk4"), variant("4", "adams"), variant("6", "rk4"));
    }

    private static Variant variant(String order, String marching) {
        return new Variant("order " + order + ", " + marching, Map.of(ORDER.key(), order, MARCHING.key(), marching));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        Semidiscrete system = new DifferenceSystem(equation, grid, fourier, stencil(values));
        return values.text(MARCHING).equals("adams")
                ? new AdamsStepper(values, system)
                : new LinesStepper(values, system);
    }
}
