package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Resampling;

/**
 * Ñ = a(ω) F[|A|²A] + b(ω) F[A ∂ₜ|A|²], which covers the cubic terms of the derivative NLS family. A derivative
 * amplifies aliases until the field explodes, so the products are formed on twice the points, where no alias of a cubic
 * reaches the band. The field itself is never filtered.
 */
public final class CubicTerm implements NonlinearTerm {
    private final FourierTransform padded;
    private final Resampling resampling;
    private final ComplexArray powerFactor;
    private final ComplexArray gradientFactor;
    private final boolean hasGradient;
    private final double[] minusOmega;
    private final ComplexArray field;
    private final ComplexArray slope;
    private final ComplexArray band;
    private final double[] real;

    public CubicTerm(Grid grid, Fourier fourier, DoubleFunction<Complex> a, DoubleFunction<Complex> b) {
        FourierTransform transform = fourier.transform(grid.points());
        padded = fourier.transform(2 * grid.points());
        resampling = new Resampling(transform, padded);
        double[] omegas = transform.omegas(grid);
        powerFactor = ComplexArray.of(omegas.length, bin -> a.apply(omegas[bin]));
        gradientFactor = ComplexArray.of(omegas.length, bin -> b.apply(omegas[bin]));
        hasGradient = IntStream.range(0, omegas.length)
                .anyMatch(bin -> gradientFactor.get(bin).abs() > 0);
        minusOmega = Arrays.stream(omegas).map(omega -> -omega).toArray();
        field = new ComplexArray(padded.points());
        slope = new ComplexArray(padded.points());
        band = new ComplexArray(omegas.length);
        real = new double[padded.points()];
    }

    @Override
    public void evaluate(double z, Field spectrum, Field result) {
        ComplexArray sum = result.component(0);
        resampling.pad(spectrum.component(0), field);
        padded.toTime(field, field);
        if (hasGradient) {
            gradientPart(spectrum.component(0));
        }
        Pointwise.power(field, real);
        Pointwise.multiply(real, field, field);
        project(field, powerFactor, sum);
        if (hasGradient) {
            Pointwise.addScaled(sum.re(), 1, band.re(), sum.re());
            Pointwise.addScaled(sum.im(), 1, band.im(), sum.im());
        }
    }

    /** Leaves b F[A ∂ₜ|A|²] in {@link #band}. */
    private void gradientPart(ComplexArray spectrum) {
        Pointwise.multiplyImaginary(minusOmega, spectrum, band);
        resampling.pad(band, slope);
        padded.toTime(slope, slope);
        Pointwise.interference(field, slope, real);
        Pointwise.multiply(real, field, slope);
        project(slope, gradientFactor, band);
    }

    private void project(ComplexArray samples, ComplexArray factor, ComplexArray result) {
        padded.toSpectrum(samples, samples);
        resampling.truncate(samples, result);
        Pointwise.multiply(factor, result, result);
    }
}
