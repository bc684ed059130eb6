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
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Blame;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.soliton.Orbit;
import org.kerrline.numerics.Cores;
import org.kerrline.results.Effort;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.results.Warning;

/** One run of a plan. One thread runs it; any thread may ask for the result so far. */
public final class Simulation {
    /** How a failure for lack of memory ends, so that a caller can try again with more. */
    public static final String OUT_OF_MEMORY = "the memory ran out. Use fewer points.";

    /** The most that the samples of a run take, beyond its input and output. */
    public static final long SAMPLE_BYTES = 256L << 20;

    /** Steppers are kept for this many fibers at a time, so that a link of countless fibers still fits. */
    private static final int CACHED_FIBERS = 4;

    /** A span with distributed noise is cut into sections of at most this many metres. */
    private static final double NOISY_SECTION = 10e3;

    /** The state after one stage, from which a later run can go on. Its field is the last of its samples. */
    private record Checkpoint(Stage stage, int samples, Tally tally, NoiseFloor floor) {}

    private final Plan plan;
    private final long created = System.nanoTime();
    private final Recorder recorder;
    private final Lumped lumped;
    private final List<Checkpoint> checkpoints = new CopyOnWriteArrayList<>();
    private final SequencedMap<FiberType, SpanRunner> runners = new LinkedHashMap<>();
    private final long preparation;
    private volatile Result.Status status = Result.Status.RUNNING;
    private volatile String failure = "";
    private volatile long elapsed;
    private Field field;
    private long pass;
    private long monitors;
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

