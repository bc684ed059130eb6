package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.Weights;

/** The checks of one variant of an integrator on one example of a model. */
final class PairChecks {

    /** The order is measured once there are this many steps, or before round-off begins to show. */
    private static final int ENOUGH_STEPS = 400;

    private static final double NEAR_ROUND_OFF = 2e-10;
    private static final int MOST_RUNGS = 40;
    private static final int FEWEST_SECTIONS = 16;

    private record Rung(double setting, long steps, double error, Field output) {}

    private final Exercise exercise;
    private final Candidate candidate;
    private final List<Rung> ladder = new ArrayList<>();

    PairChecks(Exercise exercise, Candidate candidate) {
        this.exercise = exercise;
        this.candidate = candidate;
    }

    boolean isValid() {
        return candidate.takes(exercise.equation(), Exercise.GRID);
    }

    List<Check> all() {
        String name = candidate.name() + " on " + exercise + ": ";
        List<Check> checks = new ArrayList<>(List.of(
                new Check(name + "order", this::hasItsOrder),
                new Check(name + "fields between steps", this::interpolates),
                new Check(name + "cancelling", this::canBeAbandoned),
                new Check(name + "no allocation", this::allocatesNothing)));
        LinearSymbol symbol = new LinearSymbol(exercise.equation(), exercise.omegas());
        if (exercise.equation().capability(ConservedQuantity.class).isPresent() && symbol.hasFlatLoss()) {
            checks.add(new Check(name + "invariant", () -> keepsTheInvariant(2 * symbol.growth(0)[0])));
        }
        exercise.firstWaveform()
                .ifPresent(exact -> checks.add(new Check(name + "exact solution", () -> follows(exact))));
        return checks;
    }

    private Stepper stepper(double setting, Grid grid) {
        return exercise.stepper(candidate.integrator(), candidate.at(setting), grid);
    }

    /** Runs of about twice the steps each. The coarsest may fail to converge. */
    private synchronized List<Rung> ladder() {
        double setting = candidate.refinement().coarsest();
        for (int rung = 0;
                rung < MOST_RUNGS && !isLongEnough() && candidate.refinement().allows(setting);
                rung++) {
            try {
                Run run = Exercise.carry(stepper(setting, Exercise.GRID), exercise.input());
                ladder.add(new Rung(
                        setting, run.steps(), run.output().relativeDistance(exercise.reference()), run.output()));
            } catch (IntegrationException tooCoarse) {
                ladder.clear();
            }
            setting = candidate.refine(setting);
        }
        Check.require(ladder.size() > 1, "The integrator does not converge");
        return ladder;
    }

    private boolean isLongEnough() {
        return ladder.size() > 1 && (ladder.getLast().steps >= ENOUGH_STEPS || ladder.getLast().error < NEAR_ROUND_OFF);
    }

    private Rung penultimate() {
        return ladder().get(ladder.size() - 2);
    }

    private void hasItsOrder() {
        Rung coarse = penultimate();
        Rung fine = ladder.getLast();
        Check.requireBelow(accuracy(), fine.error, "The error after " + fine.steps + " steps");
        double order = candidate.refinement().control() == Refinement.Control.TOLERANCE
                ? orderAtEqualSteps()
                : Math.log(coarse.error / fine.error) / Math.log((double) fine.steps / coarse.steps);
        candidate.requireOrder(order);
    }

    /**
     * A controller spreads its steps differently at each tolerance, which blurs the order. So the span is cut into
     * sections shorter than the steps it would like, and the order comes from the differences as they are halved.
     */
    private double orderAtEqualSteps() {
        Values loosest = candidate.at(candidate.refinement().coarsest());
        Stepper stepper = candidate.integrator().stepper(loosest, exercise.equation(), Exercise.GRID, Exercise.FOURIER);
        Field previous = inSections(stepper, 2 * FEWEST_SECTIONS);
        double before = inSections(stepper, FEWEST_SECTIONS).relativeDistance(previous);
        for (int sections = 4 * FEWEST_SECTIONS; ; sections *= 2) {
            Field output = inSections(stepper, sections);
            double difference = previous.relativeDistance(output);
            if (sections >= ENOUGH_STEPS || difference < NEAR_ROUND_OFF) {
                return Math.log(before / difference) / Math.log(2);
            }
            previous = output;
            before = difference;
        }
    }

