package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.SampledTerm;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.space.Differentiator;
import org.kerrline.numerics.space.Nonlinearity;

/** One example of a model on a grid with axes, with a beam that keeps clear of their ends over a short span. */
final class AxesExercise {
    static final double LENGTH = 0.25;

    private static final int REFERENCE_STEPS = 32;

    private final Model model;
    private final Example example;
    private final Grid grid;
    private final Map<Grid, Field> references = new ConcurrentHashMap<>();

    private AxesExercise(Model model, Example example, Grid grid) {
        this.model = model;
        this.example = example;
        this.grid = grid;
    }

    static List<AxesExercise> all(Model model) {
        return model.examples().stream()
                .flatMap(example -> model.exampleGrids().stream()
                        .filter(grid -> model.objection(grid).isEmpty())
                        .map(grid -> new AxesExercise(model, example, grid)))
                .toList();
    }

    Grid grid() {
        return grid;
    }

    Grid finerGrid() {
        return grid.withAxes(grid.axes().stream().map(GridAxis::refined).toList());
    }

    Equation equation(Grid on) {
        return model.equation(Examples.values(model, example.fiber(), UnitSystem.NORMALIZED), on, (_, _) -> {});
    }

    /** Chirped, and different along each axis and in each component, so that no term vanishes by symmetry. */
    Field input(Grid on) {
        return Field.of(equation(on).components(), on.points(), c -> k -> {
            Complex value = Complex.polar(1 / (1 + 0.5 * c), c);
            for (int a = 0; a < on.rank(); a++) {
                double shift = on.axis(a).boundary() == Boundary.RADIAL ? 0 : 0.3 - 0.4 * a;
                double x = on.coordinate(k, a) - shift * (1 + c);
                value = value.times(Complex.polar(Math.exp(-x * x / 3), shift * x - 0.1 * x * x));
            }
            return value;
        });
    }

    Stepper stepper(Integrator integrator, Values values, Grid on) {
        return integrator.stepper(values, equation(on), on, Exercise.FOURIER);
    }

    /** Whether {@link #reference} exists. A radius has no periodic counterpart, and an N that is not local feels the walls. */
    boolean hasReference() {
        return grid.axes().stream().noneMatch(axis -> axis.boundary() == Boundary.RADIAL)
                && (grid.isPeriodic()
                        || Nonlinearity.termOf(equation(grid))
                                .map(SampledTerm::isPointwise)
                                .orElse(true));
    }

    /** The output by RK4IP, with every axis made periodic. */
    Field reference(Grid on) {
        return references.computeIfAbsent(on, _ -> {
            Grid twin = on.withAxes(on.axes().stream()
                    .map(axis -> new GridAxis(axis.name(), Boundary.PERIODIC, axis.cells(), axis.from(), axis.to()))
                    .toList());
            Field output = Run.of(stepper(new Reference(), Reference.steps(REFERENCE_STEPS), twin), input(twin), LENGTH)
                    .output();
            return Field.of(
                    output.components(),
                    on.points(),
                    c -> k -> output.component(c)
                            .get(IntStream.range(0, on.rank())
                                    .map(a -> on.index(k, a) % twin.axis(a).points() * twin.stride(a))
                                    .sum()));
        });
    }

    /**
     * How far walls may move the output from the reference: by an image as strong as the light at the ends, over the whole grid.
     * Only an L that is not local, such as a fractional power, brings much light there.
     */
    double reachOfWalls() {
        Field output = reference(grid);
        double atEnds = IntStream.range(0, grid.points())
                .filter(k -> IntStream.range(0, grid.rank()).anyMatch(a -> grid.index(k, a) == 0))
                .mapToDouble(output::power)
                .max()
                .orElseThrow();
        return Math.sqrt(atEnds * grid.points() / output.squaredNorm());
    }

    /** What the model promises on the first of its grids, and nothing on the others. */
    List<Check> modelChecks() {
        Equation equation = equation(grid);
        List<Check> checks = new ArrayList<>();
        if (grid.equals(model.exampleGrids().getFirst())
                && equation.capability(SampledTerm.class).isPresent()) {
            checks.add(new Check(this + ": N on samples is N on spectra", () -> {
                Field input = input(grid);
                Field sampled = input.blank();
                FourierTransform transform = Exercise.FOURIER.transform(grid);
                new Nonlinearity(equation, grid, Exercise.FOURIER)
                        .evaluate(0, input, Differentiator.spectral(grid, transform), sampled);
                // One of the two may be free of aliasing.
                Check.requireBelow(
                        1e-6,
                        sampled.relativeDistance(slope(equation.nonlinearTerm(Exercise.FOURIER))),
                        "The difference");
            }));
            equation.capability(LocalPotential.class)
                    .ifPresent(law -> checks.add(new Check(this + ": N is iVA", () -> {
                        Field implied = slope(
                                PotentialField.term(law, equation.components(), Exercise.FOURIER.transform(grid)));
                        Check.requireBelow(
                                1e-12,
                                implied.relativeDistance(slope(equation.nonlinearTerm(Exercise.FOURIER))),
                                "The difference");
                    })));
        }
        return checks;
    }

    /** N of the input, as samples. */
    private Field slope(NonlinearTerm term) {
        FourierTransform transform = Exercise.FOURIER.transform(grid);
        Field spectrum = input(grid);
        Field slope = input(grid);
        transform.toSpectrum(spectrum, spectrum);
        term.evaluate(0, spectrum, slope);
        transform.toTime(slope, slope);
        return slope;
    }

    @Override
    public String toString() {
        return model.description().id() + " " + example.fiber() + " "
                + grid.axes().stream()
                        .map(axis -> axis.boundary().id() + " " + axis.name())
                        .toList();
    }
}
