package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.integrator.Stepper;

/** Runs on one grid with axes, each with about twice the steps of the one before. They are made when first asked for. */
final class Ladder {
    private static final int MOST_DOUBLINGS = 16;

    private record Rung(double setting, Field output) {}

    private final AxesExercise exercise;
    private final Candidate candidate;
    private final Grid grid;
    private final DoubleSupplier coarsest;
    private final List<Rung> rungs = new ArrayList<>();

    Ladder(AxesExercise exercise, Candidate candidate, Grid grid, DoubleSupplier coarsest) {
        this.exercise = exercise;
        this.candidate = candidate;
        this.grid = grid;
        this.coarsest = coarsest;
    }

    private synchronized Rung rung(int n) {
        while (rungs.size() <= n) {
            rungs.add(
                    firstStable(rungs.isEmpty() ? coarsest.getAsDouble() : candidate.refine(rungs.getLast().setting)));
        }
        return rungs.get(n);
    }

    /** The first run from this setting on that the method does not refuse. */
    private Rung firstStable(double from) {
        double setting = from;
        for (int doublings = 0; doublings < MOST_DOUBLINGS; doublings++, setting = candidate.refine(setting)) {
            try {
                return new Rung(
                        setting,
                        Run.of(stepperAt(setting), exercise.input(grid), AxesExercise.LENGTH)
                                .output());
            } catch (IntegrationException tooCoarse) {
                // The next has twice the steps.
            }
        }
        throw new AssertionError("The integrator does not converge");
    }

    private Stepper stepperAt(double setting) {
        return exercise.stepper(candidate.integrator(), candidate.at(setting), grid);
    }

    double setting(int n) {
        return rung(n).setting;
    }

    Stepper stepper(int n) {
        return stepperAt(setting(n));
    }

    Field output(int n) {
        return rung(n).output;
    }

    /** Between a run and the next. */
    double difference(int n) {
        return output(n).relativeDistance(output(n + 1));
    }

    /** The error that its steps give a run, by Richardson's rule. */
    double errorOfSteps(int n) {
        return difference(n - 1) / (Math.pow(2, candidate.order()) - 1);
    }

    /** Against the exercise's reference. */
    double error(int n) {
        return output(n).relativeDistance(exercise.reference(grid));
    }

    /** How far the energy is from what flat loss leaves of it, relatively. */
    double drift(int n) {
        double kept = Math.exp(2 * exercise.equation(grid).linear(0, 0).re() * AxesExercise.LENGTH);
        return Math.abs(energy(output(n)) / energy(exercise.input(grid)) / kept - 1);
    }

    private double energy(Field field) {
        return IntStream.range(0, grid.points())
                .mapToDouble(k -> grid.weight(k) * field.power(k))
                .sum();
    }
}
