package org.kerrline.figures;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Grid;
import org.kerrline.results.Setup;
import org.kerrline.tables.MeasuredSpectrum;

/**
 * A simulated and a measured spectrum, made comparable. Both are energy per frequency in the window, against the frequency
 * from the carrier.
 *
 * @param simulated as the instrument would show it
 * @param scaled whether the measurement has no level that can be compared, and was given the simulation's energy in its range
 */
public record Overlay(Curve simulated, Curve measured, boolean scaled) {

    /** The filter is followed to so many resolutions from its centre, where it is 120 dB down. */
    private static final double REACH = 3;

    private static final int POINTS_PER_RESOLUTION = 8;

    /** @param density from {@link Analyser#spectrum}, on a grid with a wavelength */
    public static Overlay of(Curve density, Setup setup, MeasuredSpectrum trace) {
        Grid grid = setup.grid();

        Curve simulated = trace.resolution().isPresent()
                ? filtered(density, grid, trace.resolution().getAsDouble(), setup.fillsWindow())
                : density;
        double[] offsets = Arrays.stream(trace.density().x())
                .map(omega -> (omega - grid.carrier()) / (2 * Math.PI))
                .toArray();
        double shared = IntStream.range(0, density.size())
                        .filter(k -> density.x()[k] >= offsets[0] && density.x()[k] <= offsets[offsets.length - 1])
                        .mapToDouble(k -> density.y()[k])
                        .sum()
                / grid.window();
        boolean scaled = trace.level() == MeasuredSpectrum.Level.RELATIVE
                || trace.level() == MeasuredSpectrum.Level.POWER
                        && setup.repetitionRate().isEmpty();
        double factor = scaled
                ? shared / trace.total()
                : trace.level() == MeasuredSpectrum.Level.POWER
                        ? 1 / setup.repetitionRate().getAsDouble()
                        : 1;
        return new Overlay(
                simulated, new Curve(offsets, Scales.scaled(trace.density().y(), factor)), scaled);
    }

    /**
     * The filter is a Gaussian of constant width in wavelength. Its equivalent noise bandwidth is the resolution, as analysers
     * are calibrated, so a narrow line reads its full power within that.
     *
     * @param lines whether the bins are the lines of a periodic signal, and not samples of a smooth density
     */
    static Curve filtered(Curve density, Grid grid, double resolution, boolean lines) {
        double bin = 1 / grid.window();
        double[] x = density.x();
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double place = Math.max(x[0], -0.9 * grid.carrier() / (2 * Math.PI));
        while (place <= x[x.length - 1]) {
            double width = resolution / MeasuredSpectrum.wavelengthPerHertz(grid.carrier() + 2 * Math.PI * place);
            if (width < 2 * bin && !lines) {
                // The filter is too narrow to change a density that these bins resolve.
                int k = Search.nearest(x, place);
                places.add(x[k]);
                values.add(density.y()[k]);
                place = x[k] + bin * (1 - 1e-9);
                continue;
            }
            double sum = 0;
            for (int k = Search.firstAbove(x, place - REACH * width);
                    k < x.length && x[k] < place + REACH * width;
                    k++) {
                sum += density.y()[k] * Math.exp(-Math.PI * Math.pow((x[k] - place) / width, 2));
            }
            places.add(place);
            values.add(sum * bin / width);
            // Between lines that are far apart there is nothing to draw.
            int next = Search.firstAbove(x, place - REACH * width);
            double ahead = next < x.length ? x[next] - (REACH + 1) * width : place;
            place = Math.max(place + Math.max(width / POINTS_PER_RESOLUTION, 1e-6 * bin), ahead);
        }
        return new Curve(places.build().toArray(), values.build().toArray());
    }
}
