package org.kerrline.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.space.Differentiator;

/**
 * L as a constant plus derivatives along single axes, read off its symbol. So a model needs to say nothing more to be
 * solved by differences or elements. It is immutable.
 */
public final class DifferentialForm {
    public static final int HIGHEST_ORDER = 4;

    /** Terms below this share of the symbol are the round-off of the fit. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final double MISFIT = 1e-10;

    /** Where the fit is checked, in units of the wavenumbers that it was made from. */
    private static final double[] PROBES = {0.013, -0.37, 0.83, 1.61, -1.93, 0.11, -1.27};

    /** coefficient · ∂ⁿ along an axis, on one component. On a radial axis, order 2 is the radial Laplacian. */
    public record Term(int component, int axis, int order, Complex coefficient) {}

    private final List<Complex> constants = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();

    private DifferentialForm() {}

    /** Nothing if the symbol is no such sum, as for a fractional power or a table. */
    public static Optional<DifferentialForm> of(Equation equation, Grid grid) {
        DifferentialForm form = new DifferentialForm();
        for (int c = 0; c < equation.components(); c++) {
            form.constants.add(equation.linear(c, new double[grid.rank()]));
            double size = form.constant(c).abs();
            for (int a = 0; a < grid.rank(); a++) {
                size += form.fit(equation, grid, c, a);
            }
            for (int first = 0; first < PROBES.length; first++) {
                int shift = first;
                double[] probe = IntStream.range(0, grid.rank())
                        .mapToDouble(a -> PROBES[(shift + a) % PROBES.length] * scale(grid, a))
                        .toArray();
                if (!(equation.linear(c, probe).minus(form.symbol(c, probe)).abs() <= MISFIT * size)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(form);
    }

    private static double scale(Grid grid, int axis) {
        return Math.PI / (2 * grid.axis(axis).step());
    }

    /** Adds the quartic through five wavenumbers, and returns its size. */
    private double fit(Equation equation, Grid grid, int component, int axis) {
        double scale = scale(grid, axis);
        List<Complex> values = IntStream.rangeClosed(-2, 2)
                .mapToObj(j -> {
                    double[] wavenumbers = new double[grid.rank()];
                    wavenumbers[axis] = j * scale;
                    return equation.linear(component, wavenumbers);
                })
                .toList();
        double size = values.stream().mapToDouble(Complex::abs).max().orElse(0);
        double factorial = 1;
        for (int order = 1; order <= HIGHEST_ORDER; order++) {
            factorial *= order;
            double[] weights = Polynomials.weights(-2, values.size(), 0, order);
            Complex sum = Complex.ZERO;
            for (int j = 0; j < weights.length; j++) {
                sum = sum.plus(values.get(j).times(weights[j] / factorial));
            }
            Complex kept = new Complex(
                    Math.abs(sum.re()) > NEGLIGIBLE * size ? sum.re() : 0,
                    Math.abs(sum.im()) > NEGLIGIBLE * size ? sum.im() : 0);
            if (kept.abs() > 0) {
                terms.add(new Term(component, axis, order, kept.over(derivative(scale, order))));
            }
        }
        return size;
    }

    /** The symbol of ∂ⁿ, which is (−iκ)ⁿ. */
    private static Complex derivative(double wavenumber, int order) {
        return order == 0 ? Complex.ONE : derivative(wavenumber, order - 1).times(new Complex(0, -wavenumber));
    }

    private Complex symbol(int component, double[] wavenumbers) {
        return terms.stream()
                .filter(term -> term.component == component)
                .map(term -> term.coefficient.times(derivative(wavenumbers[term.axis], term.order)))
                .reduce(constant(component), Complex::plus);
    }

    public Complex constant(int component) {
        return constants.get(component);
    }

    /** None has the coefficient 0. The list is to be read only. */
    public List<Term> terms() {
        return terms;
    }

    /** result += L field, allocating nothing. */
    public void addTo(Field field, Differentiator differentiator, ComplexArray work, Field result) {
        addConstant(field, result);
        addDerivatives(field, differentiator, work, result);
    }

    /** The first part of {@link #addTo}. */
    public void addConstant(Field field, Field result) {
        for (int c = 0; c < field.components(); c++) {
            addScaled(constant(c), field.component(c), result.component(c));
        }
    }

    /** The rest of it. */
    public void addDerivatives(Field field, Differentiator differentiator, ComplexArray work, Field result) {
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            differentiator.apply(term.axis, term.order, field.component(term.component), work);
            addScaled(term.coefficient, work, result.component(term.component));
        }
    }

    private static void addScaled(Complex factor, ComplexArray samples, ComplexArray sum) {
        if (factor.re() != 0) {
            Pointwise.addScaled(sum.re(), factor.re(), samples.re(), sum.re());
            Pointwise.addScaled(sum.im(), factor.re(), samples.im(), sum.im());
        }
        if (factor.im() != 0) {
            Pointwise.addScaled(sum.re(), -factor.im(), samples.im(), sum.re());
            Pointwise.addScaled(sum.im(), factor.im(), samples.re(), sum.im());
        }
    }
}
