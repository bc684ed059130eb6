package org.kerrline.engine.plan;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.field.Grid;
import org.kerrline.results.Provenance;

/** What a plan came from: what its link asks of a run beyond the plan, and how to plan that link again. */
public interface Origin {
    /** Of a plan that was put together in code. It asks for nothing, and has no other grid. */
    Origin NONE = new Origin() {};

    /** The relative error of the field that the run is to stay within. */
    default OptionalDouble accuracy() {
        return OptionalDouble.empty();
    }

    /** Or the error in dB that the Q or the SNR of every channel is to stay within. */
    default OptionalDouble decibels() {
        return OptionalDouble.empty();
    }

    /** What the solver "auto" takes for a rough look at data; nothing if no integrator claims it. */
    default Optional<Plan.Method> roughMethod(Plan plan) {
        return Optional.empty();
    }

    default boolean checksGrid() {
        return false;
    }

    /** Whether the link leaves the number of points to the tool. */
    default boolean hasFreePoints() {
        return false;
    }

    default boolean hasFreeWindow() {
        return false;
    }

    /** Nothing if the link has an error on that grid, as it has with samples that were made for its own. */
    default Optional<Plan> on(Grid grid) {
        return Optional.empty();
    }

    /** What a saved result records of how it was made. */
    default Provenance provenance(Plan plan) {
        return Provenance.UNKNOWN;
    }

    /** The tables and fields as they were read, by their names in the link. Equal values stand for equal content. */
    default Map<String, ?> inputs() {
        return Map.of();
    }

    /** Whether one of them now holds something else, or is gone. */
    default boolean hasChangedInputs() {
        return false;
    }
}
