package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.Waveform;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.step.Weights;

/** The checks of one example that involve no integrator. */
record ModelChecks(Exercise exercise) {
    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check(exercise + ": L and N are finite, in light and in darkness", this::isFinite));
        checks.add(new Check(exercise + ": N overwrites its result, and keeps its argument", this::isPure));
        checks.add(new Check(exercise + ": N allocates nothing", this::allocatesNothing));
        checks.add(new Check(exercise + ": RK4IP converges on it", this::converges));
        if (exercise.equation().capability(ConservedQuantity.class).isPresent()) {
            checks.add(new Check(exercise + ": N conserves its quantity", this::conserves));
        }
        exercise.equation()
                .capability(LocalPotential.class)
                .ifPresent(law -> checks.add(new Check(exercise + ": N is iVA", () -> isPotential(law))));
        return checks;
    }

    private Field slope(NonlinearTerm term) {
        Field spectrum = Exercise.spectrum(exercise.input());
        Field slope = spectrum.blank();
        term.evaluate(0, spectrum, slope);
        return slope;
    }

    private NonlinearTerm term() {
        return exercise.equation().nonlinearTerm(Exercise.FOURIER);
    }

    private void isFinite() {
        for (double omega : exercise.omegas()) {
            for (int c = 0; c < exercise.equation().components(); c++) {
                Check.require(
                        Double.isFinite(exercise.equation().linear(c, omega).abs()), "L is not finite at ω = " + omega);
            }
        }
        Field slope = slope(term());
        Check.require(Double.isFinite(slope.squaredNorm()), "N of a pulse is not finite");
        term().evaluate(0, slope.blank(), slope);
        Check.require(Double.isFinite(slope.squaredNorm()), "N of a field of zeros is not finite");
    }

    private void allocatesNothing() {
        NonlinearTerm term = term();
        Field spectrum = Exercise.spectrum(exercise.input());
        Field slope = spectrum.blank();
        long bytes = Allocation.onceWarm(Allocation.MANY_ROUNDS, () -> {}, () -> term.evaluate(0, spectrum, slope));
        Check.require(bytes == 0, "A warm evaluation allocates " + bytes + " bytes. Make its buffers in nonlinearTerm");
    }

    private void converges() {
        Stepper stepper = exercise.stepper(new Reference(), Reference.steps(1024), Exercise.GRID);
        Check.requireBelow(
                1e-6,
                Exercise.carry(stepper, exercise.input()).output().relativeDistance(exercise.reference()),
                "The error after 1024 steps");
    }

    private void isPure() {
        NonlinearTerm term = term();
        Field first = slope(term);
        Field spectrum = Exercise.spectrum(exercise.input());
        Field second = exercise.input();
        term.evaluate(0, spectrum, second);
        Check.requireBelow(0, second.relativeDistance(first), "The difference between two evaluations");
        Check.requireBelow(
                0, spectrum.relativeDistance(Exercise.spectrum(exercise.input())), "The change of the argument");
    }

    private void conserves() {
        double[][] weights = Weights.of(exercise.equation(), exercise.omegas());
        Field spectrum = Exercise.spectrum(exercise.input());
        double rate = Pointwise.dot(weights, spectrum, slope(term())) / Pointwise.dot(weights, spectrum, spectrum);
        Check.requireBelow(1e-12, Math.abs(rate), "The relative change per length");
    }

    private void isPotential(LocalPotential law) {
        NonlinearTerm implied = PotentialField.term(
                law, exercise.equation().components(), Exercise.FOURIER.transform(Exercise.GRID.points()));
        Check.requireBelow(1e-12, slope(implied).relativeDistance(slope(term())), "The difference between N and iVA");
    }

    static void solves(ExactSolution solution, List<Exercise> exercises) {
        boolean tried = false;
        for (Exercise exercise : exercises) {
            Optional<Waveform> exact = exercise.waveform(solution);
            if (exact.isPresent()) {
                tried = true;
                Stepper stepper = exercise.stepper(new Reference(), Reference.steps(1024), Exercise.FINE_GRID);
                Check.requireBelow(1e-6, exercise.error(stepper, exact.get()), "The error for " + exercise);
            }
        }
        Check.require(tried, "No example has this solution. Add one to Model.examples");
    }
}