    private Field inSections(Stepper stepper, int sections) {
        Field field = exercise.input();
        double length = 1.0 / sections;
        for (int section = 0; section < sections; section++) {
            stepper.startSection(field, section * length, (section + 1) * length, 1);
            double z = 0;
            while (z < length) {
                z = stepper.step();
            }
            stepper.fieldAt(length, field);
        }
        return field;
    }

    /** What a method of this order should reach, with ample room, on the last rung. */
    private double accuracy() {
        return candidate.order() == 1 ? 2e-2 : candidate.order() == 2 ? 1e-4 : 1e-6;
    }

    private void keepsTheInvariant(double rate) {
        double[][] weights = Weights.of(exercise.equation(), exercise.omegas());
        Field before = Exercise.spectrum(exercise.input());
        Field after = Exercise.spectrum(ladder().getLast().output);
        double drift =
                Pointwise.dot(weights, after, after) / Pointwise.dot(weights, before, before) / Math.exp(rate) - 1;
        Check.requireBelow(Math.min(1e-4, accuracy()), Math.abs(drift), "The drift");
    }

    private void follows(Waveform exact) {
        double setting = ladder().getLast().setting;
        Check.requireBelow(accuracy(), exercise.error(stepper(setting, Exercise.FINE_GRID), exact), "The error");
    }

    /** A field within a step must be about as accurate as the output, and asking for it must change nothing. */
    private void interpolates() {
        Rung rung = penultimate();
        Stepper stepper = stepper(rung.setting, Exercise.GRID);
        Stepper reference = exercise.stepper(new Reference(), Reference.steps(1024), Exercise.GRID);
        Field field = exercise.input();
        Field expected = field.blank();
        stepper.start(field, 1);
        reference.start(field, 1);
        double known = 0;
        double z = 0;
        while (z < 1) {
            double before = z;
            z = stepper.step();
            double inside = before + 0.6 * (z - before);
            stepper.fieldAt(inside, field);
            if (before < 0.7 && z >= 0.7) {
                while (known < inside) {
                    known = reference.step();
                }
                reference.fieldAt(inside, expected);
                Check.requireBelow(
                        5 * rung.error + NEAR_ROUND_OFF, field.relativeDistance(expected), "The error within a step");
            }
        }
        stepper.fieldAt(1, field);
        Check.requireBelow(0, field.relativeDistance(rung.output), "The change that looking made");
    }

    /** A run is cancelled by taking no further step. The stepper must then serve again as if new. */
    private void canBeAbandoned() {
        Rung rung = penultimate();
        Stepper stepper = stepper(rung.setting, Exercise.GRID);
        stepper.start(exercise.reference(), 1);
        Check.require(stepper.step() < 1, "One step takes the whole span, so a run cannot be cancelled");
        Check.requireBelow(
                0,
                Exercise.carry(stepper, exercise.input()).output().relativeDistance(rung.output),
                "The trace of an abandoned span");
    }

    private void allocatesNothing() {
        Stepper stepper = stepper(penultimate().setting, Exercise.GRID);
        Field input = exercise.input();
        long least = Allocation.onceWarm(Allocation.MANY_ROUNDS, () -> stepper.start(input, 1), () -> {
            double z = 0;
            for (int step = 0; step < 3 && z < 1; step++) {
                z = stepper.step();
            }
        });
        Check.require(least == 0, "Three warm steps allocate " + least + " bytes");
    }
}
