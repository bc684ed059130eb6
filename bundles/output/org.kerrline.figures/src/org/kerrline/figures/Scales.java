package org.kerrline.figures;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;

/** The units and automatic ranges of a result's figures. They hold for the whole link, so moving along it moves no axis. */
final class Scales {
    /** The time axis holds all that is above this share of the peak of its own sample. */
    private static final double LINEAR_FLOOR = 4e-3;

    private static final double MARGIN = 0.08;

    private final Grid grid;
    private final SpectralAxis axis;
    private final boolean physical;
    private final boolean lone;
    private final double resolution;
    private final double[] timeRange;
    private final double[] frequencyRange;
    private final Unit time;
    private final Unit spectral;
    private final Unit power;

    private final double densityFactor;
    private final String densityUnit;

    Scales(PlotData plotData, View view) {
        grid = plotData.result().grid();
        axis = view.axis().on(grid);
        physical = grid.units() == UnitSystem.PHYSICAL;
        double logarithmic = Math.pow(10, -view.range() / 10.0);
        timeRange = lit(
                plotData, PlotData.Row::power, plotData.times(), view.timeInDecibels() ? logarithmic : LINEAR_FLOOR);
        lone = !plotData.result().setup().fillsWindow();
        resolution = view.presentation().resolutionFor(plotData);
        // An analyser spreads a line over its resolution, so that what lay further below it comes into range.
        double spread = lone ? 1 : Math.max(1, binsInResolution());
        frequencyRange = lit(
                plotData,
                PlotData.Row::spectrum,
                plotData.frequencies(),
                view.spectrumInDecibels() ? logarithmic / spread : LINEAR_FLOOR);
        if (axis == SpectralAxis.WAVELENGTH) {
            // Wavelength grows without bound towards zero frequency; show no more than four times the carrier's.
            frequencyRange[0] = Math.max(frequencyRange[0], -0.75 * grid.carrier() / (2 * Math.PI));
        }
        time = Measure.TIME.unitFor(Math.max(-timeRange[0], timeRange[1]) / 1.5, grid.units());
        Measure spectralMeasure = axis == SpectralAxis.WAVELENGTH ? Measure.WAVELENGTH : Measure.FREQUENCY;
        spectral = spectralMeasure.unitFor(Math.max(-frequencyRange[0], frequencyRange[1]) / 1.5, grid.units());
        double highestPower = plotData.rows().stream()
                .mapToDouble(PlotData.Row::peakPower)
                .max()
                .orElse(0);
        power = Measure.POWER.unitFor(highestPower, grid.units());

        // Mean power needs a repetition rate. Without one, the level that owes nothing to the window is energy.
        OptionalDouble rate = plotData.result().setup().repetitionRate();
        double amount = physical ? rate.isPresent() ? 1e3 * rate.getAsDouble() : 1e12 : 1;
        densityFactor = amount * spectral.toSi(1);
        String linear = (rate.isPresent() ? "mW/" : "pJ/") + spectral;
        if (!view.spectrumInDecibels()) {
            densityUnit = physical ? linear : "";
        } else {
            densityUnit = physical ? rate.isPresent() ? "dBm/" + spectral : "dB re 1 " + linear : "dB";
        }
    }

    private static double[] lit(PlotData plotData, Function<PlotData.Row, float[]> shares, double[] x, double floor) {
        int first = x.length;
        int last = -1;
        for (PlotData.Row row : plotData.rows()) {
            float[] values = shares.apply(row);
            for (int k = 0; k < first; k++) {
                first = values[k] > floor ? k : first;
            }
            for (int k = x.length - 1; k > last; k--) {
                last = values[k] > floor ? k : last;
            }
        }
        if (last < 0) {
            return new double[] {x[0], x[x.length - 1]};
        }
        int margin = (int) Math.max(4, MARGIN * (last - first));
        return new double[] {x[Math.max(0, first - margin)], x[Math.min(x.length - 1, last + margin)]};
    }

    static double[] convert(double[] values, Unit unit) {
        return scaled(values, unit.fromSi(1));
    }

    static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, k -> values[k] * factor);
        return scaled;
    }

    /** Zero becomes a level far below any that is shown, so that a line still runs down to it. */
    static double[] decibels(double[] values, double factor) {
        double[] levels = new double[values.length];
        Arrays.setAll(levels, k -> Math.max(-999, 10 * Math.log10(values[k] * factor)));
        return levels;
    }

    Axis timeAxis() {
        return new Axis("Time", time.toString(), time.fromSi(timeRange[0]), time.fromSi(timeRange[1]));
    }

    double[] times(double[] seconds) {
        return convert(seconds, time);
    }

    double[] timeRange() {
        return timeRange;
    }

    double[] frequencyRange() {
        return frequencyRange;
    }

    double bandwidth() {
        return frequencyRange[1] - frequencyRange[0];
    }

    Axis spectralAxis() {
        String name = axis == SpectralAxis.WAVELENGTH ? "Wavelength" : physical ? "Frequency offset" : "Frequency";
        return new Axis(name, spectral.toString(), 0, 1)
                .over(
                        spectral.fromSi(axis.position(frequencyRange[0], grid)),
                        spectral.fromSi(axis.position(frequencyRange[1], grid)));
    }

    /** A spectrum of a field on the given grid, in the units shown and not yet in decibels. */
    Curve spectrum(Curve density, Grid its) {
        Curve converted = axis.convert(density, its);
        return new Curve(convert(converted.x(), spectral), scaled(converted.y(), densityFactor));
    }

    boolean isReversed() {
        return axis == SpectralAxis.WAVELENGTH;
    }

    Axis densityAxis(double peak, View view) {
        return level("Spectrum", densityUnit, peak, view.spectrumInDecibels(), view);
    }

    /** Of spectra, in m; 0 for none. */
    double resolution() {
        return resolution;
    }

    /** At the carrier. */
    double binsInResolution() {
        return resolution > 0 ? resolution / Analyser.inWavelength(1 / grid.window(), 0, grid) : 0;
    }

    /** A figure of spectra, with the resolution in its title. */
    Figure withResolution(Figure figure) {
        return resolution > 0
                ? figure.titled(figure.title() + " at " + Measure.WAVELENGTH.format(resolution, grid.units()))
                : figure;
    }

    /** Multiplies a power in W to give the linear unit, or the ratio behind the decibels. A lone pulse is not measured in dBm. */
    double powerFactor(View view) {
        return view.timeInDecibels() && physical && !lone ? 1e3 : power.fromSi(1);
    }

    Axis powerAxis(double peak, View view) {
        String unit = view.timeInDecibels() ? physical ? lone ? "dB re 1 " + power : "dBm" : "dB" : power.toString();
        return level("Power", unit, peak, view.timeInDecibels(), view);
    }

    private static Axis level(String name, String unit, double peak, boolean decibels, View view) {
        double top = peak > 0 ? peak : 1;
        return decibels
                ? new Axis(name, unit, 10 * Math.log10(top) - view.range(), 10 * Math.log10(top))
                : new Axis(name, unit, 0, top);
    }
}
