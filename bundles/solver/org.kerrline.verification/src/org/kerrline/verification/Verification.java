package org.kerrline.verification;

import static org.kerrline.engine.Richardson.ASYMPTOTIC;
import static org.kerrline.engine.Richardson.LEAST_RATIO;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.Richardson;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;

/**
 * Refines a run until a second solution shows that it is accurate enough. Runs seldom follow their order p exactly,
 * so {@link Richardson}'s rule is used with caution: p is at most 3, and no more than earlier runs have shown,
 * r is at most 2.5, and the result is raised by a quarter.
 */
final class Verification {

    /** Runs a link. The samples along it are wanted only of a run that may become the result. */
    @FunctionalInterface
    interface Solver {
        Result solve(Plan plan, boolean sampled, String purpose);
    }

    /**
     * @param error empty if no second solution could be had
     * @param shortfall why the accuracy was not reached; empty if it was
     */
    record Outcome(Result result, Plan plan, OptionalDouble error, String shortfall) {}

    /** Adaptive steps and nonlinear gain keep a fourth-order method from showing its full order. */
    private static final double HIGHEST_ORDER = 3;

    /** Over a wider ratio of steps the coarser run may not follow the order, so the rule would divide by too much. */
    private static final double LARGEST_RATIO = 2.5;

    /** The estimate is raised by this factor, since the rule holds only in the limit of short steps. */
    private static final double SAFETY = 1.25;

    /** Refinement aims so far below the accuracy, since just missing it costs a whole further run. */
    private static final double AIM_BELOW = 1.3;

    /** Above {@link Richardson#LEAST_RATIO}, since adaptive steps follow their setting only roughly. */
    private static final double LEAST_GROWTH = 1.6;

    /** Bounds the cost of a wrong prediction. */
    private static final double MOST_GROWTH_AT_ONCE = 8;

    /** Below this order, refining has stopped paying: round-off or chaos rules. */
    private static final double STALLED = 0.6;

    private static final int MOST_STALLS = 3;
    private static final int MOST_RUNS = 16;

    /** It gives up before a run that would take both so many times the first one's steps, and so many steps times points. */
    private static final double MOST_GROWTH = 300;

    private static final double MOST_WORK = 2e9;

    private final Plan plan;
    private final double accuracy;
    private final Solver solver;
    private final Result first;
    private AccuracySetting accuracySetting;
    private Plan.Method bestMethod;
    private Result best;
    private double error = Double.NaN;
    private double lastDistance = Double.NaN;
    private double lastRatio = Double.NaN;
    private int stalls;

    /** @param first the finished run of the plan at that setting */
    Verification(Plan plan, AccuracySetting accuracySetting, Result first, double accuracy, Solver solver) {
        this.plan = plan;
        this.accuracySetting = accuracySetting;
        this.accuracy = accuracy;
        this.solver = solver;
        best = first;
        bestMethod = accuracySetting.method();
        this.first = first;
    }

