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

    /** The steps that Richardson's rule predicts beyond the finest trial are raised by this factor, as it extrapolates. */
    private static final double EXTRAPOLATION_MARGIN = 1.1;

    /** A prediction that lies between two trials is an interpolation, and needs less. */
    private static final double INTERPOLATION_MARGIN = 1.02;

    /** The rule is trusted for up to this many times the steps of the finest trial. Beyond that, another trial is made. */
    private static final double MOST_EXTRAPOLATION = 3;

    /** A trial has at most this many times the steps of the one before, which bounds the cost of a wrong prediction. */
    private static final double MOST_GROWTH = 8;

    /**
     * The second trial over a first that already resolves the mixing. The answer is then near, so this is just above
     * {@link Richardson#LEAST_RATIO}, the least at which two runs can be compared.
     */
    private static final double GROWTH_FROM_RESOLVING = 1.45;

    /** The first trial has no more steps, since light in the far tails can ask for any number. */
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
    /** The trial against which the real run's error is measured. */
    private Optional<Trial> comparison = Optional.empty();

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
    static boolean isOpen(Values values, Refinement refinement) {
        return !values.has(refinement.parameter()) && !values.has(FixedSteps.STEP);
    }

    /**
     * The values for the real run, with a setting that meets the error per span. Trials grow until two of them differ by a
     * distance d small enough for Richardson's rule: with r times the steps, the finer errs by e = d/(rᵖ − 1), and the coarser
     * by d + e. A run then needs (its error/target)^(1/p) times the steps of either.
     *
     * @param sections into which the span is cut, each of at least one step
     * @param resolving the steps that resolve all mixing in the span, from which to begin
     * @param share of the error per span that this length of fiber is allowed
     * @throws IntegrationException if no bearable number of steps will do
     */
    Values choose(int sections, double resolving, double share) {
        // Methods of low order would take too long over the error that a fourth-order one reaches easily.
        double target = share * values.numberOr(FixedSteps.SPAN_ERROR, order == 1 ? 3e-4 : order == 2 ? 2e-5 : 1e-6);
        // A method of higher order samples N several times in a step.
        double guess = Math.min(MOST_FIRST_STEPS, Math.ceil(resolving / (order > 2 ? 3 : 1)));
        Trial coarse = firstTrial(Math.max(sections, guess));
        double growth = countsSteps() && coarse.setting == guess ? GROWTH_FROM_RESOLVING : 2;
        while (true) {
            Pair pair = compare(coarse, finer(coarse, growth), target);
            Optional<Values> chosen = interpolate(pair, target).or(() -> extrapolate(pair));
            if (chosen.isPresent()) {
                return chosen.get();
            }
            // Aim at half of what is predicted, so that the next pair can extrapolate. Just past the resolving steps
            // the
            // error falls far faster than the order says, so the prediction is not followed from there.
            growth = pair.isAsymptotic() && coarse.setting != guess ? Math.clamp(pair.needed / 2, 2, MOST_GROWTH) : 2;
            requireBearable(pair, growth);
            coarse = pair.fine;
        }
    }

    /**
     * Two trials.
     *
     * @param error of the finer
     * @param needed the steps that would meet the target, over those of the finer
     */
    private record Pair(Trial coarse, Trial fine, double distance, double error, double needed) {
        boolean isAsymptotic() {
            return distance < ASYMPTOTIC;
        }
    }

    private Trial firstTrial(double steps) {
        Trial first = run(countsSteps() ? Math.max(steps, refinement.coarsest()) : refinement.coarsest());
        if (countsSteps()
                && first.output
                        .filter(field -> !Double.isFinite(field.squaredNorm()))
                        .isPresent()) {
            requireFiniteFirstStep();
        }
        return first;
    }

    private Pair compare(Trial coarse, Trial fine, double target) {
        double distance = fine.output.map(coarse::distance).orElse(Double.POSITIVE_INFINITY);
        double error = Richardson.error(distance, (double) fine.steps / coarse.steps, order);
        return new Pair(coarse, fine, distance, error, EXTRAPOLATION_MARGIN * Math.pow(error / target, 1.0 / order));
    }

    /** A setting from the coarser trial on, if that leaves the finer enough of a lead to measure the real run's error. */
    private Optional<Values> interpolate(Pair pair, double target) {
        double excess = (pair.error + pair.distance) / target;
        double ratio = excess <= 1 ? 1 : INTERPOLATION_MARGIN * Math.pow(excess, 1.0 / order);
        if (!pair.isAsymptotic() || excess > 1 && ratio * LEAST_RATIO * pair.coarse.steps > pair.fine.steps) {
            return Optional.empty();
        }
        comparison = Optional.of(pair.fine);
        return Optional.of(at(refinement.refine(pair.coarse.setting, ratio, order)));
    }

    /** The finer trial's setting if that meets the target, or else one far enough beyond it for the two to be compared. */
    private Optional<Values> extrapolate(Pair pair) {
        if (!progress.isCancelled() && !(pair.isAsymptotic() && pair.needed <= MOST_EXTRAPOLATION)) {
            return Optional.empty();
        }
        boolean suffices = pair.needed <= 1 || progress.isCancelled();
        comparison = Optional.of(suffices ? pair.coarse : pair.fine);
        return Optional.of(at(
                suffices
                        ? pair.fine.setting
                        : refinement.refine(pair.fine.setting, Math.max(pair.needed, 1.5), order)));
    }

    private void requireBearable(Pair pair, double growth) {
        double steps = Math.max(pair.fine.steps, countsSteps() ? pair.fine.setting : 0)
                * (pair.isAsymptotic() ? pair.needed : growth);
        if (steps > MOST_STEPS || !refinement.allows(refinement.refine(pair.fine.setting, growth, order))) {
            throw new IntegrationException("even " + MOST_STEPS + " steps would not reach the error per span"
                    + lastFailure + ", so give the steps or choose another integrator");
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
        if (comparison.isPresent()) {
            return errorBy(comparison.get(), output, steps, order);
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
