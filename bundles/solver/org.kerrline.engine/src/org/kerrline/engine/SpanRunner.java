package org.kerrline.engine;

import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.Waveplates;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.MixingRates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Section;
import org.kerrline.results.Warning;

/** Carries fields through the spans of one fiber, looking at them on the way. */
final class SpanRunner {
    /** Steps this short, as a share of the span, would never reach its end. */
    private static final double HOPELESS_STEP = 1e-9;

    /** So many hopeless steps in a row are no passing peak. */
    private static final int PATIENCE = 2000;

    /** A place this near to the end of a span, as a share of the spacing, is that end. */
    private static final double SAME_PLACE = 1e-6;

    private final Plan.Method method;
    private final Steppers steppers;
    private final Fourier fourier;
    private final Equation equation;
    private final Optional<FiberType> fiber;
    private final Grid grid;
    private final Conservation conservation;
    private final Recorder recorder;
    private final boolean endsElement;
    private final double shareOfSpan;
    private boolean probed;
    private long steps;
    private double position;
    private double step;
    private double start;
    private double inputNorm;
    private double inputNoise;
    private double lastLook;

    /** For whole spans of a fiber. */
    SpanRunner(Plan plan, FiberType fiber, Recorder recorder) {
        this(plan, fiber.equation(), Optional.of(fiber), recorder, true, 1);
    }

    /**
     * For one section of a span.
     *
     * @param endsElement false if another follows
     * @param shareOfSpan of its length, and so of the error that it is allowed
     */
    SpanRunner(Plan plan, Equation equation, Recorder recorder, boolean endsElement, double shareOfSpan) {
        this(plan, equation, Optional.empty(), recorder, endsElement, shareOfSpan);
    }

    private SpanRunner(
            Plan plan,
            Equation equation,
            Optional<FiberType> fiber,
            Recorder recorder,
            boolean endsElement,
            double shareOfSpan) {
        this.shareOfSpan = shareOfSpan;
        this.fiber = fiber;
        this.endsElement = endsElement;
        this.recorder = recorder;
        method = plan.method();
        this.equation = equation;
        grid = plan.grid();
        fourier = plan.fourier();
        steppers = new Steppers(plan, equation);
        conservation = new Conservation(equation, recorder.transform(), grid);
    }

    /**
     * Replaces the field by the one at the end of the span.
     *
     * @param noise a bound on the mean power of the noise in one component of the field
     * @param seed fixes what is random in this span
     * @return false if the run was cancelled on the way
     * @throws IntegrationException with {@link #position()} telling where
     */
    boolean run(Field field, double noise, double length, long seed, Progress progress) {
        inputNoise = noise;
        start = recorder.statistics().z();
        position = 0;
        Optional<Waveplates> plates = steppers.draw(length, seed);
        Optional<Refinement> open = method.integrator()
                .refinement(method.values())
                .filter(way -> way.control() != Refinement.Control.TOLERANCE)
                .filter(way -> StepTrials.isOpen(method.values(), way)
                        || method.values().isOn(FixedSteps.VERIFY));
        if (open.isEmpty()) {
            return carry(steppers.get(method.values(), plates), field, length, progress);
        }
        // Trials take NaN for steps that are too long, and would go on to millions of them.
        if (!probed
                && ModelProbe.spoiledTerm(equation, field, length, grid, fourier)
                        .isPresent()) {
            throw new IntegrationException("the field is no longer finite");
        }
        probed = true;
        StepTrials trials =
                new StepTrials(method, open.get(), values -> steppers.get(values, plates), field, length, progress);
        if (!StepTrials.isOpen(method.values(), open.get())) {
            return carry(steppers.get(method.values(), plates), field, length, progress)
                    && count(trials.errorOf(field, steps), progress);
        }
        if (recorder.collapse().isPresent()) {
            // What is learned of one span serves the next only for pulses in a fiber.
            Values found = recorder.collapse()
                    .get()
                    .scout(method, open.get(), values -> steppers.get(values, plates), field, length, progress)
                    .orElseGet(() -> trials.choose(plates.map(Waveplates::count).orElse(1), 0, shareOfSpan));
            return !progress.isCancelled()
                    && carry(steppers.get(found, plates), field, length, progress)
                    && count(trials.errorOf(field, steps), progress);
        }
        MixingRates light = MixingRates.of(equation, grid, fourier, recorder.transform(), recorder.spectrumOf(field));
        Optional<Calibration> known = recorder.statistics().calibrations().stream()
                .filter(each -> fiber.isPresent() && each.isOf(fiber.get(), length) && each.serves(light))
                .findFirst();
        Parameter setting = open.get().parameter();
        double resolving = light.strength() == 0 ? 0 : length * light.mismatch() / (2 * Math.PI);
        Values chosen = known.isPresent()
                ? method.values().with(setting, known.get().setting())
                : trials.choose(plates.map(Waveplates::count).orElse(1), resolving, shareOfSpan);
        if (progress.isCancelled() || !carry(steppers.get(chosen, plates), field, length, progress)) {
            return false;
        }
        double error = known.map(each -> each.errorFor(light)).orElseGet(() -> trials.errorOf(field, steps));
        known.map(Calibration::usedAgain)
                .or(() -> fiber.map(type -> new Calibration(type, length, light, chosen.number(setting), error, 0)))
                .ifPresent(used -> recorder.update(statistics -> statistics.with(used)));
        return count(error, progress);
    }

