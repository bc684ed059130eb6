package org.kerrline.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.random.SobolSequenceGenerator;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Trial;

/**
 * Seeks the best values within bounds. It scans the link's own values and a Sobol sequence, all at once, so as not to settle
 * in the nearest dip. It then refines the best of them by Brent's method, or for several variables by Powell's BOBYQA. Its
 * course depends on the results alone, so replaying stored runs resumes it.
 */
final class Optimiser {
    /** The refinement ends at this precision, as a share of each range. */
    private static final double TOLERANCE = 1e-4;

    private static final double FIRST_RADIUS = 0.15;
    private static final int SCAN_PER_VARIABLE = 8;

    /** Does runs. One that was not done, as after a cancel, has no record. */
    @FunctionalInterface
    interface Runner {
        List<StudyOutcome.Entry> run(List<Trial> trials) throws IOException;
    }

    /** Thrown to end the optimiser of Hipparchus early. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean complete;

        Stop(boolean complete) {
            this.complete = complete;
        }
    }

    private final StudyPlan plan;
    private final Runner runner;
    private final Map<Trial, Double> costs = new HashMap<>();

    Optimiser(StudyPlan plan, Runner runner) {
        this.plan = plan;
        this.runner = runner;
    }

    /** @return whether it converged or used up its runs, and was not broken off */
    boolean run() throws IOException {
        int count = plan.variables().size();
        List<double[]> scan = new ArrayList<>();
        scan.add(plan.variables().stream()
                .mapToDouble(variable -> variable.share(variable.centre()))
                .toArray());
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(count);
        Stream.generate(sequence::nextVector)
                .limit(Math.min(SCAN_PER_VARIABLE * count, plan.runs() / 2))
                .forEach(scan::add);
        try {
            learn(scan);
            DoubleSummaryStatistics known = costs.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (known.getCount() > 0) {
                // A run with no value counts as worse than any seen, but finite, which a quadratic model can bear.
                double penalty = known.getMax()
                        + Math.max(
                                known.getMax() - known.getMin(), 1e-3 * Math.abs(known.getMax()) + Double.MIN_NORMAL);
                refine(scan, place -> cost(place, penalty));
            }
            return true;
        } catch (Stop stop) {
            return stop.complete;
        } catch (MathIllegalStateException flat) {
            // BOBYQA ends so when no step lowers its model, as on a plateau.
            return true;
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        }
    }

    private void refine(List<double[]> scan, MultivariateFunction cost) {
        double[] start =
                scan.stream().min(Comparator.comparingDouble(cost::value)).orElseThrow();
        int count = start.length;
        MaxEval most = new MaxEval(10 * plan.runs());
        if (count == 1) {
            double low = scan.stream()
                    .mapToDouble(place -> place[0])
                    .filter(x -> x < start[0] - TOLERANCE)
                    .max()
                    .orElse(0);
            double high = scan.stream()
                    .mapToDouble(place -> place[0])
                    .filter(x -> x > start[0] + TOLERANCE)
                    .min()
                    .orElse(1);
            // Brent's method never reaches the ends of its interval, and the best may lie on a bound.
            cost.value(new double[] {high});
            new BrentOptimizer(1e-12, TOLERANCE / 2)
                    .optimize(
                            most,
                            GoalType.MINIMIZE,
                            new UnivariateObjectiveFunction(x -> cost.value(new double[] {x})),
                            new SearchInterval(low, high, start[0]));
            return;
        }
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        new BOBYQAOptimizer(2 * count + 1, FIRST_RADIUS, TOLERANCE)
                .optimize(
                        most,
                        GoalType.MINIMIZE,
                        new ObjectiveFunction(cost),
                        new InitialGuess(start),
                        new SimpleBounds(new double[count], ones));
    }

    private double cost(double[] place, double penalty) {
        learn(List.of(place));
        double cost = costs.getOrDefault(trial(place), penalty);
        return Double.isFinite(cost) ? cost : penalty;
    }

    private Trial trial(double[] place) {
        return new Trial(IntStream.range(0, place.length)
                .mapToObj(k -> plan.variables().get(k).at(place[k]))
                .toList());
    }

    private void learn(List<double[]> places) {
        List<Trial> trials = places.stream()
                .map(this::trial)
                .filter(trial -> !costs.containsKey(trial))
                .distinct()
                .toList();
        if (costs.size() + trials.size() > plan.runs()) {
            throw new Stop(true);
        }
        try {
            for (StudyOutcome.Entry row : runner.run(trials)) {
                if (row.run().isEmpty()) {
                    throw new Stop(false);
                }
                costs.put(row.trial(), plan.goal().cost(row.value(plan.goal())));
            }
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }
}
