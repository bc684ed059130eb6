package org.kerrline.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Trial;

/**
 * A study as far as it got. It is immutable.
 *
 * @param rows in the order of the study, whichever ended first
 * @param complete whether nothing is left to run
 */
public record StudyOutcome(StudyPlan plan, RunStore store, List<Entry> rows, boolean complete) {
    /** One row of the table. A run that is still to be done has no record. */
    public record Entry(Trial trial, String key, Optional<RunRecord> run) {
        public boolean isDone() {
            return run.filter(known -> !known.isFailed()).isPresent();
        }

        public boolean isFailed() {
            return run.filter(RunRecord::isFailed).isPresent();
        }

        /** NaN unless the run is done and has such a value. */
        public double value(StudyMeasure measure) {
            return run.map(known -> measure.read(known.values())).orElse(Double.NaN);
        }
    }

    public StudyOutcome {
        rows = List.copyOf(rows);
    }

    public long finished() {
        return rows.stream().filter(row -> row.run.isPresent()).count();
    }

    public long failed() {
        return rows.stream().filter(Entry::isFailed).count();
    }

    /** Whether all runs failed, or one that a quadrature cannot do without. */
    public boolean hasNoResult() {
        return failed() == finished() || failed() > 0 && plan.hasNodes();
    }

    /** The best run of an optimisation so far. */
    public Optional<Entry> best() {
        if (plan.kind() != StudyPlan.Kind.OPTIMISE) {
            return Optional.empty();
        }
        StudyMeasure goal = plan.goal();
        return rows.stream()
                .filter(row -> !Double.isNaN(row.value(goal)))
                .min(Comparator.comparingDouble(row -> goal.cost(row.value(goal))));
    }

    /** Such as "12 of 30 runs, 1 failed". */
    public String describe() {
        String whole = plan.kind() == StudyPlan.Kind.OPTIMISE
                ? complete ? "" : " of at most " + plan.runs()
                : " of " + (long) plan.size();
        return finished()
                + whole
                + (plan.isGalerkin() ? " nodes" : " runs")
                + (failed() > 0 ? ", " + failed() + " failed" : "")
                + best().map(row -> ". Best: " + plan.goal().name() + " "
                                + plan.goal().format(row.value(plan.goal())))
                        .orElse("");
    }
}
