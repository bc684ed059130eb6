package org.kerrline.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Spectrogram;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;

/** The heat maps of a result. */
public final class MapFigures {
    private static final double[] UNWEIGHTED = {};

    /** The ratio of energies along a link above which its power is mapped in decibels. */
    private static final double LOSSY = 4;

    /** The same for the highest peak power over the median one. */
    private static final double SPIKY = 5;

    private final PlotData plotData;
    private final View view;
    private final Scales scales;

    public MapFigures(PlotData plotData, View view) {
        this.plotData = plotData;
        this.view = viewOf(plotData, view);
        scales = new Scales(plotData, this.view);
    }

    /** The view that the maps take. On a linear scale, a link with spans of loss or one brief spike would be dark nearly everywhere. */
    public static View viewOf(PlotData plotData, View view) {
        ToDoubleFunction<PlotData.Row> level = levelling(plotData, view);
        DoubleSummaryStatistics energy = plotData.rows().stream()
                .mapToDouble(row -> level.applyAsDouble(row) * row.metrics().energy())
                .summaryStatistics();
        double[] peaks = plotData.rows().stream()
                .mapToDouble(row -> level.applyAsDouble(row) * row.peakPower())
                .sorted()
                .toArray();
        boolean dark =
                energy.getMax() > LOSSY * energy.getMin() || peaks[peaks.length - 1] > SPIKY * peaks[peaks.length / 2];
        return dark && view.spectrumInDecibels() && !view.presentation().waterfall() ? view.withTimeInDecibels() : view;
    }

    /** What each row is multiplied by. With the mean power divided out, every row has the highest that the link has. */
    private static ToDoubleFunction<PlotData.Row> levelling(PlotData plotData, View view) {
        double highest = plotData.rows().stream()
                .mapToDouble(row -> row.metrics().energy())
                .max()
                .orElse(0);
        return view.presentation().divides(plotData)
                ? row -> row.metrics().energy() > 0 ? highest / row.metrics().energy() : 0
                : _ -> 1;
    }

    /** A map along the link as it is shown. */
    private Figure alongTheLink(Figure map) {
        Figure told =
                view.presentation().divides(plotData) ? map.titled(map.title() + ", loss and gain divided out") : map;
        return view.presentation().waterfall() ? Waterfall.of(told) : told.withBoundaries(plotData.boundaries());
    }

    /** The mean over so many neighbours, which has that noise bandwidth. */
    private static float[] smoothed(float[] shares, double bins) {
        int reach = (int) Math.min(bins / 2, shares.length / 2);
        if (reach == 0) {
            return shares;
        }
        double[] sums = new double[shares.length + 1];
        IntStream.range(0, shares.length).forEach(k -> sums[k + 1] = sums[k] + shares[k]);
        float[] means = new float[shares.length];
        for (int k = 0; k < means.length; k++) {
            means[k] = (float)
                    ((sums[Math.min(means.length, k + reach + 1)] - sums[Math.max(0, k - reach)]) / (2 * reach + 1));
        }
        return means;
    }

    /**
     * A dashed line over the map of the spectrum.
     *
     * @param omega from the carrier
     * @param name empty for one that the legend has already
     */
    public Line mark(String name, int colour, double omega, double from, double to) {
        double place = unitSpectrum(new double[] {omega / (2 * Math.PI)}).x()[0];
        return new Line(
                        name,
                        new Curve(
                                new double[] {place, place},
                                Scales.convert(new double[] {from, to}, plotData.distanceUnit())),
                        colour)
                .dashedIf(true);
    }

