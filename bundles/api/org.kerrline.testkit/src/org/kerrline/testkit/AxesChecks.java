package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Quantity;

/**
 * The checks of one variant of an integrator on a grid with axes. A method with its own derivatives solves another sampled
 * equation than a Fourier method, so its order along z is measured against itself, and that in space apart.
 */
final class AxesChecks {
    private static final double LENGTH = AxesExercise.LENGTH;

    /**
     * The grids are too coarse for the leading term of the error to rule alone, so an order in space shows only to this share
     * of itself. Up to order 6 that is less than one order.
     */
    private static final double SPACE_ORDER_TOLERANCE = 0.15;

    /** A spectral method on periodic axes differs from the reference by its aliases alone. N changes the field by 0.1. */
    private static final double ALIASES = 1e-5;

    /** Between walls it may have another basis, such as polynomials, which needs more points for the same detail. */
    private static final double OTHER_BASIS = 2e-4;

    private static final double NEGLIGIBLE_DRIFT = 1e-6;

    /** What a field within a step may err by, where a tolerance sets the steps and the runs need not differ. */
    private static final double LOOSEST_ERROR = 2e-3;

    private static final double NEAR_ROUND_OFF = 1e-12;
    private static final int FIRST_JUDGED_RUNG = 2;
    private static final int MOST_RUNGS = 7;
    private static final int MOST_FINE_RUNGS = 4;

    private final AxesExercise exercise;
    private final Candidate candidate;
    private final Grid grid;
    private final Ladder coarse;

    /** On half the step of the grid. */
    private final Ladder fine;

    AxesChecks(AxesExercise exercise, Candidate candidate) {
        this.exercise = exercise;
        this.candidate = candidate;
        grid = exercise.grid();
        Ladder first = new Ladder(
                exercise, candidate, grid, () -> candidate.refinement().coarsest());
        coarse = first;
        fine = new Ladder(
                exercise,
                candidate,
                exercise.finerGrid(),
                () -> first.setting(candidate.order() > 2 ? 0 : FIRST_JUDGED_RUNG));
    }

    /** One periodic axis is nothing new to a method that has been tried on a time window. */
    boolean isValid() {
        Equation equation = exercise.equation(grid);
        return candidate.takes(equation, grid) && !(grid.rank() == 1 && candidate.takes(equation, Exercise.GRID));
    }

    List<Check> all() {
        String name = candidate.name() + " on " + exercise + ": ";
        List<Check> checks = new ArrayList<>();
        if (countsSteps()) {
            checks.add(new Check(name + "order", this::hasItsOrder));
        }
        if (exercise.hasReference()) {
            checks.add(new Check(
                    name + "accuracy in space",
                    () -> orderInSpace().ifPresentOrElse(this::convergesInSpace, this::meetsTheReference)));
        }
        if (exercise.equation(grid).capability(ConservedQuantity.class).isPresent()) {
            checks.add(new Check(name + "invariant", this::keepsTheEnergy));
        }
        checks.add(new Check(name + "fields between steps, and cancelling", this::interpolates));
        checks.add(new Check(name + "no allocation", this::allocatesNothing));
        return checks;
    }

    private boolean countsSteps() {
        return candidate.refinement().control() == Refinement.Control.STEP_COUNT;
    }

    private OptionalInt orderInSpace() {
        return candidate.integrator().orderInSpace(candidate.values(), grid);
    }

    /**
     * Near its limit of stability a method does not follow its order yet, so the steps are halved until it does. Only one that
     * is at round-off from the start goes unmeasured.
     */
    private void hasItsOrder() {
        double order = Double.NaN;
        for (int n = 0; n + 2 < MOST_RUNGS && !candidate.hasOrder(order); n++) {
            if (coarse.difference(n + 1) < NEAR_ROUND_OFF) {
                if (n == 0) {
                    return;
                }
                break;
            }
            order = Math.log(coarse.difference(n) / coarse.difference(n + 1)) / Math.log(2);
        }
        candidate.requireOrder(order);
    }

    /** The first rung of which something holds, or else the last one. */
    private static int climb(int first, int count, IntPredicate isEnough) {
        return IntStream.range(first, count - 1).filter(isEnough).findFirst().orElse(count - 1);
    }

