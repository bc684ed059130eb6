package org.kerrline.figures;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** What the figures need from every sample of a result. Making one takes a while; it is then immutable. */
public final class PlotData {
    /** Power and spectrum are stored over their own peaks, since their SI values may not fit in a float. */
    record Row(
            Sample sample, float[] power, float[] spectrum, double peakPower, double peakSpectrum, Metrics metrics) {}

    private final Result result;
    private final Fourier fourier;
    private final int component;
    private final List<Row> rows = new ArrayList<>();
    private final List<List<Curve>> silhouettes = new ArrayList<>();
    private final double[] times;
    private final double[] frequencies;

    /** @param earlier plot data whose rows are taken over, for the samples that the two results share */
    public PlotData(Result result, Fourier fourier, View view, Optional<PlotData> earlier) {
        this.result = result;
        this.fourier = fourier;
        component = view.component();
        Map<Sample, Row> known = new IdentityHashMap<>();
        earlier.filter(other -> other.component == component)
                .ifPresent(other -> other.rows.forEach(row -> known.put(row.sample, row)));
        if (!result.grid().isTimeWindow()) {
            outline(view, earlier.filter(other -> other.component == view.component()));
            times = new double[0];
            frequencies = times;
            return;
        }
        List<Sample> fresh = result.samples().stream()
                .filter(sample -> !known.containsKey(sample))
                .toList();
        measureAll(fresh, view).forEach(row -> known.put(row.sample, row));
        result.samples().forEach(sample -> rows.add(Objects.requireNonNull(known.get(sample))));
        Analyser analyser = analyser();
        times = analyser.power(result.input().field()).x();
        frequencies = analyser.spectrum(result.input().field()).x();
    }

    private void outline(View view, Optional<PlotData> earlier) {
        Map<Sample, List<Curve>> known = new IdentityHashMap<>();
        earlier.ifPresent(other -> IntStream.range(0, other.silhouettes.size())
                .forEach(k -> known.put(other.result.samples().get(k), other.silhouettes.get(k))));
        BeamAnalyser analyser = new BeamAnalyser(result.grid());
        for (Sample sample : result.samples()) {
            silhouettes.add(known.computeIfAbsent(
                    sample,
                    _ -> IntStream.range(0, result.grid().rank())
                            .mapToObj(axis -> analyser.silhouette(view.select(sample.field()), axis))
                            .toList()));
        }
    }

    /** In as many shares as there are cores, each with an analyser of its own. */
    private List<Row> measureAll(List<Sample> samples, View view) {
        int shares = Math.min(samples.size(), Runtime.getRuntime().availableProcessors());
        return IntStream.range(0, shares)
                .parallel()
                .boxed()
                .flatMap(share -> {
                    Analyser analyser = analyser();
                    return samples
                            .subList(share * samples.size() / shares, (share + 1) * samples.size() / shares)
                            .stream()
                            .map(sample -> measure(sample, view.select(sample.field()), analyser));
                })
                .toList();
    }

    private static Row measure(Sample sample, Field field, Analyser analyser) {
        Curve spectrum = analyser.spectrum(field);
        Metrics metrics = analyser.metrics(field);
        double peak = spectrum.peak();
        return new Row(
                sample,
                shares(analyser.power(field), metrics.peakPower()),
                shares(spectrum, peak),
                metrics.peakPower(),
                peak,
                metrics);
    }

    private static float[] shares(Curve curve, double peak) {
        float[] shares = new float[curve.size()];
        for (int k = 0; k < shares.length && peak > 0; k++) {
            shares[k] = (float) (curve.y()[k] / peak);
        }
        return shares;
    }

    /** Whether its figures are those of {@link BeamFigures}. */
    public boolean isBeam() {
        return !result.grid().isTimeWindow();
    }

    public Result result() {
        return result;
    }

    /** The sample nearest to a distance; at a lumped element, the one after it. */
    public int sampleAt(double z) {
        return Search.nearest(result.samples().stream().mapToDouble(Sample::z).toArray(), z);
    }

    /** The unit that distances along this link are shown in. */
    public Unit distanceUnit() {
        return Measure.DISTANCE.unitFor(result.setup().length(), result.grid().units());
    }

    Axis distanceAxis() {
        return new Axis(
                Figure.DISTANCE,
                distanceUnit().toString(),
                0,
                distanceUnit().fromSi(result.setup().length()));
    }

    double[] distances(Unit unit) {
        return Scales.convert(result.samples().stream().mapToDouble(Sample::z).toArray(), unit);
    }

    double[] boundaries() {
        DoubleStream ends = result.samples().stream()
                .filter(sample -> !sample.after().isEmpty())
                .mapToDouble(Sample::z);
        return Scales.convert(ends.distinct().toArray(), distanceUnit());
    }

    Analyser analyser() {
        return new Analyser(result.grid(), fourier);
    }

    Fourier fourier() {
        return fourier;
    }

    /** Of a beam, by sample and then by axis. A beam has no {@link #rows}. */
    List<List<Curve>> silhouettes() {
        return silhouettes;
    }

    List<Row> rows() {
        return rows;
    }

    double[] times() {
        return times;
    }

    double[] frequencies() {
        return frequencies;
    }
}
