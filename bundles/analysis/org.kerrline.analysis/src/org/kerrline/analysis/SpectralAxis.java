package org.kerrline.analysis;

import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;

/** Puts a spectrum on the axis that users read it on. Bins at or below zero optical frequency are left out. */
public enum SpectralAxis {
    /** Against vacuum wavelength, with the density per unit wavelength. */
    WAVELENGTH,
    /** Against the frequency from the carrier, with the density per unit frequency. */
    FREQUENCY;

    /** A normalized link has no wavelengths. */
    public SpectralAxis on(Grid grid) {
        return grid.units() == UnitSystem.PHYSICAL ? this : FREQUENCY;
    }

    /** The place on this axis of a frequency from the carrier. */
    public double position(double offset, Grid grid) {
        return this == WAVELENGTH ? Constants.SPEED_OF_LIGHT / (carrier(grid) + offset) : offset;
    }

    /** Converts a result of {@link Analyser#spectrum}, keeping its integral. */
    public Curve convert(Curve spectrum, Grid grid) {
        double carrier = carrier(grid);
        int lowest = 0;
        while (carrier + spectrum.x()[lowest] <= 0) {
            lowest++;
        }
        int count = spectrum.size() - lowest;
        double[] x = new double[count];
        double[] y = new double[count];
        for (int k = 0; k < count; k++) {
            int bin = this == WAVELENGTH ? spectrum.size() - 1 - k : lowest + k;
            x[k] = position(spectrum.x()[bin], grid);
            y[k] = spectrum.y()[bin] * (this == WAVELENGTH ? Constants.SPEED_OF_LIGHT / (x[k] * x[k]) : 1);
        }
        return new Curve(x, y);
    }

    private static double carrier(Grid grid) {
        return grid.units() == UnitSystem.PHYSICAL ? grid.carrier() / (2 * Math.PI) : Double.POSITIVE_INFINITY;
    }
}
