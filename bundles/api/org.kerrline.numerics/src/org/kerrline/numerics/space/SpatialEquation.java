package org.kerrline.numerics.space;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.SampledTerm;

/** An equation on axes. It states L for a wave on all of them and N on samples; the other forms follow. */
public interface SpatialEquation extends Equation, SampledTerm {
    Grid grid();

    @Override
    Complex linear(int component, double[] wavenumbers);

    @Override
    default Complex linear(int component, double omega) {
        double[] wavenumbers = new double[grid().rank()];
        wavenumbers[wavenumbers.length - 1] = omega;
        return linear(component, wavenumbers);
    }

    @Override
    default NonlinearTerm nonlinearTerm(Fourier fourier) {
        FourierTransform transform = fourier.transform(grid());
        Differentiator spectral = Differentiator.spectral(grid(), transform);
        Nonlinearity nonlinearity = new Nonlinearity(this, grid(), fourier);
        Field samples = new Field(components(), grid().points());
        return (z, spectrum, result) -> {
            transform.toTime(spectrum, samples);
            nonlinearity.evaluate(z, samples, spectral, result);
            transform.toSpectrum(result, result);
        };
    }

    /** Σκ², which is minus the symbol of the Laplacian. */
    static double squared(double[] wavenumbers) {
        double sum = 0;
        for (double each : wavenumbers) {
            sum += each * each;
        }
        return sum;
    }
}
