package org.kerrline.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;

/** Measures fields on a grid with axes. Powers are summed over the components. */
public final class BeamAnalyser {

    /** A centre below this share of its axis is round-off. */
    private static final double ROUND_OFF = 1e-12;

    /** Samples within this share of the peak tie, and the one nearest to the middle wins. */
    private static final double TIE = 1e-9;

    private final Grid grid;
    private final double[] weights;

    /**
     * One figure of a field, in SI units; NaN for a dark field.
     *
     * @param key its name in a summary
     * @param unit empty in a normalized link
     */
    public record Reading(String key, String label, String unit, double value) {
        public String format() {
            return Double.isNaN(value) ? "-" : (Quantity.format(value, 5) + " " + unit).strip();
        }
    }

    public BeamAnalyser(Grid grid) {
        this.grid = grid;
        weights = IntStream.range(0, grid.points()).mapToDouble(grid::weight).toArray();
    }

    /** The transverse dimensions; a radius stands for two. */
    private int dimensions() {
        return grid.axes().stream()
                .mapToInt(axis -> axis.isTime() ? 0 : axis.boundary() == Boundary.RADIAL ? 2 : 1)
                .sum();
    }

    /** What |A|² is. */
    public String powerName() {
        return dimensions() == 0 ? "Power" : "Intensity";
    }

    public String powerUnit() {
        return unit(dimensions() == 0 ? "W" : "W/m^2");
    }

    private String unitOf(GridAxis axis) {
        return unit(axis.isTime() ? "s" : "m");
    }

    private String unit(String physical) {
        return grid.units() == UnitSystem.PHYSICAL ? physical : "";
    }

    /** ∫|A|², the peak, and for each axis the centre and the RMS width. A radius has no centre, and its width is √⟨r²⟩. */
    public List<Reading> readings(Field field) {
        double[] power = power(field);
        double total = IntStream.range(0, power.length)
                .mapToDouble(k -> weights[k] * power[k])
                .sum();
        boolean pulsed = grid.find(GridAxis.TIME).isPresent();
        String per = List.of("", "/m", "", " m", " m^2").get(dimensions());
        List<Reading> readings = new ArrayList<>();
        readings.add(new Reading(
                "energy",
                pulsed || grid.units() == UnitSystem.NORMALIZED ? "Energy" : "Power",
                unit((pulsed ? "J" : "W") + per),
                total));
        readings.add(new Reading(
                "peak_power",
                "Peak " + powerName().toLowerCase(Locale.ROOT),
                powerUnit(),
                Arrays.stream(power).max().orElse(0)));
        for (int a = 0; a < grid.rank(); a++) {
            GridAxis axis = grid.axis(a);
            Curve shares = along(a, k -> weights[k] * power[k], (sum, more) -> sum + more);
            boolean radial = axis.boundary() == Boundary.RADIAL;
            double centre = Math.abs(shares.centroid()) < ROUND_OFF * axis.length() ? 0 : shares.centroid();
            if (!radial) {
                readings.add(new Reading("centre_" + axis.name(), "Centre in " + axis.name(), unitOf(axis), centre));
            }
            readings.add(new Reading(
                    "rms_width_" + axis.name(),
                    "RMS width in " + axis.name(),
                    unitOf(axis),
                    Math.hypot(shares.rmsWidth(), radial ? centre : 0)));
        }
        return readings;
    }

    private static double[] power(Field field) {
        double[] power = new double[field.points()];
        Arrays.setAll(power, field::power);
        return power;
    }

    private Curve along(int axis, IntToDoubleFunction value, DoubleBinaryOperator merge) {
        double[] merged = new double[grid.axis(axis).points()];
        int stride = grid.stride(axis);
        for (int k = 0; k < grid.points(); ) {
            for (int j = 0; j < merged.length; j++) {
                for (int end = k + stride; k < end; k++) {
                    merged[j] = merge.applyAsDouble(merged[j], value.applyAsDouble(k));
                }
            }
        }
        return new Curve(grid.axis(axis).positions(), merged);
    }

    /** The sample of highest power. */
    public int peak(Field field) {
        double[] power = power(field);
        double highest = Arrays.stream(power).max().orElse(0);
        int peak = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < power.length; k++) {
            if (power[k] >= highest * (1 - TIE) && offCentre(k) < nearest) {
                nearest = offCentre(k);
                peak = k;
            }
        }
        return peak;
    }

    private double offCentre(int k) {
        double sum = 0;
        for (int a = 0; a < grid.rank(); a++) {
            int middle = grid.axis(a).boundary() == Boundary.RADIAL
                    ? 0
                    : grid.axis(a).points() / 2;
            sum += Math.pow(grid.index(k, a) - middle, 2);
        }
        return sum;
    }

    /** The sample that is reached from sample k by going to an index along an axis. */
    public int moved(int k, int axis, int index) {
        return k + (index - grid.index(k, axis)) * grid.stride(axis);
    }

    /** |A|² along an axis, on the line through sample k. */
    public Curve cut(Field field, int k, int axis) {
        GridAxis along = grid.axis(axis);
        return new Curve(
                along.positions(),
                IntStream.range(0, along.points())
                        .mapToDouble(j -> field.power(moved(k, axis, j)))
                        .toArray());
    }

    /** The phase on that line in radians, unwrapped outwards from sample k. */
    public Curve phase(ComplexArray samples, int k, int axis) {
        Curve power = cut(new Field(List.of(samples)), k, axis);
        double[] phase = new double[power.size()];
        Arrays.setAll(phase, j -> samples.get(moved(k, axis, j)).arg());
        Analyser.unwrap(phase, grid.index(k, axis));
        return Analyser.whereLit(phase, power);
    }

    /** At each place on an axis, the highest |A|² over the other axes. */
    public Curve silhouette(Field field, int axis) {
        return along(axis, field::power, Math::max);
    }

    /**
     * The share of the energy in each bin of a periodic axis. Its abscissa is the frequency from the carrier for time, and
     * for a length the k of exp(ikx), so that light that moves to larger x lies to the right.
     */
    public Curve spectrum(Field field, int axis, Fourier fourier) {
        GridAxis along = grid.axis(axis);
        FourierTransform transform = fourier.transform(grid);
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        double[] energy = along(axis, k -> weights[k] * spectrum.power(k), (sum, more) -> sum + more)
                .y();
        double total = Arrays.stream(energy).sum();
        int sign = along.isTime() ? 1 : -1;
        int lowest = along.isTime() ? -(energy.length / 2) : -((energy.length - 1) / 2);
        double[] shares = new double[energy.length];
        for (int j = 0; j < shares.length; j++) {
            shares[sign * transform.harmonic(j * grid.stride(axis), axis) - lowest] = total > 0 ? energy[j] / total : 0;
        }
        double spacing = along.isTime() ? 1 / along.length() : along.wavenumber(1);
        return new Curve(
                IntStream.range(0, shares.length)
                        .mapToDouble(j -> (lowest + j) * spacing)
                        .toArray(),
                shares);
    }
}
