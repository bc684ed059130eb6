package org.kerrline.engine;

import static org.kerrline.engine.Richardson.ASYMPTOTIC;
import static org.kerrline.engine.Richardson.LEAST_RATIO;

import java.util.Optional;
import java.util.function.Function;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;

/**
 * Stands in for the error control that an integrator lacks, over one span. It runs the span on the side with other steps,
 * and estimates errors from the differences by Richardson's rule.
 */
final class StepTrials {

    /** An estimated error above this, summed over the spans, gets a warning. */
    static final double ACCEPTABLE = 1e-3;

    private static final long MOST_STEPS = 4_000_000;

    /** On the steps that Richardson's rule asks for. */
    private static final double MARGIN = 1.1;

    /** The same between two trials, where the rule has little to bridge. */
    private static final double NEAR_MARGIN = 1.02;

    private static final double MOST_FINAL_JUMP = 3;
    private static final double MOST_JUMP = 8;
    private static final double FIRST_JUMP = 1.45;
    private static final int MOST_FIRST_STEPS = 20_000;

    /** A run of the span; it has no output if it failed. */
    private record Trial(double setting, long steps, Optional<Field> output) {
        double distance(Field other) {
            return output.map(field -> field.relativeDistance(other))
                    .filter(Double::isFinite)
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    private final Values values;
    private final int order;
    private final Refinement refinement;
    private final Function<Values, Stepper> steppers;
    private final Field input;
    private final double length;
    private final Progress progress;
    private Optional<Trial> finest = Optional.empty();
    private String lastFailure = "";

    StepTrials(
            Plan.Method method,
            Refinement refinement,
            Function<Values, Stepper> steppers,
            Field input,
            double length,
            Progress progress) {
        values = method.values();
        order = method.integrator().order(values);
        this.refinement = refinement;
        this.steppers = steppers;
        this.input = input.copy();
        this.length = length;
        this.progress = progress;
    }

    /** Whether the user left the setting to the trials. */
    boolean isOpen() {
        return !values.has(refinement.parameter()) && !values.has(FixedSteps.STEP);
    }

    /**
     * The values for the real run, with a setting that meets the error per span.
     *
     * @param sections into which the span is cut, each of at least one step
     * @param resolving the steps that resolve all mixing in the span, from which to begin
     * @throws IntegrationException if no bearable number of steps will do
     */
    Values choose(int sections, double resolving) {
        double target = values.numberOr(FixedSteps.SPAN_ERROR, order == 1 ? 3e-4 : order == 2 ? 2e-5 : 1e-6);
        // A method of higher order samples N several times in a step.
        double guess = Math.min(MOST_FIRST_STEPS, Math.ceil(resolving / (order > 2 ? 3 : 1)));
        Trial coarse =
                run(countsSteps() ? Math.max(Math.max(sections, guess), refinement.coarsest()) : refinement.coarsest());
        if (countsSteps()
                && coarse.output
                        .filter(field -> !Double.isFinite(field.squaredNorm()))
                        .isPresent()) {
            requireFiniteFirstStep();
        }
        double jump = countsSteps() && coarse.setting == guess ? FIRST_JUMP : 2;
        while (true) {
            Trial fine = finer(coarse, jump);
            double distance = fine.output.map(coarse::distance).orElse(Double.POSITIVE_INFINITY);
            double error = Richardson.error(distance, (double) fine.steps / coarse.steps, order);
            // What would do may lie between the two, as long as the fine run can still judge it.
            double excess = (error + distance) / target;
            double between = excess <= 1 ? 1 : NEAR_MARGIN * Math.pow(excess, 1.0 / order);
            if (distance < ASYMPTOTIC && (excess <= 1 || between * LEAST_RATIO * coarse.steps <= fine.steps)) {
                finest = Optional.of(fine);
                return at(refinement.refine(coarse.setting, between, order));
            }
            double needed = MARGIN * Math.pow(error / target, 1.0 / order);
            if (progress.isCancelled() || distance < ASYMPTOTIC && needed <= MOST_FINAL_JUMP) {
                boolean again = needed <= 1 || progress.isCancelled();
                finest = Optional.of(again ? coarse : fine);
                return at(again ? fine.setting : refinement.refine(fine.setting, Math.max(needed, 1.5), order));
            }
            // Just past the resolving steps the error falls far faster than the order says, so no long jump is made
            // from there.
            jump = distance < ASYMPTOTIC && coarse.setting != guess ? Math.clamp(needed / 2, 2, MOST_JUMP) : 2;
            double next = refinement.refine(fine.setting, jump, order);
            double steps =
                    Math.max(fine.steps, countsSteps() ? fine.setting : 0) * (distance < ASYMPTOTIC ? needed : jump);
            if (steps > MOST_STEPS || !refinement.allows(next)) {
                throw new IntegrationException("even " + MOST_STEPS + " steps would not reach the error per span"
                        + lastFailure + ", so give the steps or choose another integrator");
            }
            coarse = fine;
        }
    }

    /** If the shortest step that will be tried makes NaN too, refining towards it would only waste hours. */
    private void requireFiniteFirstStep() {
        Stepper stepper = steppers.apply(at(MOST_STEPS));
        Field output = input.blank();
        stepper.start(input, length);
        stepper.fieldAt(stepper.step(), output);
        if (!Double.isFinite(output.squaredNorm())) {
            throw new IntegrationException("the integrator returns NaN or infinity however short its step");
        }
    }

    /** The relative error of the real run; 0 if the user has turned the check off. */
    double errorOf(Field output, long steps) {
        if (finest.isPresent()) {
            return errorBy(finest.get(), output, steps, order);
        }
        if (!values.isOn(FixedSteps.VERIFY)) {
            return 0;
        }
        double setting = countsSteps() ? FixedSteps.count(values, length) : values.number(refinement.parameter());
        Trial coarse = run(refinement.refine(setting, 0.5, order));
        if (steps >= LEAST_RATIO * coarse.steps) {
            // The coarse run may not follow a high order yet, so no more than the second is counted on.
            double error = errorBy(coarse, output, steps, Math.min(order, 2));
            if (error < ACCEPTABLE / 10) {
                return error;
            }
        }
        return errorBy(finer(new Trial(setting, steps, Optional.of(output)), 2), output, steps, order);
    }

    private static double errorBy(Trial other, Field output, long steps, int order) {
        return Richardson.error(other.distance(output), (double) steps / other.steps, order);
    }

    /**
     * A setting need not change the steps: sections or a weak nonlinearity may fix them. So it is refined until it does. A
     * count also changes its parity, since a Cayley factor of −1 makes all even counts of far too long steps agree.
     */
    private Trial finer(Trial coarse, double ratio) {
        double setting = refinement.refine(coarse.setting, ratio, order);
        Trial fine = run(countsSteps() && (setting - coarse.setting) % 2 == 0 ? setting + 1 : setting);
        while (fine.output.isPresent() && coarse.output.isPresent() && fine.steps < LEAST_RATIO * coarse.steps) {
            setting = refinement.refine(fine.setting, 2, order);
            if (!refinement.allows(setting)) {
                break;
            }
            fine = run(setting);
        }
        return fine;
    }

    private Trial run(double setting) {
        Stepper stepper = steppers.apply(at(setting));
        long steps = 0;
        try {
            stepper.start(input, length);
            for (double z = 0; z < length; z = stepper.step()) {
                if (progress.isCancelled() || ++steps > MOST_STEPS) {
                    return new Trial(setting, steps, Optional.empty());
                }
            }
            Field output = input.blank();
            stepper.fieldAt(length, output);
            lastFailure = "";
            return new Trial(setting, steps, Optional.of(output));
        } catch (IntegrationException failure) {
            lastFailure = " (" + failure.getMessage() + ")";
            return new Trial(setting, steps, Optional.empty());
        }
    }

    private boolean countsSteps() {
        return refinement.control() == Refinement.Control.STEP_COUNT;
    }

    private Values at(double setting) {
        return values.with(refinement.parameter(), setting);
    }
}
