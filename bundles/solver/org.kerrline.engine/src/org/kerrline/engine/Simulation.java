package org.kerrline.engine;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.parameter.Measure;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.numerics.Cores;
import org.kerrline.results.Effort;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.results.Warning;

/** One run of a plan. One thread runs it; any thread may ask for the result so far. */
public final class Simulation {

    /** The most that the samples of a run take, beyond its input and output. */
    public static final long SAMPLE_BYTES = 256L << 20;

    /** The most that a run takes for fields that it keeps only for a later one to go on from. */
    public static final long CHECKPOINT_BYTES =
            Math.min(32L << 20, Runtime.getRuntime().maxMemory() / 64);

    /** The state after one stage, from which a later run can go on. Its field is the last of its samples. */
    private record Checkpoint(Stage stage, int samples, long round, RunStatistics statistics, LightAccount account) {}

    private final Plan plan;
    private final long created = System.nanoTime();
    private final Recorder recorder;
    private final ElementRunner elements;
    private final SpanCrossing spans;
    private final Loops loops;
    private final List<Checkpoint> checkpoints = new CopyOnWriteArrayList<>();

    private final long preparation;
    private volatile Result.Status status = Result.Status.RUNNING;
    private volatile Optional<Failure> failure = Optional.empty();
    private volatile long elapsed;
    private Field field;
    private long pass;
    private long monitors;
    private long seeded;

    private int reused;
    private String after = "";
    private double step = Double.NaN;

    public Simulation(Plan plan) {
        this(plan, Math.min(SAMPLE_BYTES, Runtime.getRuntime().maxMemory() / 8));
    }

    /** @param sampleBytes the memory for samples along the link; it has no effect on the field or the warnings */
    public Simulation(Plan plan, long sampleBytes) {
        this(plan, Sampling.of(plan, sampleBytes), Optional.empty());
    }

    /** A run that looks at the field only between elements, so that its time is the integrator's alone. */
    public static Simulation unsampled(Plan plan) {
        return new Simulation(plan, Sampling.NONE, Optional.empty());
    }

    /**
     * A run that keeps no field but those from which a later one may go on.
     *
     * @param watched whether it looks at the field within spans, for the sake of its warnings
     */
    public static Simulation withCheckpoints(Plan plan, boolean watched) {
        Sampling looks = watched ? Sampling.watching(plan) : Sampling.NONE;
        return new Simulation(plan, looks.withBoundaries(plan, CHECKPOINT_BYTES), Optional.empty());
    }

    /** A run that keeps the field in few places and at few monitors, since each takes time to make and to measure. */
    public static Simulation sparse(Plan plan) {
        return new Simulation(plan, Sampling.sparse(plan), Optional.empty());
    }

    /**
     * Like {@link #unsampled}, with the noise of a run of the same link on a smaller grid. Nothing if an element does not state its noise.
     *
     * @param plan on more points in the base's window, or with the base's step in a whole number of its windows
     */
    public static Optional<Simulation> withNoiseOf(Plan base, Plan plan) {
        return Optional.of(plan)
                .filter(SharedNoise::isPossible)
                .map(_ -> new Simulation(plan, Sampling.NONE, Optional.of(base)));
    }

    /** A run within a loop, which starts from a field that it uses up. */
    static Simulation within(Plan plan, Field field) {
        return new Simulation(plan, Sampling.NONE, Optional.empty(), Optional.of(field));
    }

    private Simulation(Plan plan, Sampling sampling, Optional<Plan> noiseOf) {
        this(plan, sampling, noiseOf, Optional.empty());
    }

    private Simulation(Plan plan, Sampling sampling, Optional<Plan> noiseOf, Optional<Field> given) {
        this.plan = plan;
        field = given.orElseGet(() -> plan.launch().field(plan.grid()));
        recorder = new Recorder(plan, sampling, field);
        elements = new ElementRunner(plan, recorder.transform(), this::warn);
        spans = new SpanCrossing(plan, recorder, elements, this::warn);
        loops = new Loops(plan, recorder);
        noiseOf.ifPresent(elements::shareNoiseWith);
        plan.launch()
                .noise()
                .filter(_ -> given.isEmpty())
                .ifPresent(noise -> elements.apply(
                        noise,
                        field,
                        new SplittableRandom(Seeds.derive(plan.setup().seed(), 0))));
        recorder.keep(0, field, "", Double.NaN, 0);
        preparation = System.nanoTime() - created;
    }

