package org.kerrline.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.metric.Metric;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Watchdog;
import org.kerrline.engine.plan.Plan;
import org.kerrline.planner.Planning;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.study.chaos.ChaosBasis;
import org.kerrline.study.chaos.Galerkin;
import org.kerrline.study.plan.BoundMetric;
import org.kerrline.study.plan.Checksums;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.plan.Variants;
import org.kerrline.verification.CheckedRun;

/**
 * Computes the runs of a study that its folder lacks, and stores each run as it ends. One thread runs it; any thread may ask for the outcome
 * so far, or cancel it.
 */
public final class StudyRun {

    private final StudyPlan plan;
    private final Path folder;
    private final RunStore store;
    private final Fingerprints fingerprints;
    private final Set<Metric.Needs> needs;
    private final List<BoundMetric> metrics;
    private final Checksums checksums = new Checksums();
    private final List<StudyOutcome.Entry> rows = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger computed = new AtomicInteger();
    private volatile boolean cancelled;
    private volatile boolean complete;
    private volatile boolean retries;

    /** The run that ended last. The next takes over its steps up to the first element that differs, which changes no bit of a result. */
    private volatile Optional<CheckedRun> neighbour = Optional.empty();

    private final Progress progress = new Progress() {
        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    };

    public StudyRun(StudyPlan plan, Path folder) {
        this.plan = plan;
        this.folder = folder;
        fingerprints = new Fingerprints(plan.variants());
        store = RunStore.in(folder, fingerprints.build());
        needs = plan.needs();
        metrics = plan.metrics();
    }

    /** Where the study of a link file is kept unless another place is named. */
    public static Path folderOf(Path link) {
        return link.resolveSibling(String.valueOf(link.getFileName()).replaceFirst("\\.link$", "") + ".study");
    }

    /** Runs to the end or a cancel. */
    public StudyOutcome run(Resources resources) throws IOException {
        return run(resources, _ -> true);
    }

    /** Does only some of the rows, by their indices. Those of a coupled study cannot be done apart. */
    public StudyOutcome run(Resources resources, IntPredicate wanted) throws IOException {
        RunPool pool = new RunPool(resources);
        return walk(trials -> {
            int first = rows.size();
            List<Integer> missing = lookUp(trials, wanted);
            if (plan.isGalerkin()) {
                solveCoupled(missing, pool);
            } else {
                pool.forEach(missing.size(), k -> solve(missing.get(k), pool));
                neighbour = Optional.empty();
            }
            return List.copyOf(rows.subList(first, rows.size()));
        });
    }

    /** What is stored, with nothing run. */
    public StudyOutcome gather() throws IOException {
        return walk(trials -> {
            int first = rows.size();
            lookUp(trials, _ -> true);
            return List.copyOf(rows.subList(first, rows.size()));
        });
    }

    /** Removes the records of failed runs, so that they are tried again. */
    public void forgetFailures() throws IOException {
        retries = true;
        try {
            gather();
        } finally {
            retries = false;
        }
    }

    /** The runs under way end after their steps, and are not stored. */
    public void cancel() {
        cancelled = true;
    }

    public StudyOutcome outcome() {
        synchronized (rows) {
            return new StudyOutcome(plan, store, rows, complete);
        }
    }

    /** How many runs were done here, and not found in the folder. */
    public int computed() {
        return computed.get();
    }

    /** Tells one study from another: it changes with any run that the study begins with, and with what it asks of them. */
    public String identity() {
        // A job that release 0.1.0 submitted keeps its identity.
        String further = metrics.stream()
                .map(BoundMetric::key)
                .filter(key -> !RunStore.isUnlisted(key))
                .map(key -> " " + key)
                .sorted()
                .collect(Collectors.joining());
        return Checksums.digest(Stream.concat(
                        Stream.of(needs + " " + plan.keepsFields() + " " + plan.runs() + further),
                        outcome().rows().stream()
                                .limit(plan.kind() == StudyPlan.Kind.OPTIMISE ? 2 : Long.MAX_VALUE)
                                .map(StudyOutcome.Entry::key))
                .toList());
    }

    private StudyOutcome walk(Optimiser.Runner runner) throws IOException {
        RunStore.requireKnownFormat(folder);
        requireSameMetricFiles();
        complete = false;
        rows.clear();
        complete = plan.kind() == StudyPlan.Kind.OPTIMISE
                ? new Optimiser(plan, runner).run()
                : runner.run(plan.trials()).stream().allMatch(row -> row.run().isPresent());
        return outcome();
    }

    private void requireSameMetricFiles() throws IOException {
        for (BoundMetric metric : metrics) {
            if (!metric.files().entrySet().stream()
                    .allMatch(file -> checksums.content(file.getKey()).equals(file.getValue()))) {
                throw new IOException("a file that the measure " + metric.id()
                        + " reads has changed meanwhile. Start the study again.");
            }
        }
    }

    private String purpose() {
        return needs.contains(Metric.Needs.FIELD) ? "run" : "budget";
    }

