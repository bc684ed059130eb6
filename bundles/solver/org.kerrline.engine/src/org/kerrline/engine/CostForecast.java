package org.kerrline.engine;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.MixingRates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * The order of magnitude of a run's work, from the launched light alone.
 *
 * <p>A step of length h by a method of order p errs by about sh (rh)ᵖ/(p + 1)!, where s is the strength of the
 * nonlinearity and r is that plus the phase mismatch of the waves that it mixes.
 *
 * @param bytes of one field, of which a run holds about a dozen besides its samples
 */
public record CostForecast(double steps, long bytes) {

    /** The error of a step if the integrator has no tolerance. */
    private static final double USUAL_ERROR = 1e-8;

    /** A longer link is judged by its beginning. */
    private static final int MOST_PASSES = 2000;

    /** Nothing for a grid with axes, whose mixing is not known. */
    public static Optional<CostForecast> of(Plan plan) {
        Grid grid = plan.grid();
        if (!grid.isTimeWindow()) {
            return Optional.empty();
        }
        Field launched = plan.launch().field(grid);
        Map<FiberType, MixingRates> rates = new HashMap<>();
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        plan.line().walk(stage -> {
            steps.accept(stage instanceof Stage.Span span
                    ? steps(plan.method(), span, rates.computeIfAbsent(span.fiber(), fiber -> rates(plan, fiber, launched)))
                    : 0);
            return steps.getCount() < MOST_PASSES;
        });
        long bytes = 2L * Double.BYTES * grid.points() * plan.line().components(launched.components());
        return Optional.of(new CostForecast(steps.getAverage() * plan.line().passes(), bytes));
    }

    private static MixingRates rates(Plan plan, FiberType fiber, Field launched) {
        FourierTransform transform = plan.fourier().transform(launched.points());
        Field spectrum = new Field(fiber.equation().components(), launched.points());
        for (int c = 0; c < Math.min(spectrum.components(), launched.components()); c++) {
            transform.toSpectrum(launched.component(c), spectrum.component(c));
        }
        return MixingRates.of(fiber.equation(), plan.grid(), plan.fourier(), transform, spectrum);
    }

    private static double steps(Plan.Method method, Stage.Span span, MixingRates rates) {
        Values values = method.values();
        Optional<Refinement> refinement = method.integrator().refinement(values);
        Refinement.Control control = refinement.map(Refinement::control).orElse(Refinement.Control.STEP_SCALE);
        if (control == Refinement.Control.STEP_COUNT && (values.has(FixedSteps.STEPS) || values.has(FixedSteps.STEP))) {
            return FixedSteps.count(values, span.length());
        }
        double error = control == Refinement.Control.TOLERANCE
                ? values.numberOr(refinement.orElseThrow().parameter(), USUAL_ERROR)
                : USUAL_ERROR;
        int order = method.integrator().order(values);
        double loss = Math.max(1e-9, -span.logGain(0));
        double phase = rates.strength() * span.length() * -Math.expm1(-loss) / loss;
        double factorial = IntStream.rangeClosed(1, order + 1).asDoubleStream().reduce(1, (a, b) -> a * b);
        double turns = phase + rates.mismatch() * span.length();
        return Math.max(1, Math.pow(phase * Math.pow(turns, order) / (factorial * error), 1.0 / (order + 1)));
    }

    /** Such as "of the order of 3000 steps, on a field of 0.13 MB". */
    public String describe() {
        return "of the order of " + Quantity.format(steps, 1) + " steps, on a field of " + Quantity.format(bytes / 1e6, 2) + " MB";
    }
}
