package org.kerrline.tests;

import static org.kerrline.tests.Links.catalog;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Resampling;
import org.kerrline.results.Result;

/** The figures that papers tabulate, measured on the output of a run. */
public record Figures(Grid grid, Field field) {
    public static Figures of(Result result) {
        return new Figures(result.grid(), result.last().field());
    }

    private DoubleStream differences(DoubleFunction<Complex> expected) {
        return IntStream.range(0, grid.points())
                .mapToDouble(k -> field.component(0)
                        .get(k)
                        .minus(expected.apply(grid.time(k)))
                        .abs());
    }

    /** Of the first component. */
    public double maxError(DoubleFunction<Complex> expected) {
        return differences(expected).max().orElseThrow();
    }

    public double maxError(Figures reference) {
        return maxError(t -> reference.field.component(0).get((int) Math.round(t / grid.step()) + grid.points() / 2));
    }

    /** ∫ f(ρ) dt, for the power of all components. */
    public double integral(DoubleUnaryOperator ofPower) {
        return IntStream.range(0, grid.points())
                        .mapToDouble(field::power)
                        .map(ofPower)
                        .sum()
                * grid.step();
    }

    /** ∫ w(t) |A|² dt in one component. */
    public double moment(int component, DoubleUnaryOperator weight) {
        return grid.step()
                * IntStream.range(0, grid.points())
                        .mapToDouble(k -> weight.applyAsDouble(grid.time(k))
                                * field.component(component).power(k))
                        .sum();
    }

    /** The energy with a weight on each frequency; ω² gives ∫|∂ₜA|² dt. */
    public double spectral(DoubleUnaryOperator weight) {
        FourierTransform transform = catalog().transform(grid.points());
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        double[] omegas = transform.omegas(grid);
        return grid.window()
                * IntStream.range(0, omegas.length)
                        .mapToDouble(bin -> weight.applyAsDouble(omegas[bin]) * spectrum.power(bin))
                        .sum();
    }

    /** The largest modulus of a component, on a grid sixteen times as fine. */
    public double peak(int component) {
        FourierTransform coarse = catalog().transform(grid.points());
        FourierTransform fine = catalog().transform(16 * grid.points());
        ComplexArray spectrum = new ComplexArray(grid.points());
        ComplexArray samples = new ComplexArray(fine.points());
        coarse.toSpectrum(field.component(component), spectrum);
        new Resampling(coarse, fine).pad(spectrum, samples);
        fine.toTime(samples, samples);
        return Math.sqrt(IntStream.range(0, samples.length())
                .mapToDouble(samples::power)
                .max()
                .orElseThrow());
    }

    /** Of the output of a link. */
    public static Figures of(String link, String... overrides) {
        return of(Links.run(link, overrides));
    }
}