    private Simulation(Plan plan, Sampling sampling) {
        this.plan = plan;
        field = plan.launch().field(plan.grid());
        recorder = new Recorder(plan, sampling, field);
        lumped = new Lumped(plan, recorder);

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
                    .walk(stage -> checkpoints.size() < known.size()
                            && known.get(checkpoints.size()).stage().equals(stage)
                            && checkpoints.add(known.get(checkpoints.size())));
        }
        if (!checkpoints.isEmpty()) {
            Checkpoint last = checkpoints.getLast();
            recorder.samples().addAll(List.copyOf(earlier.recorder.samples()).subList(1, last.samples()));
            recorder.update(_ -> last.tally());
            lumped.resume(last.floor());
            field = recorder.samples().getLast().field().copy();
        }
        reused = checkpoints.size();
        recorder.passed(reused);
        return reused;
    }

    private boolean startsLike(Simulation other) {
        Field input = other.recorder.samples().getFirst().field();
        return plan.grid().equals(other.plan.grid())
                && plan.method().equals(other.plan.method())
                && plan.setup().seed() == other.plan.setup().seed()
                && plan.setup().repetitionRate().equals(other.plan.setup().repetitionRate())
                && lumped.floor().powers().length == other.lumped.floor().powers().length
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
        boolean finished = hasItsSolitons() && plan.line().walk(stage -> pass++ < reused || attempt(stage, progress));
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
                    && recorder.tally().z() == last.z()) {
                recorder.samples().removeLast();
            }
            keepBoundary();
        }
        elapsed = preparation + System.nanoTime() - started;
        status = finished ? Result.Status.DONE : failure.isEmpty() ? Result.Status.CANCELLED : Result.Status.FAILED;
        return result();
    }

    Tally tally() {
        return recorder.tally();
    }

    /** The time that it took to make the input. */
    double preparationSeconds() {
        return preparation * 1e-9;
    }

    public Result result() {
        Result.Status now = status;
        Tally tally = recorder.tally();
        List<Warning> warnings = Stream.concat(plan.warnings().stream(), tally.warnings().stream())
                .toList();
        Effort effort = new Effort(tally.steps(), tally.rejected(), elapsed * 1e-9);
        return new Result(plan.setup(), now, failure, recorder.samples(), warnings, effort);
    }

    /** A pulse that is far from periodic is not what the link asked for, so it is not launched. */
    private boolean hasItsSolitons() {
        for (Orbit orbit : plan.launch().orbits(plan.grid())) {
            if (!(orbit.mismatch() <= Orbit.USABLE)) {
                failure = orbit.doubt().orElseThrow();
                return false;
            }
            orbit.doubt().ifPresent(doubt -> recorder.update(tally -> tally.withWarning("soliton-inexact", doubt)));
        }
        return true;
    }

    private boolean attempt(Stage stage, Progress progress) {
        try {
            if (pass == 1) {
                recorder.check(0, field, 0);
            }
            return !progress.isCancelled() && pass(stage, progress);
        } catch (Collapse.Reached collapsed) {
            fail(stage, collapsed.getMessage());
        } catch (IntegrationException stuck) {
            fail(stage, stuck.getMessage() + ". " + diagnose(stage));
        } catch (OutOfMemoryError exhausted) {
            runners.clear();
            fail(stage, OUT_OF_MEMORY);
        } catch (Exception | Error fault) {
            fail(stage, Blame.describe(fault, suspects(stage)));
        }
        return false;
    }

    private String diagnose(Stage stage) {
        try {
            if (stage instanceof Stage.Span span) {
                return ModelProbe.fault(span, recorder.samples().getLast().field(), plan)
                        .orElseGet(() -> Diagnosis.likelyCause(stage, recorder) + " The model is "
                                + span.fiber().model().description().id() + ", and the integrator "
                                + plan.setup().integrator() + ".");
            }
            return Diagnosis.likelyCause(stage, recorder);
        } catch (Exception | Error fault) {
            return Blame.sentence(fault, suspects(stage));
        }
    }

    private List<Contribution> suspects(Stage stage) {
        return switch (stage) {
            case Stage.Span span ->
                List.of(plan.method().integrator(), span.fiber().model());
            case Stage.Contributed element -> List.of(element.type());
            default -> List.of();
        };
    }

    private void fail(Stage stage, String reason) {
        double z = recorder.tally().z() + running.map(SpanRunner::position).orElse(0.0);
        failure = "The run stopped at " + Measure.DISTANCE.format(z, plan.grid().units()) + ", in element " + pass
                + " (" + stage.label() + "): " + reason;
    }

    private boolean pass(Stage stage, Progress progress) {
        step = Double.NaN;
        recorder.enter(stage);
        recorder.passed(pass - 1);
        if (!(stage instanceof Stage.Span span)) {
            lumped.pass(
                    stage, field, new SplittableRandom(Seeds.derive(plan.setup().seed(), pass)));
        } else if (!propagate(span, progress)) {
            return false;
        }
        recorder.check(recorder.tally().z(), field, recorder.tally().noise());
        after = stage.label();
        recorder.passed(pass);
        if (recorder.sampling().boundaries()) {
            keepBoundary();
            checkpoints.add(new Checkpoint(stage, recorder.samples().size(), recorder.tally(), lumped.floor()));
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
            recorder.update(tally -> tally.withWarning("monitors-skipped", message));
        }
    }

    private void keepBoundary() {
        recorder.keep(recorder.tally().z(), field, after, step, recorder.tally().drift());
    }

    private boolean propagate(Stage.Span span, Progress progress) {
        fitComponents(span);
        long seed = Seeds.derive(plan.setup().seed(), pass);
        lumped.scale(-span.profile().connectorLoss(), field);
        if (span.length() > 0) {
            boolean finished = span.profile().varies()
                    ? carryInSections(span.medium(), seed, progress)
                    : carry(runnerOf(span.fiber()), span.medium(), 0, span.length(), seed, progress);
            if (!finished) {
                return false;
            }
        }
        lumped.scale(-span.profile().connectorLoss(), field);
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
    private boolean carryInSections(Medium medium, long seed, Progress progress) {
        double length = medium.length();
        int count = medium.isNoisy() ? Math.clamp((long) Math.ceil(length / NOISY_SECTION), 4, 2000) : 1;
        double half = length / count / 2;
        RandomGenerator random = new SplittableRandom(seed);
        lumped.addNoise(medium.noiseDensity(0, half, 0), field, random);
        for (int k = 1; k <= count; k++) {
            double from = length * (k - 1) / count;
            double to = k == count ? length : length * k / count;
            SpanRunner runner = new SpanRunner(plan, medium.section(from, to), recorder, k == count);
            if (!carry(runner, medium, from, to, random.nextLong(), progress)) {
                return false;
            }
            lumped.addNoise(medium.noiseDensity(to - half, Math.min(length, to + half), to), field, random);
        }
        return true;
    }

    private boolean carry(SpanRunner runner, Medium medium, double from, double to, long seed, Progress progress) {
        running = Optional.of(runner);
        boolean finished = runner.run(field, to - from, seed, progress);
        running = Optional.empty();
        step = runner.lastStep();
        lumped.followFiber(medium, from, to);
        return finished;
    }

    /** A fiber with more components gets the light in its first ones; one with fewer takes only the first ones. */
    private void fitComponents(Stage.Span span) {
        int components = span.fiber().equation().components();
        if (components == field.components()) {
            return;
        }
        Field fitted = Lumped.withComponents(field, components);
        lumped.followDrop(Math.min(1, (double) components / field.components()));
        double lost = 1 - fitted.squaredNorm() / field.squaredNorm();
        if (lost > 1e-12) {
            String message = "At "
                    + Measure.DISTANCE.format(recorder.tally().z(), plan.grid().units()) + " the fiber \""
                    + span.fiber().name() + "\" takes only the first " + components + " of " + field.components()
                    + " components, as a polariser would. That drops " + Quantity.format(100 * lost, 3)
                    + "% of the energy. Use a model with more components to keep it.";
            recorder.update(tally -> tally.withWarning("components-dropped", message));
        }
        field = fitted;
    }
}
