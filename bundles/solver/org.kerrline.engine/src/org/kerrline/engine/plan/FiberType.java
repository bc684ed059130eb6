package org.kerrline.engine.plan;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.GainMedium;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Values;

/** A fiber of the link with its equation. Two are equal if they come from the same model, values and measurements. */
public record FiberType(String name, Model model, Values values, Grid grid, Equation equation) {
    public Optional<GainMedium> gain() {
        return equation.capability(GainMedium.class);
    }

    FiberType with(Equation other) {
        return new FiberType(name, model, values, grid, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiberType that
                && name.equals(that.name)
                && model.equals(that.model)
                && values.equals(that.values)
                && MeasuredFiber.correctionOf(equation).equals(MeasuredFiber.correctionOf(that.equation));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, MeasuredFiber.correctionOf(equation));
    }
}
