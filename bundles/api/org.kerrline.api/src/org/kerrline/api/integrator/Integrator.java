package org.kerrline.api.integrator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Waveplates;
import org.kerrline.api.parameter.Values;

/** The service that contributes a method of integration. Its variants are its parameters. */
public interface Integrator extends Contribution {
    /** The global order of accuracy in the step size. */
    int order(Values values);

    /**
     * Checks the values as a whole, before a link is planned with them.
     *
     * @throws org.kerrline.api.parameter.ParameterException if they do not go together
     */
    default void validate(Values values) {}

    /** What an equation must offer. A link with a fiber that lacks any of it is refused before the run. */
    default List<Class<? extends Capability>> needs(Values values) {
        return List.of();
    }

    /**
     * Why the method cannot advance an equation on a grid, as a clause in lower case. The link is then refused before the
     * run. By default every axis must be periodic.
     */
    default Optional<String> objection(Values values, Equation equation, Grid grid) {
        return grid.isPeriodic() ? Optional.empty() : Optional.of("it needs every axis to be periodic");
    }

    /** The order of accuracy in the step of the grid, if the method does not differentiate spectrally. */
    default OptionalInt orderInSpace(Values values, Grid grid) {
        return OptionalInt.empty();
    }

    /** Sets up buffers for one equation. The stepper then serves every span of that fiber in one run. */
    Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier);

    /**
     * A stepper for one span of a randomly birefringent fiber, if the method applies the plates itself. Any other method
     * is taken through them one section at a time.
     */
    default Optional<Stepper> stepperThrough(
            Waveplates plates, Values values, Equation equation, Grid grid, Fourier fourier) {
        return Optional.empty();
    }

    /** How to make it more accurate. Without this it can be neither compared with others nor tested for its order. */
    default Optional<Refinement> refinement(Values values) {
        return Optional.empty();
    }

    /** The forms that comparisons and the contract suite try. */
    default List<Variant> variants() {
        return List.of(Variant.DEFAULT);
    }

    /** Whether the solver {@code auto} should take it for this link. It is taken only if it can advance every fiber. */
    default Optional<Preference> preference(Workload workload) {
        return Optional.empty();
    }
}
