package org.kerrline.model.lattice;

import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.Waveform;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.exact.Waveforms;
import org.kerrline.numerics.fiber.Dispersion;

/** The equation of one fiber. Its potential depends on the time, and so is not a local one in the powers alone. */
record LatticeEquation(Grid grid, Dispersion dispersion, double gamma, double amplitude, double wavenumber, double bias)
        implements Equation, ConservedQuantity, KerrMedium {
    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega).plus(new Complex(0, bias));
    }

    private double lattice(double time) {
        return amplitude * Math.sin(wavenumber * time);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        FourierTransform transform = fourier.transform(grid.points());
        double[] height = IntStream.range(0, grid.points())
                .mapToDouble(k -> Math.pow(lattice(grid.time(k)), 2))
                .toArray();
        double[] potential = new double[height.length];
        return (_, spectrum, result) -> {
            ComplexArray samples = result.component(0);
            transform.toTime(spectrum.component(0), samples);
            Pointwise.power(samples, potential);
            for (int k = 0; k < potential.length; k++) {
                potential[k] = height[k] + gamma * potential[k];
            }
            Pointwise.multiplyImaginary(potential, samples, samples);
            transform.toSpectrum(samples, samples);
        };
    }

    Waveform standingWave() {
        dispersion.requireLosslessUpTo(2);
        ExactSolution.require(gamma < 0, "a negative gamma");
        double rate = linear(0, wavenumber).im();
        return Waveforms.filling((_, z, t) -> Complex.polar(lattice(t) / Math.sqrt(-gamma), rate * z));
    }
}
