package org.kerrline.integrator.douglas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.Description;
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
import org.kerrline.discrete.Differences;
import org.kerrline.discrete.Stencil;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.Iteration;
import org.osgi.service.component.annotations.Component;

/** Crank-Nicolson on finite differences. */
@Component(service = Integrator.class)
public final class ConservativeDifferences extends FixedStepIntegrator {
    private static final Parameter SCHEME = Parameter.choice("scheme", "Scheme", List.of("douglas", "crank-nicolson"))
            .help("Of order 4 in space, with a compact second derivative, or of order 2.");

    private static final Description DESCRIPTION = Description.of(
                    "conservative-difference",
                    "Conservative differences",
                    "Implicit steps of order 2 on finite differences, stable at any length. Between dark or Neumann walls they"
                            + " keep the energy of each component to the iteration's tolerance, unless the nonlinearity convects"
                            + " it. Choose it for long runs between walls, and for a third derivative, which makes explicit steps"
                            + " tiny. On a periodic axis the Fourier crank-nicolson conserves as much, with no error in space.")
            .withEquation("(uⁿ⁺¹ − uⁿ)/h = Σ cₙ Dₙm + N(m, ρ̄),   m = (uⁿ + uⁿ⁺¹)/2,   ρ̄ = (|uⁿ|² + |uⁿ⁺¹|²)/2")
            .withCitation(
                    "Ismail and Alaseri, Applied Mathematics 7, 2110 (2016); Raslan, El-Danaf and Ali, New Trends Math. Sci."
                            + " (2017); Abu-Alnaja, Int. J. Eng. Math. Phys. Sci. 6 (2012)")
            .withParameters(SCHEME)
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(Iteration.PARAMETERS);

    public ConservativeDifferences() {
        super(DESCRIPTION, 2);
    }

    private static Stencil stencil(Values values) {
        return values.text(SCHEME).equals("douglas") ? Stencil.COMPACT_FOURTH : Stencil.SECOND;
    }

    @Override
    public OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.of(stencil(values).accuracy());
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        Demands demands = Differences.demands(equation, grid);
        return (grid.rank() > 1 ? demands.denseAxes() : demands).objection();
    }

    @Override
    public List<Variant> variants() {
        return SCHEME.choices().stream()
                .map(scheme -> new Variant(scheme, Map.of(SCHEME.key(), scheme)))
                .toList();
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new MidpointStepper(values, equation, grid, fourier, stencil(values));
    }

    /** Between walls it takes any grid, and costs little for each point. */
    @Override
    public Optional<Preference> preference(Workload workload) {
        return Optional.of(new Preference(2, Map.of()))
                .filter(_ -> !workload.grid().isPeriodic());
    }
}
