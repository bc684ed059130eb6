package org.kerrline.integrator.adomian;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;

/**
 * One step by the series. A model gives values of N and no formula, so each Adomian polynomial is read off N along the
 * partial sum, at as many Chebyshev nodes as the order. What that misses is of the order that the series drops anyway.
 */
final class TaylorSeries implements OneStepMethod {
    /** By order: how far along the imaginary axis the truncated exponential stays within the unit circle. */
    private static final double[] STABLE = {0, 0, 0, 1.7, 2.8, 0, 0, 1.7, 3.3};

    private final NonlinearTerm nonlinear;
    private final Field symbol;
    private final double fastestRate;
    private final double[] nodes;

    /** Row n takes values at the nodes to the coefficient of sⁿ. */
    private final double[][] coefficients;

    /** cₙhⁿ. */
    private final List<Field> terms;

    private final Field sum;
    private final Field slope;

    TaylorSeries(int order, LinearSymbol linear, NonlinearTerm nonlinear) {
        this.nonlinear = nonlinear;
        symbol = Field.of(
                linear.components(),
                linear.points(),
                c -> k -> new Complex(linear.growth(c)[k], linear.wavenumber(c)[k]));
        fastestRate = IntStream.range(0, symbol.components())
                .mapToDouble(c -> IntStream.range(0, symbol.points())
                        .mapToDouble(k -> symbol.component(c).get(k).abs())
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
        nodes = IntStream.range(0, order)
                .mapToDouble(j -> Math.cos(Math.PI * (j + 0.5) / order))
                .toArray();
        coefficients = new double[order][order];
        double factorial = 1;
        for (int n = 1; n < order; n++) {
            factorial *= n;
            Pointwise.addScaled(coefficients[n], 1 / factorial, Polynomials.weights(nodes, 0, n), coefficients[n]);
        }
        terms = Stream.generate(symbol::blank).limit(order + 1L).toList();
        sum = symbol.blank();
        slope = symbol.blank();
    }

    long fewestSteps(double length) {
        return FixedSteps.roundUp(fastestRate * length / STABLE[nodes.length]);
    }

    @Override
    public void step(double z, double h, Field from, Field to) {
        terms.getFirst().copyFrom(from);
        for (int n = 0; n < nodes.length; n++) {
            Field next = terms.get(n + 1);
            Pointwise.multiply(symbol, terms.get(n), next);
            for (int j = 0; j < (n == 0 ? 1 : nodes.length); j++) {
                double s = n == 0 ? 0 : nodes[j];
                partialSum(n, s, sum);
                nonlinear.evaluate(z + s * h, sum, slope);
                Pointwise.addScaled(next, n == 0 ? 1 : coefficients[n][j], slope, next);
            }
            for (int c = 0; c < next.components(); c++) {
                Pointwise.scale(h / (n + 1), next.component(c));
            }
        }
        partialSum(nodes.length, 1, to);
    }

    private void partialSum(int last, double s, Field result) {
        result.copyFrom(terms.get(last));
        for (int n = last - 1; n >= 0; n--) {
            Pointwise.addScaled(terms.get(n), s, result, result);
        }
    }
}
