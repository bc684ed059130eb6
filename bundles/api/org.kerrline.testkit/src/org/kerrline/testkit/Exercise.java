package org.kerrline.testkit;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.PlateStepper;

/** One example of a model, with a pulse to carry over a unit length. */
final class Exercise {
    static final Fourier FOURIER = new PlainFourier();
    /** Coarse, so that orders show at few steps. They are those of the sampled equation, resolved or not. */
    static final Grid GRID = Grid.normalized(64, 20);
    /** Holds a soliton of unit width to about 1e-8. */
    static final Grid FINE_GRID = Grid.normalized(512, 64);

    private static final int REFERENCE_STEPS = 4096;

    private final Model model;
    private final Example example;
    private final Equation equation;
    private @Nullable Field reference;

    private Exercise(Model model, Example example) {
        this.model = model;
        this.example = example;
        equation = equation(GRID);
    }

    static List<Exercise> all(Model model) {
        return model.examples().stream()
                .filter(_ -> model.objection(GRID).isEmpty())
                .map(example -> new Exercise(model, example))
                .toList();
    }

    Equation equation() {
        return equation;
    }

    /** Those of a model that takes only physical units. The suite's units are then ps, W and m, at 1550 nm. */
    static List<Exercise> physical(Model model) {
        return model.examples().stream()
                .filter(_ -> model.objection(GRID).isPresent()
                        && model.objection(inPicoseconds(GRID)).isEmpty())
                .map(example -> new Exercise(model, example))
                .toList();
    }

    private static Grid inPicoseconds(Grid grid) {
        return Grid.physical(grid.points(), 1e-12 * grid.window(), 1550e-9);
    }

    /** An equation in SI units, as seen with times in ps. */
    private record Rescaled(Equation physical) implements Equation {
        @Override
        public int components() {
            return physical.components();
        }

        @Override
        public Complex linear(int component, double omega) {
            return physical.linear(component, 1e12 * omega);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return physical.nonlinearTerm(fourier);
        }
    }

    Equation equation(Grid grid) {
        if (model.objection(GRID).isPresent()) {
            return new Rescaled(model.equation(
                    Examples.values(model, example.fiber(), UnitSystem.PHYSICAL), inPicoseconds(grid), (_, _) -> {}));
        }
        Values values = Examples.values(model, example.fiber(), UnitSystem.NORMALIZED);
        return model.equation(values, grid, (_, _) -> {});
    }

    /** Chirped, and different in each component, so that no term vanishes by symmetry. */
    Field input() {
        return Field.of(equation.components(), GRID.points(), c -> k -> {
            double t = GRID.time(k) - 0.4 * c;
            return Complex.polar(Math.exp(-t * t / 3) / (1 + 0.5 * c), 0.3 * t - 0.1 * t * t + c);
        });
    }

    /** The output, by so many steps of RK4IP that only round-off is left. */
    synchronized Field reference() {
        Field known = reference;
        if (known == null) {
            known = carry(stepper(new Reference(), Reference.steps(REFERENCE_STEPS), GRID), input())
                    .output();
            reference = known;
        }
        return known;
    }

    static Run carry(Stepper stepper, Field input) {
        return Run.of(stepper, input, 1);
    }

    /** A random fiber is the same one on every call. */
    Stepper stepper(Integrator integrator, Values values, Grid grid) {
        Equation onGrid = equation(grid);
        return PlateStepper.draw(onGrid, 1, 1)
                .map(plates -> PlateStepper.through(plates, integrator, values, onGrid, grid, FOURIER))
                .orElseGet(() -> integrator.stepper(values, onGrid, grid, FOURIER));
    }

    /** The solution on the fine grid, unless the example does not have it. */
    Optional<Waveform> waveform(ExactSolution solution) {
        List<Parameter> declared = solution.description().parameters();
        Values values = Values.of(declared, example.solution(), UnitSystem.NORMALIZED, problem -> {
            throw problem;
        });
        try {
            return Optional.of(solution.waveform(equation(FINE_GRID), values));
        } catch (ParameterException absent) {
            return Optional.empty();
        }
    }

    Optional<Waveform> firstWaveform() {
        return model.solutions().stream()
                .flatMap(solution -> waveform(solution).stream())
                .findFirst();
    }

    /** The relative error of a stepper on the fine grid, against an exact solution. */
    double error(Stepper stepper, Waveform exact) {
        int components = equation.components();
        return carry(stepper, exact.sample(FINE_GRID, components, 0))
                .output()
                .relativeDistance(exact.sample(FINE_GRID, components, 1));
    }

    static Field spectrum(Field samples) {
        Field spectrum = samples.blank();
        FOURIER.transform(samples.points()).toSpectrum(samples, spectrum);
        return spectrum;
    }

    double[] omegas() {
        return FOURIER.transform(GRID.points()).omegas(GRID);
    }

    @Override
    public String toString() {
        return model.description().id() + " " + example.fiber();
    }
}
