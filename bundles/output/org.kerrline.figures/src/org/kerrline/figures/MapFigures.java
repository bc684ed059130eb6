package org.kerrline.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
        DoubleSummaryStatistics energy = plotData.rows().stream()
                .mapToDouble(row -> row.metrics().energy())
                .summaryStatistics();
        double[] peaks = plotData.rows().stream()
                .mapToDouble(PlotData.Row::peakPower)
                .sorted()
                .toArray();
        boolean dark =
                energy.getMax() > LOSSY * energy.getMin() || peaks[peaks.length - 1] > SPIKY * peaks[peaks.length / 2];
        return dark && view.spectrumInDecibels()
                ? new View(true, true, view.range(), view.axis(), view.component(), view.colours())
                : view;
    }

    /** Power against time and distance. */
    public Figure time() {
        double highest = scales.highestPower();
        int points = plotData.times().length;
        float[][] rows = plotData.rows().stream()
                .map(row -> scaled(row.power(), row.peakPower() / highest, points, false))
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
        return Figure.of(scales.timeAxis(), plotData.distanceAxis(), map).withBoundaries(plotData.boundaries());
    }

    /** Spectral density against wavelength or frequency, and distance. */
    public Figure spectrum() {
        double highest = plotData.rows().stream()
                .mapToDouble(PlotData.Row::peakSpectrum)
                .max()
                .orElse(0);
        Curve weights = unitSpectrum(plotData.frequencies());
        float[][] rows = plotData.rows().stream()
                .map(row -> scaled(row.spectrum(), row.peakSpectrum() / highest, weights.size(), scales.isReversed()))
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
        return Figure.of(scales.spectralAxis(), plotData.distanceAxis(), map).withBoundaries(plotData.boundaries());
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