    private boolean count(double error, Progress progress) {
        if (!progress.isCancelled()) {
            recorder.update(statistics -> judge(statistics.withStepError(error)));
        }
        return !progress.isCancelled();
    }

    private RunStatistics judge(RunStatistics statistics) {
        if (statistics.stepError() <= StepTrials.ACCEPTABLE) {
            return statistics;
        }
        String size = statistics.stepError() < 1
                ? "about " + Quantity.format(statistics.stepError(), 2)
                : "as large as the field";
        return statistics.withWarning(
                Warning.STEP_SIZE,
                "The steps are too long: by " + Measure.DISTANCE.format(statistics.z(), grid.units(), 4)
                        + " the relative error is " + size + ". Take more steps, or give none and lower spanError.");
    }

    private boolean carry(Stepper stepper, Field field, double length, Progress progress) {
        inputNorm = field.squaredNorm();
        lastLook = 0;
        conservation.start(recorder.spectrumOf(field));
        stepper.start(field, length);
        double spacing = recorder.sampling().spacing();
        long place = (long) Math.floor(start / spacing + SAME_PLACE) + 1;
        steps = 0;
        int hopeless = 0;
        try {
            while (position < length) {
                if (progress.isCancelled()) {
                    return false;
                }
                advance(stepper, field, hopeless);
                steps++;
                hopeless = step < HOPELESS_STEP * length ? hopeless + 1 : 0;
                double reach = Math.min(position, length - SAME_PLACE * spacing);
                for (; place * spacing - start <= reach && !progress.isCancelled(); place++) {
                    look(
                            stepper,
                            place * spacing - start,
                            field,
                            recorder.sampling().keeps(place));
                }
                if (steps % Collapse.INTERVAL == 0 || position == length) {
                    watchForCollapse(stepper, field);
                }
                progress.reached(start + position);
            }
        } finally {
            recorder.update(statistics -> statistics.withSteps(steps, stepper.rejectedSteps()));
        }
        if (progress.isCancelled()) {
            return false;
        }
        boolean onPlace = Math.abs(place * spacing - start - length) <= SAME_PLACE * spacing;
        double drift = look(
                stepper,
                length,
                field,
                onPlace
                        && recorder.sampling().keeps(place)
                        && !(endsElement && recorder.sampling().boundaries()));

        recorder.update(statistics -> statistics.afterSpan(length, drift));
        return true;
    }

    /** How far into the span the last accepted step went. */
    double position() {
        return position;
    }

    double lastStep() {
        return step;
    }

    private void advance(Stepper stepper, Field field, int hopeless) {
        try {
            if (hopeless >= PATIENCE) {
                throw new IntegrationException("the step size collapsed");
            }
            double reached = stepper.step();
            if (!(reached > position)) {
                throw new IntegrationException("the step size collapsed");
            }
            step = reached - position;
            position = reached;
        } catch (IntegrationException failure) {
            if (position > 0) {
                look(stepper, position, field, true);
            }
            throw failure;
        }
    }

    /** The field at a collapse is kept, as the last of the result. */
    private void watchForCollapse(Stepper stepper, Field field) {
        if (recorder.collapse().isPresent()) {
            stepper.fieldAt(position, field);
            try {
                recorder.collapse().get().check(field);
            } catch (Collapse.Reached collapsed) {
                if (recorder.samples().getLast().z() < start + position) {
                    look(stepper, position, field, true);
                }
                throw collapsed;
            }
        }
    }

    private double look(Stepper stepper, double z, Field field, boolean keep) {
        stepper.fieldAt(z, field);
        if (equation instanceof Section section) {
            section.restore(z, field, recorder.transform(), grid);
        }
        double drift = conservation.drift(z, recorder.check(start + z, field, noiseIn(field)));
        double gamma =
                equation.capability(KerrMedium.class).map(KerrMedium::gamma).orElse(0.0);
        recorder.magnifyFolding(start + z, field, gamma * (z - lastLook));
        lastLook = z;
        if (keep) {
            recorder.keep(start + z, field, "", step, recorder.statistics().drift() + drift);
        }
        return drift;
    }

    /** Within a span, noise is taken to fade as the whole field does. */
    private double noiseIn(Field field) {
        return inputNoise == 0 || inputNorm == 0 ? 0 : inputNoise * field.squaredNorm() / inputNorm;
    }

    /** The energy of the field that the last span gave over that which it got; NaN if it got none. */
    double gainOf(Field output) {
        return output.squaredNorm() / inputNorm;
    }
}