    /**
     * Takes over what an earlier run computed before the first stage in which the two links differ. The result is the
     * same to the last bit as without it. Call it before {@link #run}.
     *
     * @return how many stages need not be run again
     */
    public int reuse(Simulation earlier) {
        List<Checkpoint> known = List.copyOf(earlier.checkpoints);
        if (loops.isEmpty() && earlier.loops.isEmpty() && startsLike(earlier)) {
            ForeseenLight foreseen = new ForeseenLight(plan);
            plan.line()
                    .walk(stage -> checkpoints.size() < known.size()
                            && takesOver(known.get(checkpoints.size()), foreseen.meet(stage)));
        }
        if (!checkpoints.isEmpty()) {
            Checkpoint last = checkpoints.getLast();
            recorder.samples().addAll(List.copyOf(earlier.recorder.samples()).subList(1, last.samples()));
            recorder.update(_ -> last.statistics());
            elements.resume(last.account());
            field = recorder.samples().getLast().field().copy();
        }
        reused = checkpoints.size();
        recorder.passed(reused);
        return reused;
    }

    /** An element with a memory must be run, since that is not kept. */
    private boolean takesOver(Checkpoint earlier, Stage stage) {
        boolean remembers =
                stage instanceof Stage.Lumped element && element.transfer().forOneRun() != element.transfer();
        if (remembers || !earlier.stage().equals(stage) || earlier.round() != elements.round(stage)) {
            return false;
        }
        elements.count(stage);
        seeded += stage instanceof Stage.Monitor ? 0 : 1;
        return checkpoints.add(earlier);
    }

    private boolean startsLike(Simulation other) {
        Field input = other.recorder.samples().getFirst().field();
        return plan.grid().equals(other.plan.grid())
                && plan.method().equals(other.plan.method())
                && plan.setup().seed() == other.plan.setup().seed()
                && plan.setup().repetitionRate().equals(other.plan.setup().repetitionRate())
                && elements.account().isPolarised() == other.elements.account().isPolarised()
                && plan.launch().isPeriodic() == other.plan.launch().isPeriodic()
                && plan.launch().solution().equals(other.plan.launch().solution())
                && recorder.sampling().equals(other.recorder.sampling())
                && input.components() == field.components()
                && input.relativeDistance(field) == 0;
    }

    /** Runs to the end, a failure or a cancel. Whichever it is, the result has all that was computed. */
    public Result run(Progress progress) {
        return Cores.occupy(() -> walk(() -> {
            ForeseenLight foreseen = new ForeseenLight(plan);
            return findsItsLight(progress) && plan.line().walk(stage -> attempt(stage, foreseen, progress));
        }));
    }

    /** @param ends is asked after each round of the line, with the field and whether it has noise */
    Result runRounds(BiPredicate<Field, Boolean> ends, Progress progress) {
        long ofRound = (long) (plan.line().passes() / plan.line().count());
        ForeseenLight none = new ForeseenLight();
        return walk(() -> {
            plan.line()
                    .walk(stage ->
                            attempt(stage, none, progress) && !(pass % ofRound == 0 && ends.test(field, isNoisy())));
            return failure.isEmpty();
        });
    }

    /** @param walk tells whether it came to its end */
    private Result walk(BooleanSupplier walk) {
        long started = System.nanoTime();
        boolean finished = walk.getAsBoolean();
        spans.release();
        Memory.reclaim(plan.grid());
        if (finished && pass == 0) {
            recorder.check(0, field, elements.noisePower());
        }
        if (finished && !recorder.sampling().boundaries() && pass > 0) {
            Sample last = recorder.samples().getLast();
            if (last != recorder.samples().getFirst()
                    && step == last.step()
                    && recorder.statistics().z() == last.z()) {
                recorder.samples().removeLast();
            }
            keepBoundary();
        }
        elapsed = preparation + System.nanoTime() - started;
        status = finished ? Result.Status.DONE : failure.isEmpty() ? Result.Status.CANCELLED : Result.Status.FAILED;
        return result();
    }

    /** How near to the edges the light has come so far. Any thread may ask. */
    public EdgeLight edges() {
        return recorder.statistics().edges();
    }

    /** Whether the field that it has come to has noise in it. */
    public boolean isNoisy() {
        return elements.noisePower() > 0;
    }

    /** The time that it took to make the input. */
    public double preparationSeconds() {
        return preparation * 1e-9;
    }

    public Result result() {
        Result.Status now = status;
        RunStatistics statistics = recorder.statistics();
        List<Warning> warnings = Stream.concat(plan.warnings().stream(), statistics.warnings().stream())
                .toList();
        Effort effort = new Effort(statistics.steps(), statistics.rejected(), elapsed * 1e-9);
        return new Result(plan.setup(), now, failure, recorder.samples(), warnings, effort)
                .withCavities(loops.cavities());
    }

