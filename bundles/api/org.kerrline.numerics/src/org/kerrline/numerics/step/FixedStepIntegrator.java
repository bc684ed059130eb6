package org.kerrline.numerics.step;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.kerrline.api.Description;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.parameter.Values;

/** An integrator that is refined by its number of steps. Its description includes {@link FixedSteps#PARAMETERS}. */
public abstract class FixedStepIntegrator implements Integrator {
    private final Description description;
    private final ToIntFunction<Values> order;

    protected FixedStepIntegrator(Description description, int order) {
        this(description, _ -> order);
    }

    /** For a method whose order depends on its parameters. */
    protected FixedStepIntegrator(Description description, ToIntFunction<Values> order) {
        this.description = description;
        this.order = order;
    }

    @Override
    public final Description description() {
        return description;
    }

    @Override
    public final int order(Values values) {
        return order.applyAsInt(values);
    }

    /** A method that overrides this calls it too. */
    @Override
    public void validate(Values values) {
        FixedSteps.validate(values);
    }

    @Override
    public final Optional<Refinement> refinement(Values values) {
        return Optional.of(Refinement.BY_STEPS);
    }
}