    /** Power against time and distance. */
    public Figure time() {
        ToDoubleFunction<PlotData.Row> level = levelling(plotData, view);
        double highest = plotData.rows().stream()
                .mapToDouble(row -> level.applyAsDouble(row) * row.peakPower())
                .max()
                .orElse(0);
        int points = plotData.times().length;
        float[][] rows = plotData.rows().stream()
                .map(row -> scaled(row.power(), level.applyAsDouble(row) * row.peakPower() / highest, points, false))
                .toArray(float[][]::new);
        double factor = highest * scales.powerFactor(view);
        HeatMap map = new HeatMap(
                scales.times(plotData.times()),
                distances(),
                rows,
                factor,
                UNWEIGHTED,
                view.timeInDecibels(),
                scales.powerAxis(factor, view),
                view.colours());
        return alongTheLink(Figure.of(scales.timeAxis(), plotData.distanceAxis(), map));
    }

    /** Spectral density against wavelength or frequency, and distance. */
    public Figure spectrum() {
        ToDoubleFunction<PlotData.Row> level = levelling(plotData, view);
        double highest = plotData.rows().stream()
                .mapToDouble(row -> level.applyAsDouble(row) * row.peakSpectrum())
                .max()
                .orElse(0);
        Curve weights = unitSpectrum(plotData.frequencies());
        float[][] rows = plotData.rows().stream()
                .map(row -> scaled(
                        smoothed(row.spectrum(), scales.binsInResolution()),
                        level.applyAsDouble(row) * row.peakSpectrum() / highest,
                        weights.size(),
                        scales.isReversed()))
                .toArray(float[][]::new);
        double peak = 0;
        for (float[] row : rows) {
            for (int k = 0; k < row.length; k++) {
                double value = row[k] * weights.y()[k];
                peak = value > peak ? value : peak;
            }
        }
        HeatMap map = new HeatMap(
                weights.x(),
                distances(),
                rows,
                highest,
                weights.y(),
                view.spectrumInDecibels(),
                scales.densityAxis(peak * highest, view),
                view.colours());
        return alongTheLink(scales.withResolution(Figure.of(scales.spectralAxis(), plotData.distanceAxis(), map)));
    }

    /** The spectrogram of one sample, relative to its own peak. */
    public Figure spectrogram(int sample) {
        Grid grid = plotData.result().grid();
        Field field = view.select(plotData.result().samples().get(sample).field());
        double[] range = scales.timeRange();
        Spectrogram gated = Spectrogram.of(field, grid, plotData.fourier(), range[0], range[1], scales.bandwidth());
        double[] places = unitSpectrum(gated.frequencies()).x();
        int size = gated.frequencies().length;
        float[][] rows = new float[places.length][];
        Arrays.setAll(rows, k -> gated.density()[scales.isReversed() ? size - 1 - k : size - places.length + k]);
        float peak = Float.MIN_NORMAL;
        for (float[] row : rows) {
            for (float value : row) {
                peak = Math.max(peak, value);
            }
        }
        boolean decibels = view.spectrumInDecibels();
        String name = "Spectrogram, gate " + Measure.TIME.format(gated.gate(), grid.units(), 2);
        Axis scale = decibels ? new Axis(name, "dB", -view.range(), 0) : new Axis(name, "", 0, 1);
        HeatMap map = new HeatMap(
                scales.times(gated.delays()), places, rows, 1.0 / peak, UNWEIGHTED, decibels, scale, view.colours());
        return Figure.of(scales.timeAxis(), scales.spectralAxis(), map);
    }

    private double[] distances() {
        return plotData.distances(plotData.distanceUnit());
    }

    /** Where each bin goes on the spectral axis, and what its density is multiplied by. */
    private Curve unitSpectrum(double[] frequencies) {
        double[] ones = new double[frequencies.length];
        Arrays.fill(ones, 1);
        return scales.spectrum(new Curve(frequencies, ones), plotData.result().grid());
    }

    /** The last so many values, perhaps in reverse: those that are left out lie at negative optical frequencies. */
    private static float[] scaled(float[] shares, double factor, int count, boolean reversed) {
        float[] row = new float[count];
        float single = factor > 0 ? (float) factor : 0;
        for (int k = 0; k < count; k++) {
            row[k] = single * shares[reversed ? shares.length - 1 - k : shares.length - count + k];
        }
        return row;
    }
}
