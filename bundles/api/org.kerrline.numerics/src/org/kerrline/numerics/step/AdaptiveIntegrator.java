package org.kerrline.numerics.step;

import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.parameter.Values;

/** An integrator that suits every model, and is refined by a tolerance. */
public abstract class AdaptiveIntegrator implements Integrator {
    private final Description description;
    private final int order;
    private final Refinement refinement;

    protected AdaptiveIntegrator(Description description, int order, Refinement refinement) {
        this.description = description;
        this.order = order;
        this.refinement = refinement;
    }

    @Override
    public final Description description() {
        return description;
    }

    @Override
    public final int order(Values values) {
        return order;
    }

    @Override
    public final Optional<Refinement> refinement(Values values) {
        return Optional.of(refinement);
    }
}
