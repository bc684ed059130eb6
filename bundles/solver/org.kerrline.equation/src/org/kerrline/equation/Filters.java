package org.kerrline.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.numerics.formula.Expression;
import org.kerrline.numerics.formula.Operation;

/**
 * The factors by which the operators of N act on a spectrum. Each is a formula of w, in which a {@link Expression.Call} stands for
 * the spectrum of a response in time. Any thread may use it.
 */
final class Filters {
    private static final Expression OMEGA = new Expression.Name(Formulas.OMEGA);

    private final Grid grid;
    private final Map<Expression, ImpulseResponse> responses = new ConcurrentHashMap<>();

    /** A run asks for its term several times, and the spectrum of a response is slow to find. */
    private final Map<List<Object>, Complex[]> byHarmonic = new ConcurrentHashMap<>();

    Filters(Grid grid) {
        this.grid = grid;
    }

    /** ∂ₜ is −iω. The integral over the window keeps the mean alone: step(−|ω|) is ½ at ω = 0, and else 0. */
    Expression of(Expression.Call operator) {
        Expression first = operator.operands().getFirst();
        return switch (operator.operator()) {
            case Formulas.DERIVATIVE ->
                Expression.of(Operation.TIMES, new Expression.Constant(new Complex(0, -1)), OMEGA);
            case Formulas.INTEGRAL ->
                Expression.of(
                        Operation.TIMES,
                        Expression.of(2 * grid.window()),
                        Expression.of(
                                Operation.STEP, Expression.of(Operation.NEGATE, Expression.of(Operation.ABS, OMEGA))));
            default -> Formulas.isInTime(first) ? new Expression.Call(Formulas.CONVOLUTION, List.of(first)) : first;
        };
    }

    /** @throws ParameterException if it is not finite */
    Complex at(Expression filter, double omega) {
        Complex value = filter.value(leaf -> leaf instanceof Expression.Call
                ? responses
                        .computeIfAbsent(leaf.operands().getFirst(), h -> new ImpulseResponse(h, grid.window()))
                        .at(omega)
                : new Complex(omega, 0));
        if (!Double.isFinite(value.re() + value.im())) {
            throw TypedEquation.notFinite(Formulas.NONLINEAR, "w = " + Quantity.format(omega, 4));
        }
        return value;
    }

    /** Its values in the order of a transform's bins. */
    ComplexArray sampled(Expression filter, FourierTransform transform) {
        Complex[] values = rising(filter, transform.points());
        return ComplexArray.of(values.length, bin -> values[transform.harmonic(bin) + values.length / 2]);
    }

    /** Whether it turns real samples into real ones: H(−ω) = H(ω)*, to round-off. */
    boolean isReal(Expression filter, int points) {
        Complex[] values = rising(filter, points);
        double roundOff =
                1e-13 * Arrays.stream(values).mapToDouble(Complex::abs).max().orElse(0);
        return IntStream.rangeClosed(0, (points - 1) / 2)
                .allMatch(k -> values[points / 2 + k]
                                .minus(values[points / 2 - k].conjugate())
                                .abs()
                        <= roundOff);
    }

    private Complex[] rising(Expression filter, int points) {
        return byHarmonic.computeIfAbsent(
                List.of(filter, points),
                _ -> IntStream.range(0, points)
                        .mapToObj(k -> at(filter, grid.omega(k - points / 2)))
                        .toArray(Complex[]::new));
    }

    /** Whether it rises towards the edge of the band, as a derivative does. */
    boolean grows(Expression filter) {
        return edges().anyMatch(edge ->
                at(filter, edge).abs() > 1.5 * at(filter, edge / 2).abs());
    }

    /** Whether it points another way at an edge of the band than at the carrier. */
    boolean reverses(Expression filter) {
        Complex centre = at(filter, 0).conjugate();
        return edges().anyMatch(edge ->
                at(filter, edge).abs() > 0 && at(filter, edge).times(centre).re() <= 0);
    }

    private DoubleStream edges() {
        return DoubleStream.of(-Math.PI / grid.step(), Math.PI / grid.step());
    }
}
