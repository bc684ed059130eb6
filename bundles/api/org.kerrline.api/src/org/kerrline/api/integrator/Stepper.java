package org.kerrline.api.integrator;

import org.kerrline.api.field.Field;

/**
 * Carries a field through a span. It keeps the field in whatever form suits the method, with any history; fields go in
 * and out as samples in time. One thread calls it, and cancelling takes effect between steps.
 */
public interface Stepper {
    /** Begins a span at z = 0. Nothing of an earlier span may influence this one. */
    void start(Field input, double length);

    /**
     * Begins one section of a span whose field is changed on the way, as between waveplates. Sections come in order from
     * 0, and positions then count from the section's start. Override this to keep the step size, and to share a span's
     * steps among its sections.
     */
    default void startSection(Field input, double from, double to, double spanLength) {
        start(input, to - from);
    }

    /**
     * Takes one accepted step, allocating nothing.
     *
     * @return the position reached; exactly the span's length after the last step
     * @throws IntegrationException if no step can be taken
     */
    double step();

    /**
     * Writes the field at a position within the last step, its end included, to the accuracy of the method. Asking has
     * no effect on later steps.
     */
    void fieldAt(double z, Field output);

    /** How many tries were discarded since {@link #start}. */
    default long rejectedSteps() {
        return 0;
    }
}
