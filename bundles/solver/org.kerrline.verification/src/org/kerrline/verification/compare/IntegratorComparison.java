package org.kerrline.verification.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Richardson;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Comparison;
import org.kerrline.results.Result;

/**
 * Runs a link with every integrator that suits it, each more and more finely. The one that has had the least time goes
 * next, so all get an equal share of the limit. One thread runs it; any thread may ask for the result so far.
 */
public final class IntegratorComparison {
    public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(60);

    private static final double REFERENCE_SHARE = 0.4;
    /** No run may take more than this share of the limit. */
    private static final double RUN_SHARE = 0.15;
    /** A larger error is no approximation at all. */
    private static final double USELESS = 0.3;
    /** Nobody chooses an integrator by smaller errors than this. */
    private static final double FINE_ENOUGH = 1e-8;
    /** A run this short is repeated, since compiling and other threads distort it. */
    private static final double SHORT_SECONDS = 0.05;

    /** A series of runs, with what it has cost and reached. */
    private static final class Candidate {
        private final Series series;
        private double spent;
        private double error = Double.POSITIVE_INFINITY;
        private long steps;
        private int stalls;
        private String failure = "";

        Candidate(Series series) {
            this.series = series;
        }
    }

    private final Plan plan;
    private final List<Integrator> integrators;
    private final double limit;
    private final List<Comparison.Point> points = new CopyOnWriteArrayList<>();
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Optional<ReferenceSolution> solution = Optional.empty();
    private volatile Result.Status status = Result.Status.RUNNING;
    private long started;

    /** @param limit for the whole comparison; it is overrun by one step at most */
    public IntegratorComparison(Plan plan, List<Integrator> integrators, Duration limit) {
        this.plan = plan;
        this.integrators = List.copyOf(integrators);
        this.limit = limit.toMillis() * 1e-3;
    }

    /**
     * @param listener gets each point as it is measured, on the calling thread
     * @param cancelled is asked between steps
     */
    public Comparison run(Consumer<Comparison.Point> listener, BooleanSupplier cancelled) {
        started = System.nanoTime();
        solution = ReferenceSolution.exact(plan).or(() -> converge(cancelled));
        solution.ifPresent(found -> measureAll(found, listener, cancelled));
        if (solution.isEmpty() && notes.isEmpty() && !cancelled.getAsBoolean()) {
            notes.add("No reference converged in " + Quantity.format(REFERENCE_SHARE * limit, 2)
                    + " s. Allow more time, or shorten the link.");
        }
        status = cancelled.getAsBoolean()
                ? Result.Status.CANCELLED
                : points.isEmpty() ? Result.Status.FAILED : Result.Status.DONE;
        return result();
    }

    public Comparison result() {
        Result.Status now = status;
        Optional<ReferenceSolution> known = solution;
        return new Comparison(
                plan.setup().name(),
                now,
                known.map(ReferenceSolution::description).orElse(""),
                known.map(ReferenceSolution::uncertainty).orElse(Double.NaN),
                points,
                notes);
    }

    /**
     * The reference comes from a method of the highest order in space. Among those it is one of the highest order that controls
     * its error; the link's own if it is one.
     */
    private Optional<ReferenceSolution> converge(BooleanSupplier cancelled) {
        return Series.suiting(plan, integrators).stream()
                .max(Comparator.comparingInt((Series series) -> series.orderInSpace(plan.grid()))
                        .thenComparing(Series::controlsError)
                        .thenComparingInt(Series::order)
                        .thenComparing(series ->
                                series.method().integrator() == plan.method().integrator()))
                .flatMap(series -> ReferenceSolution.converged(
                        plan, series, until(REFERENCE_SHARE * limit, cancelled), notes::add));
    }

    private void measureAll(
            ReferenceSolution reference, Consumer<Comparison.Point> listener, BooleanSupplier cancelled) {
        if (!plan.grid().isPeriodic() && reference.uncertainty() > 0) {
            notes.add(
                    "Between walls each method has an error in space of its own, and that of the reference is not known. With an exact formula as the source, all are measured alike.");
        }
        reference.warnings().forEach(warning -> notes.add(warning.message()));
        List<Candidate> all =
                Series.suiting(plan, integrators).stream().map(Candidate::new).toList();
        List<Candidate> running = new ArrayList<>(all);
        while (!running.isEmpty() && elapsed() < limit && !cancelled.getAsBoolean()) {
            Candidate next = Collections.min(running, Comparator.comparingDouble(candidate -> candidate.spent));
            if (!advance(next, reference, listener, cancelled)) {
                running.remove(next);
            }
        }
        for (Candidate candidate : all) {
            if (candidate.error > USELESS && !cancelled.getAsBoolean()) {
                notes.add((candidate.series.label() + " came nowhere near the reference in its time. "
                                + candidate.failure)
                        .strip());
            }
        }
    }

    /** Makes the next run of a series, and tells whether a further one is worth it. */
    private boolean advance(
            Candidate candidate,
            ReferenceSolution reference,
            Consumer<Comparison.Point> listener,
            BooleanSupplier cancelled) {
        double begun = elapsed();
        Plan variant = plan.withMethod(candidate.series.method());
        Progress deadline = until(Math.min(limit, begun + RUN_SHARE * limit), cancelled);
        Result result = Simulation.unsampled(variant).run(deadline);
        double seconds = result.effort().seconds();
        boolean done = result.status() == Result.Status.DONE;
        double error = done ? result.last().field().relativeDistance(reference.field()) : Double.POSITIVE_INFINITY;
        long steps = result.effort().steps();
        candidate.failure = done ? "" : result.failureMessage();
        double floor = 3 * reference.uncertainty();
        if (error <= USELESS && steps != candidate.steps && (error >= floor || candidate.error > USELESS)) {
            for (int repeat = 0;
                    repeat < 2
                            && (seconds < SHORT_SECONDS
                                    || repeat == 0 && candidate.error > USELESS && seconds < limit / 100);
                    repeat++) {
                Result again = Simulation.unsampled(variant).run(deadline);
                seconds = again.status() == Result.Status.DONE
                        ? Math.min(seconds, again.effort().seconds())
                        : seconds;
            }
            Comparison.Point point = candidate.series.point(steps, seconds, Math.max(error, reference.uncertainty()));
            points.add(point);
            listener.accept(point);
        }
        // An error that more steps no longer lower is that of the grid or the window.
        boolean stalled =
                error < 1e-3 && steps > Richardson.LEAST_RATIO * candidate.steps && error > 0.9 * candidate.error;
        candidate.stalls = stalled ? candidate.stalls + 1 : 0;
        candidate.steps = error <= USELESS ? steps : 0;
        candidate.error = Math.min(candidate.error, error);
        candidate.spent += elapsed() - begun;
        return result.status() != Result.Status.CANCELLED
                && error > Math.max(FINE_ENOUGH, floor)
                && candidate.stalls < 2
                && 2 * seconds < RUN_SHARE * limit
                && candidate.series.refine(error > USELESS || candidate.series.order() == 1 ? 4 : 2);
    }

    private Progress until(double seconds, BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return elapsed() > seconds || cancelled.getAsBoolean();
            }
        };
    }

    private double elapsed() {
        return (System.nanoTime() - started) * 1e-9;
    }
}
