package org.kerrline.numerics.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.SampledTerm;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.PotentialField;

/** N from samples to samples, for an equation with a {@link SampledTerm} or a {@link LocalPotential}. It serves one thread. */
public final class Nonlinearity {
    private final SampledTerm term;
    private final SampledTerm.Evaluator evaluator;
    private final double[][] powers;
    private final List<Field> slopes;

    /** @param places by axis, then by sample */
    public Nonlinearity(Equation equation, double[][] places, Fourier fourier) {
        term = termOf(equation).orElseThrow();
        evaluator = term.evaluator(places, fourier);
        powers = new double[equation.components()][places[0].length];
        slopes = IntStream.range(0, places.length)
                .mapToObj(a -> new Field(powers.length, term.usesSlope(a) ? places[0].length : 0))
                .toList();
    }

    /** At the samples of a grid. */
    public Nonlinearity(Equation equation, Grid grid, Fourier fourier) {
        this(equation, grid.places(), fourier);
    }

    /** Nothing if the equation has N only as a map of spectra. */
    public static Optional<SampledTerm> termOf(Equation equation) {
        return equation.capability(SampledTerm.class)
                .or(() -> equation.capability(LocalPotential.class).map(law -> termOf(law, equation.components())));
    }

    private static SampledTerm termOf(LocalPotential law, int components) {
        return (places, _) -> {
            double[][] potential = new double[law.isCommon() ? 1 : components][places[0].length];
            return (_, field, powers, _, result) -> {
                law.potential(powers, powers, potential);
                for (int c = 0; c < components; c++) {
                    Pointwise.multiplyImaginary(
                            potential[c % potential.length], field.component(c), result.component(c));
                }
            };
        };
    }

    public boolean usesSlope(int axis) {
        return term.usesSlope(axis);
    }

    /** The powers that {@link #evaluateAsFilled} reads, by component. */
    public double[][] powers() {
        return powers;
    }

    /** The derivative that {@link #evaluateAsFilled} reads; empty along an axis where N uses none. */
    public Field slope(int axis) {
        return slopes.get(axis);
    }

    public void fillSlopes(Field field, Differentiator differentiator) {
        for (int a = 0; a < slopes.size(); a++) {
            for (int c = 0; c < field.components() && term.usesSlope(a); c++) {
                differentiator.apply(a, 1, field.component(c), slopes.get(a).component(c));
            }
        }
    }

    /** For a method that has its own powers and slopes. The result is never the field. */
    public void evaluateAsFilled(double z, Field field, Field result) {
        evaluator.evaluate(z, field, powers, slopes, result);
    }

    /** The result is never the field. */
    public void evaluate(double z, Field field, Differentiator differentiator, Field result) {
        PotentialField.powers(field, powers);
        fillSlopes(field, differentiator);
        evaluateAsFilled(z, field, result);
    }
}
