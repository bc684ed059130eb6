package org.kerrline.engine.grid;

import java.util.function.IntToDoubleFunction;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/** The stretch of time, or of angular frequency, outside which a field has next to none of its energy. */
public record Extent(double low, double high) {

    public static final Extent NONE = new Extent(0, 0);

    /** @param tail the share of the energy that is left out on each side */
    public static Extent inTime(Field field, Grid grid, double tail) {
        return of(field.points(), field::power, grid::time, tail * field.squaredNorm());
    }

    public static Extent inFrequency(Field field, Grid grid, FourierTransform transform, double tail) {
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        return ofSpectrum(spectrum, grid, ascendingBins(transform), tail * spectrum.squaredNorm());
    }

    /** The bins of a transform in rising frequency. */
    public static int[] ascendingBins(FourierTransform transform) {
        int[] bins = new int[transform.points()];
        for (int bin = 0; bin < bins.length; bin++) {
            bins[transform.harmonic(bin) + bins.length / 2] = bin;
        }
        return bins;
    }

    /** @param allowed the sum of the powers that is left out on each side, which is far less than all */
    public static Extent ofSpectrum(Field spectrum, Grid grid, int[] ascendingBins, double allowed) {
        return of(
                grid.points(), k -> spectrum.power(ascendingBins[k]), k -> grid.omega(k - grid.points() / 2), allowed);
    }

    private static Extent of(int points, IntToDoubleFunction power, IntToDoubleFunction place, double allowed) {
        if (!(allowed > 0)) {
            return NONE;
        }
        int first = 0;
        for (double sum = power.applyAsDouble(first); sum <= allowed; sum += power.applyAsDouble(first)) {
            first++;
        }
        int last = points - 1;
        for (double sum = power.applyAsDouble(last); sum <= allowed; sum += power.applyAsDouble(last)) {
            last--;
        }
        return new Extent(place.applyAsDouble(first), place.applyAsDouble(last));
    }

    /** The distance of its farther end from zero. */
    public double reach() {
        return Math.max(-low, high);
    }

    public double width() {
        return high - low;
    }

    public Extent widened(double margin) {
        return new Extent(low - margin, high + margin);
    }

    public Extent union(Extent other) {
        return new Extent(Math.min(low, other.low), Math.max(high, other.high));
    }

    public Extent within(double limit) {
        return new Extent(Math.max(low, -limit), Math.min(high, limit));
    }
}
