package org.kerrline.engine;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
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
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.MixingRates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * The order of magnitude of a run's work, from the launched spectrum and the power in each span.
 *
 * <p>A step of length h by a method of order p errs by about sh (rh)ᵖ/(p + 1)!, where s is the strength of the
 * nonlinearity and r is that plus the rate at which the waves that it mixes run through whole turns of mismatch.
 *
 * @param bytes of one field, of which a run holds about a dozen besides its samples
 */
public record CostForecast(double steps, long bytes) {

    /** An integrator with no tolerance is taken to resolve the mismatch, and to gain this nonlinear phase in a step. */
    private static final double USUAL_PHASE = 5e-3;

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
        List<Carrier> carriers = Carrier.of(plan);
        LightAccount account = LightAccount.of(plan, carriers);
        double input = power(account, carriers);
        plan.line().walk(stage -> {
            // Past a gain that may saturate the power is not known, and is taken as that of the input.
            double gain = power(account, carriers) / input;
            steps.accept(
                    stage instanceof Stage.Span span
                            ? steps(
                                    plan.method(),
                                    span,
                                    rates.computeIfAbsent(span.fiber(), fiber -> rates(plan, fiber, launched)),
                                    Double.isFinite(gain) ? gain : 1)
                            : 0);
            account.pass(stage);
            return steps.getCount() < MOST_PASSES;
        });
        long bytes = 2L * Double.BYTES * grid.points() * plan.line().components(launched.components());
        return Optional.of(new CostForecast(steps.getAverage() * plan.line().passes(), bytes));
    }

    private static double power(LightAccount account, List<Carrier> carriers) {
        return IntStream.range(0, carriers.size())
                .filter(k -> carriers.get(k).simulated())
                .mapToDouble(k -> Math.exp(account.reading().levels().get(k).logPower()))
                .sum();
    }

    private static MixingRates rates(Plan plan, FiberType fiber, Field launched) {
        FourierTransform transform = plan.fourier().transform(launched.points());
        Field spectrum = new Field(fiber.equation().components(), launched.points());
        for (int c = 0; c < Math.min(spectrum.components(), launched.components()); c++) {
            transform.toSpectrum(launched.component(c), spectrum.component(c));
        }
        return MixingRates.of(fiber.equation(), plan.grid(), plan.fourier(), transform, spectrum);
    }

    /** @param gain of the power, from the input to this span */
    private static double steps(Plan.Method method, Stage.Span span, MixingRates rates, double gain) {
        Values values = method.values();
        Optional<Refinement> refinement = method.integrator().refinement(values);
        Refinement.Control control = refinement.map(Refinement::control).orElse(Refinement.Control.STEP_SCALE);
        if (control == Refinement.Control.STEP_COUNT && (values.has(FixedSteps.STEPS) || values.has(FixedSteps.STEP))) {
            return FixedSteps.count(values, span.length());
        }

        int order = method.integrator().order(values);
        double loss = Math.max(1e-9, -span.logGain(0));
        double phase = gain * rates.strength() * span.length() * -Math.expm1(-loss) / loss;
        double turns = phase + (phase == 0 ? 0 : rates.mismatch() * span.length() / (2 * Math.PI));
        if (control != Refinement.Control.TOLERANCE) {
            return Math.max(1, turns + phase / USUAL_PHASE);
        }
        double factorial = IntStream.rangeClosed(1, order + 1).asDoubleStream().reduce(1, (a, b) -> a * b);
        double tolerance = values.number(refinement.orElseThrow().parameter());
        return Math.max(1, Math.pow(phase * Math.pow(turns, order) / (factorial * tolerance), 1.0 / (order + 1)));
    }

    /** Such as "of the order of 3000 steps, on a field of 0.13 MB". */
    public String describe() {
        return "of the order of " + Quantity.format(steps, 1) + " steps, on a field of "
                + Quantity.format(bytes / 1e6, 2) + " MB";
    }
}
