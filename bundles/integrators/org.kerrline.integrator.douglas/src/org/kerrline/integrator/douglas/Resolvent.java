package org.kerrline.integrator.douglas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.discrete.Differences;
import org.kerrline.discrete.DifferentialForm;
import org.kerrline.discrete.LineMatrix;
import org.kerrline.discrete.LineSolver;
import org.kerrline.discrete.Modes;
import org.kerrline.discrete.Stencil;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.space.Edges;

/** (1 − hL/2)⁻¹ for one h, on a field that is zero on the walls. An inexact one costs sweeps, but no accuracy. */
@FunctionalInterface
interface Resolvent {
    /** In place, allocating nothing. What it leaves on the walls means nothing. */
    void apply(Field field);

    /** On one axis it is exact: with the compact weights M, it solves (M − hML/2)y = Mr. */
    static DoubleFunction<Resolvent> banded(
            DifferentialForm form, Differences differences, GridAxis axis, int components) {
        LineMatrix mass = differences.along(0, 2).left();
        int points = axis.points();
        ComplexArray work = new ComplexArray(points);
        List<LineMatrix> real = new ArrayList<>();
        List<LineMatrix> imaginary = new ArrayList<>();
        for (int c = 0; c < components; c++) {
            real.add(weighted(form, differences, axis, c, Complex::re));
            imaginary.add(weighted(form, differences, axis, c, Complex::im));
        }
        return h -> {
            List<LineSolver> solvers = IntStream.range(0, components)
                    .mapToObj(c -> new LineSolver(
                            new LineMatrix(points, points, entries -> {
                                mass.forEach(entries);
                                real.get(c).forEach(scaled(-h / 2, entries));
                            }),
                            new LineMatrix(
                                    points, points, entries -> imaginary.get(c).forEach(scaled(-h / 2, entries)))))
                    .toList();
            return field -> {
                for (int c = 0; c < components; c++) {
                    work.copyFrom(field.component(c));
                    mass.apply(1, work, field.component(c));
                    solvers.get(c).solve(1, field.component(c));
                }
            };
        };
    }

    /** One part of ML, without the columns of the walls. */
    private static LineMatrix weighted(
            DifferentialForm form,
            Differences differences,
            GridAxis axis,
            int component,
            ToDoubleFunction<Complex> part) {
        LineMatrix mass = differences.along(0, 2).left();
        return new LineMatrix(axis.points(), axis.points(), entries -> {
            LineMatrix.Entries inner =
                    (row, column, value) -> entries.add(row, column, Edges.isPrescribed(axis, column) ? 0 : value);
            mass.forEach(scaled(part.applyAsDouble(form.constant(component)), inner));
            for (DifferentialForm.Term term : form.terms()) {
                if (term.component() == component) {
                    LineMatrix right = differences.along(0, term.order()).right();
                    (term.order() == 2 ? right : mass.times(right))
                            .forEach(scaled(part.applyAsDouble(term.coefficient()), inner));
                }
            }
        });
    }

    private static LineMatrix.Entries scaled(double factor, LineMatrix.Entries entries) {
        return (row, column, value) -> entries.add(row, column, factor * value);
    }

    /** On several axes, even differences are diagonal in the modes of the Laplacian. Odd ones between walls are left to the sweeps. */
    static DoubleFunction<Resolvent> modal(
            DifferentialForm form, Stencil stencil, Grid grid, Modes modes, int components) {
        Field symbol = Field.of(components, grid.points(), c -> _ -> form.constant(c));
        for (DifferentialForm.Term term : form.terms()) {
            GridAxis axis = grid.axis(term.axis());
            if (term.order() % 2 == 0 || axis.isPeriodic()) {
                ComplexArray along = ComplexArray.of(axis.points(), m -> {
                    double wavenumber = modes.wavenumbers(m * grid.stride(term.axis()))[term.axis()];
                    // A radial mode's wavenumber is already that of a second-order difference.
                    double plain = axis.boundary() == Boundary.RADIAL
                            ? 2 * Math.asin(wavenumber * axis.step() / 2) / axis.step()
                            : wavenumber;
                    return stencil.symbol(term.order(), plain, axis.step()).times(term.coefficient());
                });
                ComplexArray sum = symbol.component(term.component());
                IntStream.range(0, grid.points())
                        .forEach(bin -> sum.set(bin, sum.get(bin).plus(along.get(grid.index(bin, term.axis())))));
            }
        }
        return h -> {
            Field factors = Field.of(
                    components,
                    grid.points(),
                    c -> bin -> Complex.ONE.over(
                            Complex.ONE.minus(symbol.component(c).get(bin).times(h / 2))));
            return field -> {
                modes.toSpectrum(field, field);
                Pointwise.multiply(factors, field, field);
                modes.toTime(field, field);
            };
        };
    }
}
