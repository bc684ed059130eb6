package org.kerrline.engine.plan;

import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Values;

/** A fiber of the link with its equation. Two are equal if they come from the same model and values. */
public record FiberType(String name, Model model, Values values, Grid grid, Equation equation) {
    FiberType with(Equation other) {
        return new FiberType(name, model, values, grid, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiberType that
                && name.equals(that.name)
                && model == that.model
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
