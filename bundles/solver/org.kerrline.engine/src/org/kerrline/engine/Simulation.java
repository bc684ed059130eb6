package org.kerrline.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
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

    /** Steppers are kept for this many fibers at a time, so that a link of countless fibers still fits. */
    private static final int CACHED_FIBERS = 4;

    /** A span with distributed noise is cut into sections of at most this many metres. */
    private static final double NOISY_SECTION = 10e3;

    /** The state after one stage, from which a later run can go on. Its field is the last of its samples. */
    private record Checkpoint(Stage stage, int samples, long round, RunStatistics statistics, LightAccount account) {}

    private final Plan plan;
    private final long created = System.nanoTime();
    private final Recorder recorder;
    private final ElementRunner elements;
    private final List<Checkpoint> checkpoints = new CopyOnWriteArrayList<>();
    private final SequencedMap<FiberType, SpanRunner> runners = new LinkedHashMap<>();
    private final long preparation;
    private volatile Result.Status status = Result.Status.RUNNING;
    private volatile Optional<Failure> failure = Optional.empty();
    private volatile long elapsed;
    private Field field;
    private long pass;
    private long monitors;
    private long seeded;
    private Optional<SpanRunner> running = Optional.empty();
    private int reused;
    private String after = "";
    private double step = Double.NaN;

    public Simulation(Plan plan) {
        this(plan, Math.min(SAMPLE_BYTES, Runtime.getRuntime().maxMemory() / 8));
    }

    /** @param sampleBytes the memory for samples along the link; it has no effect on the field or the warnings */
    public Simulation(Plan plan, long sampleBytes) {
        this(plan, Sampling.of(plan, sampleBytes));
    }

    /** A run that looks at the field only between elements, so that its time is the integrator's alone. */
    public static Simulation unsampled(Plan plan) {
        return new Simulation(plan, new Sampling(Double.POSITIVE_INFINITY, 0, false, 0));
    }

    /**
     * The same, with the noise of a run of the same link on a smaller grid. Nothing if an element does not state its noise.
     *
     * @param plan on more points in the base's window, or with the base's step in a whole number of its windows
     */
    public static Optional<Simulation> withNoiseOf(Plan base, Plan plan) {
        return Optional.of(plan).filter(SharedNoise::isPossible).map(_ -> {
            Simulation simulation = unsampled(plan);
            simulation.elements.shareNoiseWith(base);
            return simulation;
        });
    }

    private Simulation(Plan plan, Sampling sampling) {
        this.plan = plan;
        field = plan.launch().field(plan.grid());
        recorder = new Recorder(plan, sampling, field);
        elements = new ElementRunner(plan, recorder.transform(), this::warn);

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
        if (startsLike(earlier)) {
            plan.line()
                    .walk(stage ->
                            checkpoints.size() < known.size() && takesOver(known.get(checkpoints.size()), stage));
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
        return Cores.occupy(() -> walk(progress));
    }

    private Result walk(Progress progress) {
        long started = System.nanoTime();
        boolean finished = findsItsLight() && plan.line().walk(stage -> pass++ < reused || attempt(stage, progress));
        runners.clear();
        running = Optional.empty();
        Memory.reclaim(plan.grid());
        if (finished && pass == 0) {
            recorder.check(0, field, 0);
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
        return new Result(plan.setup(), now, failure, recorder.samples(), warnings, effort);
    }

    private boolean findsItsLight() {
        failure = plan.launch().sought().stream()
                .flatMap(light -> light.find(this::warn).stream())
                .findFirst()
                .map(Failure::ofLink);
        return failure.isEmpty();
    }

    private void warn(String code, String message) {
        recorder.update(statistics -> statistics.withWarning(code, message));
    }

    private boolean attempt(Stage stage, Progress progress) {
        try {
            if (pass == 1) {
                recorder.check(0, field, 0);
            }
            return !progress.isCancelled() && pass(stage, progress);
        } catch (Collapse.Reached collapsed) {
            fail(stage, Failure.ofLink(String.valueOf(collapsed.getMessage())));
        } catch (IntegrationException stuck) {
            fail(stage, diagnose(stage, stuck));
        } catch (OutOfMemoryError exhausted) {
            runners.clear();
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
        double z = recorder.statistics().z() + running.map(SpanRunner::position).orElse(0.0);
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
            elements.pass(element, field, new SplittableRandom(seed));
        } else if (stage instanceof Stage.Span span && !propagate(span, seed, progress)) {
            return false;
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

    private boolean propagate(Stage.Span span, long seed, Progress progress) {
        fitComponents(span);
        Response connector = Response.flat(-span.profile().connectorLoss(), 0);
        RandomGenerator random = new SplittableRandom(seed);
        elements.apply(connector, field, random);
        if (span.length() > 0) {
            boolean finished = span.profile().varies()
                    ? carryInSections(span, random, progress)
                    : carry(runnerOf(span.fiber()), span, 0, span.length(), seed, progress);
            if (!finished) {
                return false;
            }
        }
        elements.apply(connector, field, random);
        return true;
    }

    private SpanRunner runnerOf(FiberType fiber) {
        SpanRunner runner = runners.remove(fiber);
        if (runner == null) {
            if (runners.size() >= (plan.grid().points() > 1 << 20 ? 1 : CACHED_FIBERS)) {
                runners.pollFirstEntry();
            }
            runner = new SpanRunner(plan, fiber, recorder);
        }
        runners.putLast(fiber, runner);
        return runner;
    }

    /**
     * Distributed noise enters at the ends of equal sections, each end taking exactly what arises within half a section of
     * it. So neither its power nor the numbers drawn depend on the integrator's steps.
     */
    private boolean carryInSections(Stage.Span span, RandomGenerator random, Progress progress) {
        Medium medium = span.medium();
        double length = medium.length();
        int count = medium.isNoisy() ? Math.clamp((long) Math.ceil(length / NOISY_SECTION), 4, 2000) : 1;
        double half = length / count / 2;
        elements.apply(Response.flat(0, medium.noiseDensity(0, half, 0)), field, random);
        for (int k = 1; k <= count; k++) {
            double from = length * (k - 1) / count;
            double to = k == count ? length : length * k / count;
            SpanRunner runner = new SpanRunner(plan, medium.section(from, to), recorder, k == count, 1.0 / count);
            if (!carry(runner, span, from, to, random.nextLong(), progress)) {
                return false;
            }
            double density = medium.noiseDensity(to - half, Math.min(length, to + half), to);
            elements.apply(Response.flat(0, density), field, random);
        }
        return true;
    }

    private boolean carry(SpanRunner runner, Stage.Span span, double from, double to, long seed, Progress progress) {
        running = Optional.of(runner);
        boolean finished = runner.run(field, elements.noisePower(), to - from, seed, progress);
        running = Optional.empty();
        step = runner.lastStep();
        elements.followFiber(span, from, to, runner.gainOf(field));
        return finished;
    }

    /** A fiber with more components gets the light in its first ones; one with fewer takes only the first ones. */
    private void fitComponents(Stage.Span span) {
        int components = span.fiber().equation().components();
        if (components == field.components()) {
            return;
        }
        Field fitted = elements.withComponents(field, components);
        double lost = 1 - fitted.squaredNorm() / field.squaredNorm();
        if (lost > 1e-12) {
            String message = "At "
                    + Measure.DISTANCE.format(
                            recorder.statistics().z(), plan.grid().units()) + " the fiber \""
                    + span.fiber().name() + "\" takes only the first " + components + " of " + field.components()
                    + " components, as a polariser would. That drops " + Quantity.format(100 * lost, 3)
                    + "% of the energy. Use a model with more components to keep it.";
            warn("components-dropped", message);
        }
        field = fitted;
    }
}