    private void meetsTheReference() {
        double floor = grid.isPeriodic() ? ALIASES : OTHER_BASIS + exercise.reachOfWalls();
        IntToDoubleFunction allowed = n -> floor + 2 * coarse.errorOfSteps(n);
        int rung = climb(FIRST_JUDGED_RUNG, MOST_RUNGS, n -> coarse.error(n) <= allowed.applyAsDouble(n));
        Check.requireBelow(allowed.applyAsDouble(rung), coarse.error(rung), "The error");
    }

    /** No allowance is made for the error of the steps, which could hide a whole order. They are halved instead. */
    private void convergesInSpace(int claimed) {
        double error =
                coarse.error(climb(FIRST_JUDGED_RUNG, MOST_RUNGS, n -> coarse.errorOfSteps(n) <= coarse.error(n) / 10));
        double allowed = error / Math.pow(2, claimed * (1 - SPACE_ORDER_TOLERANCE));
        double finer = fine.error(climb(0, MOST_FINE_RUNGS, n -> fine.error(n) <= allowed));
        Check.require(
                finer <= allowed,
                "The errors are " + Quantity.format(error, 3) + " and " + Quantity.format(finer, 3)
                        + ", which is not of order " + claimed);
    }

    /**
     * An error of the field changes the energy by at most twice as much. What the steps do not explain must come from the grid,
     * and so fall with it: at order 2 or more, which is that of the quadrature. A leak would stay.
     */
    private void keepsTheEnergy() {
        IntToDoubleFunction ofSteps = n -> NEGLIGIBLE_DRIFT + 2 * coarse.errorOfSteps(n);
        IntPredicate isKept = n -> coarse.drift(n) <= ofSteps.applyAsDouble(n);
        if (orderInSpace().isEmpty()) {
            int rung = climb(FIRST_JUDGED_RUNG, MOST_RUNGS, isKept);
            Check.requireBelow(ofSteps.applyAsDouble(rung), coarse.drift(rung), "The drift");
        } else if (!isKept.test(FIRST_JUDGED_RUNG)) {
            Check.requireBelow(Math.pow(grid.axis(0).step(), 2) / 100, coarse.drift(FIRST_JUDGED_RUNG), "The drift");
            double allowed = coarse.drift(FIRST_JUDGED_RUNG) / 2;
            int rung = climb(0, MOST_FINE_RUNGS, n -> fine.drift(n) <= allowed);
            Check.requireBelow(allowed, fine.drift(rung), "The drift on a grid of half the step");
        }
    }

    /** A field within a step is about as accurate as the output. Neither it nor an abandoned span leaves a trace. */
    private void interpolates() {
        Stepper stepper = coarse.stepper(0);
        Field field = exercise.input(grid);
        stepper.start(coarse.output(0), LENGTH);
        stepper.step();
        stepper.start(field, LENGTH);
        double inside = 0.7 * LENGTH;
        double z = 0;
        while (z < inside) {
            z = stepper.step();
        }
        stepper.fieldAt(inside, field);
        Field expected = Run.of(coarse.stepper(1), exercise.input(grid), inside).output();
        double allowed =
                5 * (coarse.difference(0) + coarse.difference(1)) + (countsSteps() ? NEAR_ROUND_OFF : LOOSEST_ERROR);
        Check.requireBelow(allowed, field.relativeDistance(expected), "The error within a step");
        while (z < LENGTH) {
            z = stepper.step();
        }
        stepper.fieldAt(LENGTH, field);
        Check.requireBelow(
                0, field.relativeDistance(coarse.output(0)), "The trace of looking, or of an abandoned span");
    }

    private void allocatesNothing() {
        Stepper stepper = coarse.stepper(0);
        Field input = exercise.input(grid);
        double[] z = {LENGTH};
        long least = Allocation.onceWarm(
                Allocation.FEW_ROUNDS,
                () -> {
                    if (z[0] >= LENGTH) {
                        stepper.start(input, LENGTH);
                    }
                },
                () -> z[0] = stepper.step());
        Check.require(least == 0, "A warm step allocates " + least + " bytes");
    }
}
