package org.kerrline.engine.plan;

import java.util.List;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.soliton.GaussianOrbit;
import org.kerrline.engine.soliton.Orbit;
import org.kerrline.engine.soliton.Period;
import org.kerrline.engine.soliton.PeriodicPulse;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.SignalDeclarations.OfSoliton;
import org.kerrline.numerics.Pointwise;

/** One managed soliton, at the grid's carrier. */
public record SolitonSource(PeriodicPulse pulse, double delay, double phase, Fourier fourier) implements Emitter {
    /** @throws ParameterException if the line has no such pulse, or the grid cannot hold it */
    static SolitonSource of(Values values, Stage.Repeat line, Grid grid, Fourier fourier) {
        PeriodicPulse pulse = find(values, line, grid, fourier);
        GaussianOrbit estimate = pulse.estimate();
        if (estimate.narrowest() < 2 * grid.step()
                || 2 * estimate.widest() + Math.abs(values.number(OfSource.DELAY)) > grid.window() / 2) {
            throw new ParameterException(
                    size(values),
                    "The pulse breathes between about " + Measure.TIME.format(estimate.narrowest(), grid.units(), 3)
                            + " and " + Measure.TIME.format(estimate.widest(), grid.units(), 3)
                            + ", which the grid cannot hold. Give it a window of 16 times the larger, and a step of a fifth"
                            + " of the smaller.");
        }
        return new SolitonSource(pulse, values.number(OfSource.DELAY), values.number(OfSource.PHASE), fourier);
    }

    /**
     * The pulse of a line at the grid's carrier, by the energy or the width among the values.
     *
     * @throws ParameterException if there is none
     */
    public static PeriodicPulse find(Values values, Stage.Repeat line, Grid grid, Fourier fourier) {
        values.requireOneOf(OfSoliton.ENERGY, OfSoliton.FWHM);
        return find(line, grid, 0, size(values), values.number(size(values)), fourier);
    }

    private static Parameter size(Values values) {
        return values.has(OfSoliton.ENERGY) ? OfSoliton.ENERGY : OfSoliton.FWHM;
    }

    /** @param size the setting that gives the value: a width if its key is fwhm, and else an energy */
    static PeriodicPulse find(
            Stage.Repeat line, Grid grid, double omega, Parameter size, double value, Fourier fourier) {
        try {
            Period period = Period.of(line, grid, omega);
            return size.key().equals(OfSoliton.FWHM.key())
                    ? PeriodicPulse.ofWidth(period, value, fourier)
                    : PeriodicPulse.ofEnergy(period, value, fourier);
        } catch (IllegalArgumentException none) {
            throw new ParameterException(size, String.valueOf(none.getMessage()));
        }
    }

    @Override
    public int components() {
        return 1;
    }

    @Override
    public boolean isManaged() {
        return true;
    }

    @Override
    public List<Orbit> orbits(Grid grid) {
        return List.of(pulse.on(grid));
    }

    @Override
    public void addTo(Field field, Grid grid) {
        FourierTransform transform = fourier.transform(grid.points());
        double[] omegas = transform.omegas(grid);
        ComplexArray samples = new ComplexArray(grid.points());
        transform.toSpectrum(pulse.on(grid).pulse(), samples);
        Pointwise.multiply(
                ComplexArray.of(omegas.length, bin -> Complex.polar(1, phase + omegas[bin] * delay)), samples, samples);
        transform.toTime(samples, samples);
        new Emitter.Samples(new Field(List.of(samples))).addTo(field, grid);
    }
}
