package org.kerrline.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.numerics.space.Nonlinearity;

/** Gathers what a method asks of an equation and a grid. The first demand that is not met is its objection. */
public final class Demands {
    private final Equation equation;
    private final Grid grid;
    private Optional<String> objection = Optional.empty();

    /** Every method on samples needs axes, an N that it can form there, and no random birefringence. */
    public Demands(Equation equation, Grid grid) {
        this.equation = equation;
        this.grid = grid;
        that(
                () -> !grid.isTimeWindow(),
                "it needs a grid with an <axis>, since on a periodic time window Fourier methods do better");
        that(
                () -> Nonlinearity.termOf(equation).isPresent(),
                "with these values the model gives its nonlinearity for Fourier methods only");
        that(
                () -> equation.capability(RandomBirefringence.class)
                        .filter(fiber -> fiber.noiseStrength() > 0)
                        .isEmpty(),
                "it has no random birefringence");
    }

    /** @param condition is asked only if all earlier ones hold */
    public Demands that(BooleanSupplier condition, String otherwise) {
        if (objection.isEmpty() && !condition.getAsBoolean()) {
            objection = Optional.of(otherwise);
        }
        return this;
    }

    public Demands axes(Predicate<GridAxis> condition, String otherwise) {
        return that(() -> grid.axes().stream().allMatch(condition), otherwise);
    }

    public Demands boundaries(Boundary... allowed) {
        return axes(
                axis -> List.of(allowed).contains(axis.boundary()),
                "its axes must be " + Arrays.stream(allowed).map(Boundary::id).collect(Collectors.joining(" or ")));
    }

    public Demands fewestPoints(int count) {
        return axes(axis -> axis.points() >= count, "it needs at least " + count + " points on each axis");
    }

    /** For a method with a dense matrix along each bounded axis. */
    public Demands denseAxes() {
        return axes(
                axis -> axis.isPeriodic() || axis.points() <= Modes.MOST_POINTS,
                "it takes at most " + Modes.MOST_POINTS + " points on an axis that is not periodic");
    }

    public Demands darkWalls() {
        return that(() -> grid.walls().isEmpty(), "it takes no values on the walls but zero");
    }

    /** For a method that forms N at places of its own, along one axis. */
    public Demands pointwiseOnOneAxis() {
        return that(() -> grid.rank() == 1, "it works on one axis only")
                .that(
                        () -> Nonlinearity.termOf(equation).orElseThrow().isPointwise(),
                        "it needs a nonlinearity that is local");
    }

    /** L must be a {@link DifferentialForm}. Past the second order, a wall needs a second condition, which only a dark one has. */
    public Demands differential(int highestOrder) {
        Optional<DifferentialForm> form = objection.isEmpty() ? DifferentialForm.of(equation, grid) : Optional.empty();
        that(
                () -> form.filter(known -> known.terms().stream().allMatch(term -> term.order() <= highestOrder))
                        .isPresent(),
                "it needs a linear part that is a sum of derivatives up to order " + highestOrder);
        return that(
                () -> form.orElseThrow().terms().stream().allMatch(term -> {
                    Boundary boundary = grid.axis(term.axis()).boundary();
                    return term.order() == 2
                            || boundary == Boundary.PERIODIC
                            || boundary != Boundary.RADIAL && term.order() == 1
                            || boundary == Boundary.DIRICHLET && grid.walls().isEmpty();
                }),
                "derivatives past the second need a periodic axis, or walls where the field is zero");
    }

    public Optional<String> objection() {
        return objection;
    }
}
