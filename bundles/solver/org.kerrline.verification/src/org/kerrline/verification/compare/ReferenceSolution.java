package org.kerrline.verification.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kerrline.api.field.Field;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Richardson;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/**
 * Finds the output that errors are measured against: the exact solution, or else a converged run.
 *
 * @param uncertainty the estimated relative error of the field
 * @param warnings about the link itself
 */
record ReferenceSolution(Field field, String description, double uncertainty, List<Warning> warnings) {
    private static final double CONVERGED = 1e-9;
    /** Runs that differ by more than this say nothing about their errors. */
    private static final double USABLE = 1e-2;

    /** The exact field, if it holds to the end of the link. */
    static Optional<ReferenceSolution> exact(Plan plan) {
        return plan.launch()
                .solution()
                .filter(solution -> plan.line().distinct().allMatch(solution::holdsThrough))
                .map(solution -> new ReferenceSolution(
                        solution.at(plan.setup().length(), plan.grid()), "the exact solution", 0, List.of()));
    }

    /**
     * Refines one method until two runs agree or the time is up. The finer one is credited with no more than second order.
     *
     * @param notes is told why a run failed
     */
    static Optional<ReferenceSolution> converged(Plan plan, Series series, Progress deadline, Consumer<String> notes) {
        Optional<ReferenceSolution> best = Optional.empty();
        Optional<Result> coarse = Optional.empty();
        String failure = "";
        do {
            Result fine = Simulation.unsampled(plan.withMethod(series.method())).run(deadline);
            if (fine.status() != Result.Status.DONE) {
                failure = fine.failureMessage().isEmpty() ? failure : fine.failureMessage();
                continue;
            }
            if (coarse.isPresent()) {
                double distance =
                        coarse.get().last().field().relativeDistance(fine.last().field());
                double ratio = (double) fine.effort().steps()
                        / Math.max(1, coarse.get().effort().steps());
                boolean linear =
                        ratio <= 1 && fine.effort().steps() <= plan.line().passes();
                if (distance < USABLE && (ratio >= Richardson.LEAST_RATIO || linear)) {
                    double error = linear ? distance : Richardson.error(distance, ratio, 2);
                    String text =
                            series.label() + " with " + series.point(0, 0, 0).setting();
                    best = Optional.of(new ReferenceSolution(fine.last().field(), text, error, fine.warnings()));
                } else if (ratio < Richardson.LEAST_RATIO) {
                    continue;
                }
            }
            coarse = Optional.of(fine);
        } while (best.filter(found -> found.uncertainty <= CONVERGED).isEmpty()
                && !deadline.isCancelled()
                && series.refine(2.5));
        if (best.isEmpty() && coarse.isEmpty() && !failure.isEmpty()) {
            notes.accept(failure);
        }
        return best;
    }
}
