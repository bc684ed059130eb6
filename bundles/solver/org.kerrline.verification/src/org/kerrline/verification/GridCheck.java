package org.kerrline.verification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.Progress;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Warning;

/**
 * Measures what the grid does to a result, by solving again with twice the points, and again with twice the window. The watch
 * on the edges cannot: a link may magnify a trace of light there many thousand times.
 */
record GridCheck(GridComparison comparison, Progress progress, Consumer<Warning> warnings) {

    static final String CODE = "grid-error";

    /** @param allowed a larger change gets a warning */
    OptionalDouble run(double allowed) {
        Plan plan = comparison.plan();
        Grid grid = plan.grid();
        progress.begins("Checking the grid");
        if (!grid.isTimeWindow()) {
            return onFinerAxes(allowed);
        }
        Grid finer = grid.withPoints(2 * grid.points());
        Grid wider = grid.resized(2 * grid.points(), 2 * grid.window());
        double worst = 0;
        Grid better = grid;
        for (Grid other : plan.launch().isPeriodic() ? List.of(finer) : List.of(finer, wider)) {
            OptionalDouble distance = comparison.with(other, progress);
            if (distance.isEmpty()) {
                warnings.accept(new Warning(
                        CODE,
                        "The grid was not checked: the link could not be run on " + GridAdvice.describe(other)
                                + (comparison.noisy() ? " with the same noise." : ".")));
                return OptionalDouble.empty();
            }
            double change = distance.getAsDouble();
            worst = Math.max(worst, change);
            if (change > allowed) {
                better = other == finer ? finer : better.resized(2 * better.points(), wider.window());
                warnings.accept(new Warning(
                        CODE,
                        "On " + GridAdvice.describe(other) + " the field changes by " + Quantity.format(change, 2)
                                + " of its norm, so this grid is too " + (other == finer ? "coarse." : "narrow."),
                        Optional.of(better)));
            }
        }
        return OptionalDouble.of(worst);
    }

    /** Halves the step of every axis. The ends of an axis are part of the problem, so they stay. */
    private OptionalDouble onFinerAxes(double allowed) {
        Grid grid = comparison.plan().grid();
        Grid finer = grid.withAxes(grid.axes().stream().map(GridAxis::refined).toList());
        Optional<Field> output = comparison.outputOn(finer, progress);
        if (output.isEmpty()) {
            warnings.accept(new Warning(
                    CODE, "The grid was not checked: the link could not be run with twice the points on each axis."));
            return OptionalDouble.empty();
        }
        double change = comparison.result().last().field().relativeDistance(Coarsening.of(output.get(), finer, grid));
        if (change > allowed) {
            warnings.accept(new Warning(
                    CODE,
                    "With twice the points on each axis the field changes by " + Quantity.format(change, 2)
                            + " of its norm, so this grid is too coarse."));
        }
        return OptionalDouble.of(change);
    }
}
