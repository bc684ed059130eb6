package org.kerrline.source.analytic;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.source.Emitter;
import org.kerrline.numerics.Pointwise;

/** A lone pulse after dispersion of the second and third order about its centre. */
record DispersedLight(Emitter pulse, Grid grid, Fourier fourier, double gdd, double tod) implements Emitter {
    @Override
    public void addTo(Field field) {
        Field own = field.blank();
        pulse.addTo(own);
        FourierTransform transform = fourier.transform(grid.points());
        double[] omegas = transform.omegas(grid);
        ComplexArray factors = ComplexArray.of(omegas.length, bin -> {
            double omega = omegas[bin] - pulse.centre();
            return Complex.polar(1, (gdd / 2 + tod * omega / 6) * omega * omega);
        });
        transform.toSpectrum(own, own);
        for (int c = 0; c < own.components(); c++) {
            Pointwise.multiply(factors, own.component(c), own.component(c));
        }
        transform.toTime(own, own);
        Pointwise.addScaled(field, 1, own, field);
    }

    @Override
    public int components() {
        return pulse.components();
    }

    @Override
    public double centre() {
        return pulse.centre();
    }

    @Override
    public boolean isSmooth() {
        return pulse.isSmooth();
    }
}
