package org.kerrline.study.chaos;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.engine.plan.Stage;

/**
 * dψ_κ/dz = ⟨Φ_κ (L ψ + N(ψ))⟩ for one span, whatever its model. The mean of L stays the linear part, and the rest is
 * projected at the nodes. With 2n + 1 of them this equals Xie's sums of triple products for a cubic N. Distance is counted
 * along the mean length, so that a span of uncertain length is one of uncertain coefficients.
 *
 * @param spans the span at each node
 */
record GalerkinEquation(List<Stage.Span> spans, double length, Projection projection, Grid grid) implements Equation {
    private int own() {
        return spans.getFirst().fiber().equation().components();
    }

    @Override
    public int components() {
        return own() * projection.terms();
    }

    private Complex symbol(int node, int component, double omega) {
        return spans.get(node)
                .fiber()
                .equation()
                .linear(component, omega)
                .times(spans.get(node).length() / length);
    }

    @Override
    public Complex linear(int component, double omega) {
        Complex mean = Complex.ZERO;
        for (int node = 0; node < spans.size(); node++) {
            mean = mean.plus(symbol(node, component % own(), omega).times(projection.weight(node)));
        }
        return mean;
    }

    private Field sampled(double[] omegas, BiFunction<Integer, Double, Complex> symbol) {
        return new Field(IntStream.range(0, own())
                .mapToObj(c -> ComplexArray.of(omegas.length, bin -> symbol.apply(c, omegas[bin])))
                .toList());
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        double[] omegas = fourier.transform(grid.points()).omegas(grid);
        Field mean = sampled(omegas, this::linear);
        List<Field> symbols = IntStream.range(0, spans.size())
                .mapToObj(node -> sampled(omegas, (c, omega) -> symbol(node, c, omega)))
                .toList();
        List<NonlinearTerm> terms = spans.stream()
                .map(span -> span.fiber().equation().nonlinearTerm(fourier))
                .toList();
        Field field = mean.blank();
        Field slope = mean.blank();
        return (z, spectrum, result) -> {
            for (int c = 0; c < result.components(); c++) {
                result.component(c).clear();
            }
            for (int node = 0; node < terms.size(); node++) {
                double stretch = spans.get(node).length() / length;
                projection.evaluate(spectrum, node, field);
                terms.get(node).evaluate(z * stretch, field, slope);
                for (int c = 0; c < field.components(); c++) {
                    addDeviation(
                            stretch,
                            symbols.get(node).component(c),
                            mean.component(c),
                            field.component(c),
                            slope.component(c));
                }
                projection.accumulate(slope, node, result);
            }
        };
    }

    /** slope = stretch · slope + (symbol − mean) · field */
    private static void addDeviation(
            double stretch, ComplexArray symbol, ComplexArray mean, ComplexArray field, ComplexArray slope) {
        for (int k = 0; k < field.length(); k++) {
            double re = symbol.re()[k] - mean.re()[k];
            double im = symbol.im()[k] - mean.im()[k];
            slope.re()[k] = stretch * slope.re()[k] + re * field.re()[k] - im * field.im()[k];
            slope.im()[k] = stretch * slope.im()[k] + re * field.im()[k] + im * field.re()[k];
        }
    }
}