    /** False after a failure or a cancel. */
    private boolean findsItsLight(Progress progress) {
        Optional<Optional<String>> reason = Cancellation.unless(
                progress::isCancelled,
                () -> plan.launch().sought().stream()
                        .flatMap(light -> light.find(this::warn).stream())
                        .findFirst());
        failure = reason.flatMap(found -> found).map(Failure::ofLink);
        return reason.isPresent() && failure.isEmpty();
    }

    private void warn(String code, String message) {
        recorder.update(statistics -> statistics.withWarning(code, message));
    }

    private boolean attempt(Stage stage, ForeseenLight foreseen, Progress progress) {
        try {
            boolean isReused = pass++ < reused;
            Stage met = foreseen.meet(stage);
            if (pass == 1 && !isReused) {
                recorder.check(0, field, elements.noisePower());
            }
            Field entering = loops.enter(stage, field, progress);
            if (entering != field && recorder.sampling().boundaries()) {
                recorder.keep(
                        recorder.statistics().z(),
                        entering,
                        "",
                        Double.NaN,
                        recorder.statistics().drift());
            }
            field = entering;
            return isReused || !progress.isCancelled() && pass(met, progress);
        } catch (Loops.Broken inner) {
            failure = Optional.of(inner.failure());
        } catch (UnsolvedSpan unsolved) {
            fail(stage, Failure.ofLink(String.valueOf(unsolved.getMessage())));
        } catch (Collapse.Reached collapsed) {
            fail(stage, Failure.ofLink(String.valueOf(collapsed.getMessage())));
        } catch (IntegrationException stuck) {
            fail(stage, diagnose(stage, stuck));
        } catch (OutOfMemoryError exhausted) {
            spans.release();
            fail(stage, Failure.outOfMemory(exhausted));
        } catch (Exception | Error fault) {
            fail(stage, FaultAttribution.of(fault, suspects(stage)));
        }
        return false;
    }

    private Failure diagnose(Stage stage, IntegrationException stuck) {
        try {
            return Diagnosis.of(stuck, stage, recorder, plan);
        } catch (Exception | Error fault) {
            return FaultAttribution.of(fault, suspects(stage));
        }
    }

    private List<Contribution> suspects(Stage stage) {
        return switch (stage) {
            case Stage.Span span ->
                List.of(plan.method().integrator(), span.fiber().model());
            case Stage.Lumped element -> List.of(element.type());
            default -> List.of();
        };
    }

    private void fail(Stage stage, Failure reason) {
        double z = recorder.statistics().z() + spans.position();
        failure = Optional.of(reason.at(
                "The run stopped at " + Measure.DISTANCE.format(z, plan.grid().units()) + ", in element " + pass + " ("
                        + stage.label() + ")"));
    }

    private boolean pass(Stage stage, Progress progress) {
        step = Double.NaN;
        recorder.enter(stage);
        recorder.passed(pass - 1);
        long round = elements.round(stage);
        // A monitor takes no place in the order of the seeds, so that adding one changes no noise.
        long seed =
                stage instanceof Stage.Monitor ? 0 : Seeds.derive(plan.setup().seed(), ++seeded);
        if (stage instanceof Stage.Lumped element) {
            if (element.components() > field.components()) {
                field = elements.withComponents(field, element.components());
            }
            loops.leave(element, field)
                    .ifPresentOrElse(
                            joined -> field = joined, () -> elements.pass(element, field, new SplittableRandom(seed)));
        } else if (stage instanceof Stage.Span span) {
            field = spans.fitted(span, field);
            if (!spans.cross(span, field, seed, progress)) {
                return false;
            }
            step = span.length() > 0 ? spans.lastStep() : step;
        }
        recorder.check(recorder.statistics().z(), field, elements.noisePower());
        after = stage.label();
        recorder.passed(pass);
        if (recorder.sampling().boundaries()) {
            keepBoundary();
            checkpoints.add(new Checkpoint(
                    stage,
                    recorder.samples().size(),
                    round,
                    recorder.statistics(),
                    elements.account().copy()));
        } else if (stage instanceof Stage.Monitor) {
            monitor();
        }
        return true;
    }

    /** The output is kept in any case. */
    private void monitor() {
        int stride = recorder.sampling().monitorStride();
        if (stride > 0 && ++monitors % stride == 0 && pass < plan.line().passes()) {
            keepBoundary();
        }
        if (stride > 1) {
            String message = "There is room for the field at only one monitor in " + stride + ". Use fewer monitors.";
            warn("monitors-skipped", message);
        }
    }

    private void keepBoundary() {
        recorder.keep(
                recorder.statistics().z(),
                field,
                after,
                step,
                recorder.statistics().drift());
    }
}
