package org.kerrline.verification;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Resampling;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/**
 * Measures what the grid does to a result, by solving again with twice the points, and again with twice the window. The watch
 * on the edges cannot: a link may magnify a trace of light there many thousand times.
 */
record GridCheck(Plan plan, Result result, Verification.Solver solver, Consumer<Warning> warnings) {

    static final String CODE = "grid-error";

    /** @param allowed a larger change gets a warning */
    OptionalDouble run(double allowed) {
        Grid grid = plan.grid();
        if (!grid.isTimeWindow()) {
            return onFinerAxes(allowed);
        }
        Grid finer = grid.withPoints(2 * grid.points());
        Grid wider = grid.resized(2 * grid.points(), 2 * grid.window());
        double worst = 0;
        Grid better = grid;
        for (Grid other : plan.launch().isPeriodic() ? List.of(finer) : List.of(finer, wider)) {
            Optional<Field> output = outputOn(other);
            if (output.isEmpty()) {
                warnings.accept(new Warning(
                        CODE,
                        "The grid was not checked: the link could not be run on " + GridAdvice.describe(other) + "."));
                return OptionalDouble.empty();
            }
            double change = (other == finer ? interpolated(finer) : padded()).relativeDistance(output.get());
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
        Grid grid = plan.grid();
        Grid finer = grid.withAxes(grid.axes().stream().map(GridAxis::refined).toList());
        Optional<Field> output = outputOn(finer);
        if (output.isEmpty()) {
            warnings.accept(new Warning(
                    CODE, "The grid was not checked: the link could not be run with twice the points on each axis."));
            return OptionalDouble.empty();
        }
        double change = result.last().field().relativeDistance(Coarsening.of(output.get(), finer, grid));
        if (change > allowed) {
            warnings.accept(new Warning(
                    CODE,
                    "With twice the points on each axis the field changes by " + Quantity.format(change, 2)
                            + " of its norm, so this grid is too coarse."));
        }
        return OptionalDouble.of(change);
    }

    private Optional<Field> outputOn(Grid other) {
        return plan.origin()
                .on(other)
                .map(replanned -> solver.solve(replanned.withMethod(plan.method()), false, "Checking the grid"))
                .filter(run -> run.status() == Result.Status.DONE)
                .map(run -> run.last().field());
    }

    /** The output on twice the points. On an odd grid the first sample lies half a step later than on its double. */
    private Field interpolated(Grid finer) {
        FourierTransform coarse = plan.fourier().transform(plan.grid().points());
        FourierTransform fine = plan.fourier().transform(finer.points());
        Field spectrum = result.last().field().blank();
        coarse.toSpectrum(result.last().field(), spectrum);
        double[] omegas = coarse.omegas(plan.grid());
        double shift = plan.grid().time(0) - finer.time(0);
        ComplexArray turn = ComplexArray.of(omegas.length, bin -> Complex.polar(1, omegas[bin] * shift));
        Field output = new Field(spectrum.components(), finer.points());
        for (int c = 0; c < spectrum.components(); c++) {
            Pointwise.multiply(turn, spectrum.component(c), spectrum.component(c));
            new Resampling(coarse, fine).pad(spectrum.component(c), output.component(c));
        }
        fine.toTime(output, output);
        return output;
    }

    /** The output in the middle of twice the window. */
    private Field padded() {
        Field field = result.last().field();
        int points = field.points();
        Field output = new Field(field.components(), 2 * points);
        for (int c = 0; c < field.components(); c++) {
            System.arraycopy(field.component(c).re(), 0, output.component(c).re(), points - points / 2, points);
            System.arraycopy(field.component(c).im(), 0, output.component(c).im(), points - points / 2, points);
        }
        return output;
    }
}
