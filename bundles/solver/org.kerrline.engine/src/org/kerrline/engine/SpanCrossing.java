package org.kerrline.engine;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/** Takes the field of one run through whole spans, with their connectors, their gain and their noise. */
final class SpanCrossing {
    /** Steppers are kept for this many fibers at a time, so that a link of countless fibers still fits. */
    private static final int CACHED_FIBERS = 4;

    private final Plan plan;
    private final Recorder recorder;
    private final ElementRunner elements;
    private final Warnings warnings;
    private final SequencedMap<FiberType, SpanRunner> runners = new LinkedHashMap<>();
    private Optional<SpanRunner> running = Optional.empty();
    private double step = Double.NaN;

    SpanCrossing(Plan plan, Recorder recorder, ElementRunner elements, Warnings warnings) {
        this.plan = plan;
        this.recorder = recorder;
        this.elements = elements;
        this.warnings = warnings;
    }

    /** How far it has come in a span that it has not finished. */
    double position() {
        return running.map(SpanRunner::position).orElse(0.0);
    }

    double lastStep() {
        return step;
    }

    /** Lets go of the steppers' memory. */
    void release() {
        runners.clear();
    }

    /** A fiber with more components gets the light in its first ones; one with fewer takes only the first ones. */
    Field fitted(Stage.Span span, Field field) {
        int components = span.fiber().equation().components();
        if (components == field.components()) {
            return field;
        }
        Field fitted = elements.withComponents(field, components);
        double lost = 1 - fitted.squaredNorm() / field.squaredNorm();
        if (lost > 1e-12) {
            warnings.warn(
                    "components-dropped",
                    "At "
                            + Measure.DISTANCE.format(
                                    recorder.statistics().z(), plan.grid().units())
                            + " the fiber \"" + span.fiber().name() + "\" takes only the first " + components + " of "
                            + field.components()
                            + " components, as a polariser would. That drops " + Quantity.format(100 * lost, 3)
                            + "% of the energy. Use a model with more components to keep it.");
        }
        return fitted;
    }

    /** Changes the field in place, and gives false if the run was cancelled on the way. */
    boolean cross(Stage.Span span, Field field, long seed, Progress progress) {
        Response connector = Response.flat(-span.profile().connectorLoss(), 0);
        RandomGenerator random = new SplittableRandom(seed);
        elements.apply(connector, field, random);
        boolean finished = true;
        if (span.isDoped()) {
            finished = amplify(span, field, seed, random, progress);
        } else if (span.length() > 0) {
            finished = span.profile().varies() || span.profile().exchange().isPresent()
                    ? carryInSections(span, field, random, progress)
                    : carry(runnerOf(span.fiber()), span, 0, span.length(), field, seed, progress);
        }
        if (finished) {
            elements.apply(connector, field, random);
        }
        return finished;
    }

    /** The account of the light has set the gain for data, which keeps its spectrum and may be only a part of the load. */
    private boolean amplify(Stage.Span span, Field field, long seed, RandomGenerator random, Progress progress) {
        Optional<Stage.Span> solved =
                Comb.isAllOf(plan.launch()) && span.profile().exchange().isPresent()
                        ? Optional.of(span)
                        : new GainIteration(plan, recorder.transform()).solve(span, field, seed, progress);
        if (solved.isEmpty() || !carryInSections(solved.get(), field, random, progress)) {
            return false;
        }
        solved.get().profile().exchange().orElseThrow().warn(warnings);
        if (!plan.launch().isPeriodic()) {
            plan.setup()
                    .repetitionRate()
                    .ifPresent(rate -> span.fiber()
                            .gain()
                            .orElseThrow()
                            .review(field.squaredNorm() * plan.grid().step(), rate, warnings));
        }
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
     * Distributed noise enters at the ends of the sections, each end taking exactly what arises from the middle of the section
     * before to that of the next. So neither its power nor the numbers drawn depend on the integrator's steps.
     */
    private boolean carryInSections(Stage.Span span, Field field, RandomGenerator random, Progress progress) {
        Medium medium = span.medium();
        double[] ends = medium.sectionEnds();
        elements.apply(medium.emission(0, ends[0] / 2, 0), field, random);
        for (int k = 0; k < ends.length; k++) {
            double from = k == 0 ? 0 : ends[k - 1];
            double to = ends[k];
            boolean last = k == ends.length - 1;
            SpanRunner runner = new SpanRunner(plan, medium.section(from, to), recorder, last, 1.0 / ends.length);
            if (!carry(runner, span, from, to, field, random.nextLong(), progress)) {
                return false;
            }
            elements.apply(medium.emission((from + to) / 2, last ? to : (to + ends[k + 1]) / 2, to), field, random);
        }
        return true;
    }

    private boolean carry(
            SpanRunner runner, Stage.Span span, double from, double to, Field field, long seed, Progress progress) {
        running = Optional.of(runner);
        boolean finished = runner.run(field, elements.noisePower(), to - from, seed, progress);
        running = Optional.empty();
        step = runner.lastStep();
        elements.followFiber(span, from, to, runner.gainOf(field));
        return finished;
    }
}