    Outcome run() {
        String shortfall = refine();
        return new Outcome(
                best,
                plan.withMethod(bestMethod),
                Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error),
                shortfall);
    }

    private String refine() {
        // A rougher run is the cheapest second solution, and often settles it.
        accuracySetting
                .refined(0.5)
                .map(rough -> solver.solve(plan.withMethod(rough.method()), false, "Verifying"))
                .filter(rough -> rough.status() == Result.Status.DONE && ratio(rough, best) >= LEAST_RATIO)
                .ifPresent(rough -> judge(rough, best));
        double ratio = nextRatio();
        for (int runs = 0; !(error <= accuracy); runs++) {
            double steps = best.effort().steps() * Math.pow(error / accuracy, 1.0 / accuracySetting.order());
            if (isTooCostly(steps, first, plan)) {
                return "It would take about " + Quantity.format(steps, 1) + " steps of "
                        + plan.setup().integrator() + ". Ask for less"
                        + (accuracySetting.order() < 4 ? ", or choose an integrator of higher order." : ".");
            }
            Optional<AccuracySetting> finer = accuracySetting.refined(ratio);
            if (finer.isEmpty() || stalls >= MOST_STALLS || runs >= MOST_RUNS) {
                return finer.isEmpty()
                        ? "The " + accuracySetting.parameter() + " of "
                                + plan.setup().integrator() + " is at the end of its range. Ask for less."
                        : "Shorter steps no longer help: round-off is reached, or the link magnifies every error. Ask for less.";
            }
            accuracySetting = finer.get();
            Result fine = solver.solve(plan.withMethod(accuracySetting.method()), true, "Refining");
            if (fine.status() != Result.Status.DONE) {
                return interruption(fine);
            }
            // Waveplates, or a weak nonlinearity, may fix the steps whatever the setting. Two such runs prove
            // nothing, so they are compared only once the setting is at the end of its range.
            boolean alike = ratio(best, fine) < LEAST_RATIO;
            if (!alike || accuracySetting.refined(2).isEmpty()) {
                judge(best, fine);
                best = fine;
                bestMethod = accuracySetting.method();
            }
            ratio = alike ? 2 * LARGEST_RATIO : nextRatio();
        }
        return "";
    }

    static boolean isTooCostly(double steps, Result first, Plan plan) {
        return steps > MOST_GROWTH * Math.max(1, first.effort().steps())
                && steps * plan.grid().points() > MOST_WORK;
    }

    /** Why a finer run did not come to its end; empty if it did. */
    static String interruption(Result fine) {
        return switch (fine.status()) {
            case DONE -> "";
            case FAILED -> "With shorter steps it failed. " + fine.failureMessage();
            case CANCELLED, RUNNING -> "The run was stopped before that.";
        };
    }

    private static double ratio(Result coarse, Result fine) {
        return (double) fine.effort().steps() / Math.max(1, coarse.effort().steps());
    }

    private void judge(Result coarse, Result fine) {
        double distance = coarse.last().field().relativeDistance(fine.last().field());
        double ratio = ratio(coarse, fine);
        double order = Math.min(accuracySetting.order(), HIGHEST_ORDER);
        if (lastDistance > 0 && lastRatio >= LEAST_RATIO) {
            order = Math.min(order, Math.log(lastDistance / distance) / Math.log(lastRatio));
        }
        stalls = order < STALLED ? stalls + 1 : 0;
        boolean credited = distance < ASYMPTOTIC && order >= STALLED && ratio >= LEAST_RATIO;
        double roundOff = 4 * Math.ulp(1.0) * Math.sqrt(fine.effort().steps() + 1.0);
        error = Math.max(
                roundOff,
                SAFETY * (credited ? Richardson.error(distance, Math.min(ratio, LARGEST_RATIO), order) : distance));
        lastDistance = distance;
        lastRatio = ratio;
    }

    /**
     * The steps of the next run over those of the best so far. A run with r times the steps of one that errs by E differs from
     * it by about E, and so is credited with SAFETY · E/(rᵖ − 1). That meets the accuracy X from r = (SAFETY · E/X + 1)^(1/p).
     */
    private double nextRatio() {
        if (!(error < ASYMPTOTIC)) {
            return 2;
        }
        double order = Math.min(accuracySetting.order(), HIGHEST_ORDER);
        // E/X. The estimate of E took a lower order than the method has, and is too high by about this power of r.
        double excess =
                error / accuracy / Math.pow(Math.min(lastRatio, LARGEST_RATIO), accuracySetting.order() - order);
        double finishing = Math.pow(AIM_BELOW * SAFETY * excess + 1, 1 / order);
        // No ratio is credited beyond the largest. Up to a tenth past it, trying is still cheaper than two runs.
        if (finishing <= 1.1 * LARGEST_RATIO) {
            return Math.clamp(finishing, LEAST_GROWTH, 1.05 * LARGEST_RATIO);
        }
        return approachingRatio(excess, order);
    }

    /** Where one run cannot finish: to an error from which one more, with twice the steps, can. */
    private double approachingRatio(double excess, double order) {
        double reduction = excess / (Math.pow(2, order) - 1) * AIM_BELOW * SAFETY;
        return Math.clamp(Math.pow(reduction, 1.0 / accuracySetting.order()), LEAST_GROWTH, MOST_GROWTH_AT_ONCE);
    }
}