    /** Adds a row for each trial, and returns the indices of those that are wanted and not stored. */
    private List<Integer> lookUp(List<Trial> trials, IntPredicate wanted) throws IOException {
        // A node of the Galerkin method depends on all the others.
        String purpose = plan.isGalerkin()
                ? Checksums.digest(trials.stream()
                        .map(trial -> fingerprints.of(trial, "galerkin"))
                        .toList())
                : purpose();
        List<Integer> missing = new ArrayList<>();
        for (Trial trial : trials) {
            int index = rows.size();
            boolean sought = plan.isCoupled() || wanted.test(index);
            String key = sought ? fingerprints.of(trial, purpose) : "";
            Optional<RunRecord> run = sought
                    ? store.read(key).filter(known -> suffices(known, key)).map(known -> known.seenBy(metrics))
                    : Optional.empty();
            if (retries && run.filter(RunRecord::isFailed).isPresent()) {
                store.forget(key);
            }
            rows.add(new StudyOutcome.Entry(trial, key, run));
            if (sought && run.isEmpty()) {
                missing.add(index);
            }
        }
        return missing;
    }

    private boolean suffices(RunRecord run, String key) {
        return run.isFailed() || run.holds(metrics) && (!plan.keepsFields() || store.hasField(key));
    }

    private void solve(int index, RunPool pool) throws IOException {
        if (cancelled) {
            return;
        }
        StudyOutcome.Entry row = rows.get(index);
        Planning planning = plan.variants().plan(row.trial());
        Optional<Solved> solved = Optional.of(Solved.failed(Failure.ofLink(Variants.errors(planning))));
        if (planning.plan().isPresent()) {
            Plan link = planning.plan().get();
            solved = pool.within(RunPool.bytesOf(link), () -> guarded(() -> simulate(link)));
            // Whether the memory ran out must not depend on what else was running.
            if (solved.filter(Solved::lackedMemory).isPresent()) {
                solved = pool.within(Long.MAX_VALUE, () -> guarded(() -> simulate(link)));
            }
        }
        if (!fingerprints.of(row.trial(), purpose()).equals(row.key())) {
            throw new IOException("a file that the link reads has changed meanwhile. Start the study again.");
        }
        if (solved.isPresent()) {
            keep(index, solved.get());
        }
    }

    /** A run that has ended, with its result if the output is to be stored. */
    private record Solved(RunRecord run, Optional<Result> kept, boolean lackedMemory) {
        static Solved failed(Failure failure) {
            return new Solved(
                    RunRecord.failed(failure.message()), Optional.empty(), failure.kind() == Failure.Kind.MEMORY);
        }
    }

    private Solved simulate(Plan link) {
        if (!needs.contains(Metric.Needs.FIELD)) {
            return new Solved(Measurer.measure(plan, link, Optional.empty()), Optional.empty(), false);
        }
        CheckedRun run = CheckedRun.withCheckpoints(link);
        neighbour.ifPresent(run::reuse);
        Result result = run.run(progress);
        neighbour = Optional.of(run);
        return measured(run.plan(), result);
    }

    private Solved measured(Plan link, Result result) {
        if (result.failure().isPresent()) {
            return Solved.failed(result.failure().get());
        }
        RunRecord run = Measurer.measure(plan, link, Optional.of(result));
        return new Solved(run, Optional.of(result).filter(_ -> plan.keepsFields() && !run.isFailed()), false);
    }

    /** Returns nothing after a cancel, even if a plug-in hangs. A fault fails this run alone. */
    private Optional<Solved> guarded(Supplier<Solved> work) {
        return Watchdog.run(
                        () -> {
                            try {
                                return work.get();
                            } catch (RuntimeException
                                    | OutOfMemoryError
                                    | LinkageError
                                    | AssertionError
                                    | StackOverflowError fault) {
                                return Solved.failed(FaultAttribution.of(
                                        fault, plan.variants().catalog().contributions()));
                            }
                        },
                        () -> cancelled)
                .filter(_ -> !cancelled);
    }

    private void keep(int index, Solved solved) throws IOException {
        StudyOutcome.Entry row = rows.get(index);
        requireSameMetricFiles();
        RunRecord stored = store.write(row.key(), solved.run(), solved.kept()).seenBy(metrics);
        rows.set(index, new StudyOutcome.Entry(row.trial(), row.key(), Optional.of(stored)));
        computed.incrementAndGet();
    }

    private void solveCoupled(List<Integer> missing, RunPool pool) throws IOException {
        if (missing.isEmpty()) {
            return;
        }
        List<Planning> plannings =
                plan.trials().stream().map(plan.variants()::plan).toList();
        Optional<Solved> solved = plannings.stream()
                .filter(planning -> planning.plan().isEmpty())
                .findFirst()
                .map(planning -> Solved.failed(
                        Failure.ofLink("The link cannot run at one of the nodes. " + Variants.errors(planning))));
        List<Plan> links =
                plannings.stream().flatMap(planning -> planning.plan().stream()).toList();
        AtomicReference<Optional<Galerkin>> solution = new AtomicReference<>(Optional.empty());
        if (solved.isEmpty()) {
            solved = guarded(() -> {
                Galerkin galerkin = new Galerkin(
                        links,
                        new ChaosBasis(plan.variables().size(), plan.order()),
                        plan.quadrature(),
                        plan.variants().catalog());
                galerkin.run(progress);
                solution.set(Optional.of(galerkin));
                return measured(links.getFirst(), galerkin.result(0));
            });
        }
        Optional<Solved> first = solved;
        pool.forEach(first.isEmpty() ? 0 : missing.size(), k -> {
            int node = missing.get(k);
            Optional<Solved> own = solution.get()
                    .map(galerkin -> guarded(() -> measured(links.get(node), galerkin.result(node))))
                    .orElse(first);
            if (own.isPresent()) {
                keep(node, own.get());
            }
        });
    }
}
