package org.kerrline.engine.plan;

import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;

/**
 * An exact solution of one fiber's equation. Two are equal if they come from the same fiber and settings.
 *
 * @param source the id of what made it
 */
public record ExactField(FiberType fiber, String source, Values values, Waveform waveform) {
    /** The field after so much of the fiber. */
    public Field at(double z, Grid grid) {
        return waveform.sample(grid, fiber.equation().components(), z);
    }

    /** Whether it is still exact after this stage. */
    public boolean holdsThrough(Stage stage) {
        return stage instanceof Stage.Monitor
                || stage instanceof Stage.Span span
                        && span.profile().equals(Profile.PLAIN)
                        && span.fiber().equals(fiber);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactField that
                && fiber.equals(that.fiber)
                && source.equals(that.source)
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
