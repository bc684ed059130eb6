package org.kerrline.engine;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/** Finds out whether the model itself makes NaN or infinity of ordinary light. */
final class ModelProbe {
    /** Beyond this power any nonlinearity may overflow. */
    private static final double ORDINARY = 1e30;

    private ModelProbe() {}

    /** @param field the last sound one */
    static Optional<String> fault(Stage.Span span, Field field, Plan plan) {
        return spoiledTerm(span.fiber().equation(), field, span.length(), plan.grid(), plan.fourier())
                .map(term ->
                        "The model " + span.fiber().model().description().id() + " returns NaN or infinity from its "
                                + term + " term. Check the fiber's values, or report it to the model's author.");
    }

    /** "linear" or "nonlinear", if that term is not finite for this field at either end of a span. */
    static Optional<String> spoiledTerm(Equation equation, Field field, double length, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        for (double omega : transform.omegas(grid)) {
            if (!IntStream.range(0, equation.components())
                    .allMatch(c -> Double.isFinite(equation.linear(c, omega).abs()))) {
                return Optional.of("linear");
            }
        }
        if (!grid.isPeriodic()) {
            return Optional.empty();
        }
        Field spectrum = ElementRunner.resized(field, equation.components());
        transform.toSpectrum(spectrum, spectrum);
        Field slope = spectrum.blank();
        NonlinearTerm term = equation.nonlinearTerm(fourier);
        boolean spoils = field.squaredNorm() < ORDINARY
                && DoubleStream.of(0, length).anyMatch(z -> {
                    term.evaluate(z, spectrum, slope);
                    return !Double.isFinite(slope.squaredNorm());
                });
        return spoils ? Optional.of("nonlinear") : Optional.empty();
    }
}
