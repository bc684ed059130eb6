package org.kerrline.study.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Coherence;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.FieldMoments;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.io.Npy;
import org.kerrline.reports.Report;
import org.kerrline.study.StudyOutcome;

/** What is found from the output fields themselves: coherence among seeds, and the moments of a tolerance study. */
final class FieldStatistics {
    /** The plots of coherence reach as far as the mean spectrum is above this share of its peak. */
    private static final double FLOOR = 1e-6;

    private FieldStatistics() {}

    /** Of runs that differ in their seeds alone; nothing until two are done. */
    static Optional<Coherence> coherence(ReportBuilder builder, List<StudyOutcome.Entry> rows) throws IOException {
        List<StudyOutcome.Entry> done =
                rows.stream().filter(StudyOutcome.Entry::isDone).toList();
        Optional<Plan> plan = done.size() < 2
                ? Optional.empty()
                : builder.plan.variants().plan(done.getFirst().trial()).plan();
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        Coherence coherence = new Coherence(plan.get().grid(), plan.get().fourier());
        for (StudyOutcome.Entry row : done) {
            coherence.add(builder.outcome.store().field(row.key(), plan.get().grid()));
        }
        return Optional.of(coherence);
    }

    static void addCoherence(ReportBuilder builder) throws IOException {
        Optional<Coherence> found = coherence(builder, builder.outcome.rows());
        if (found.isEmpty()) {
            return;
        }
        Coherence coherence = found.get();
        Grid grid = builder.plan.nominal().grid();
        SpectralAxis kind = SpectralAxis.WAVELENGTH.on(grid);
        Curve spectrum = kind.convert(coherence.spectrum(), grid);
        double[] degree = coherence.degree().y();
        boolean physical = kind == SpectralAxis.WAVELENGTH;
        double peak = spectrum.peak();
        int[] lit = IntStream.range(0, spectrum.size())
                .filter(k -> spectrum.y()[k] > FLOOR * peak)
                .toArray();
        double[] x = Arrays.stream(spectrum.x())
                .map(place -> physical ? 1e9 * place : place)
                .toArray();
        Axis across = ReportBuilder.axis(
                physical ? "Wavelength" : "Frequency",
                physical ? "nm" : "",
                false,
                Arrays.stream(lit).mapToDouble(k -> x[k]),
                0.02);
        double[] shown = IntStream.range(0, x.length)
                .mapToDouble(k -> degree[physical ? degree.length - 1 - k : k])
                .toArray();
        double[] levels = Arrays.stream(spectrum.y())
                .map(density -> 10 * Math.log10(Math.max(density / peak, 1e-30)))
                .toArray();
        builder.add(
                "coherence",
                Figure.of(
                        across,
                        new Axis("Coherence |g₁₂|", "", 0, 1.05),
                        List.of(new Line("Coherence", new Curve(x, shown), 0))),
                List.of());
        builder.add(
                "mean-spectrum",
                Figure.of(
                        across,
                        new Axis("Mean spectrum", "dB", 10 * Math.log10(FLOOR), 3),
                        List.of(new Line("Mean", new Curve(x, levels), 0))),
                List.of());
        builder.listings.add(new Report.Listing(
                "Coherence",
                List.of(),
                List.of(List.of(
                        "Mean over the spectrum",
                        ReportBuilder.number(coherence.mean()) + ", from " + coherence.count() + " runs"))));
        ReportBuilder.put(builder.json, "mean_coherence", coherence.mean());
    }

    static void addMoments(ReportBuilder builder) throws IOException {
        List<StudyOutcome.Entry> rows = builder.outcome.rows();
        long done = rows.stream().filter(StudyOutcome.Entry::isDone).count();
        if (done < (builder.plan.hasNodes() ? builder.plan.size() : 2)) {
            return;
        }
        Grid grid = builder.plan.nominal().grid();
        double[] weights = builder.plan.quadrature().weights();
        Optional<FieldMoments> sums = Optional.empty();
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).isDone()) {
                Field field = builder.outcome.store().field(rows.get(k).key(), grid);
                sums = sums.or(() -> Optional.of(new FieldMoments(field.components(), field.points())));
                sums.get().add(field, weights[k]);
            }
        }
        FieldMoments moments = sums.orElseThrow();
        double correction = builder.plan.hasNodes() ? 1 : done / (done - 1.0);
        Field mean = moments.mean();
        double[] variance = moments.variance(correction);
        builder.files.put("mean.npy", out -> Npy.write(mean, grid, out));
        builder.files.put("variance.npy", out -> Npy.write(variance, out));
        builder.files.put("pseudo-variance.npy", out -> Npy.write(moments.pseudoVariance(correction), grid, out));
        if (grid.isTimeWindow()) {
            builder.add("field", moments(grid, mean, variance), List.of());
        }
    }

    private static Figure moments(Grid grid, Field mean, double[] variance) {
        double[] coherent =
                IntStream.range(0, variance.length).mapToDouble(mean::power).toArray();
        double[] total = IntStream.range(0, variance.length)
                .mapToDouble(k -> coherent[k] + variance[k])
                .toArray();
        double peak = Arrays.stream(total).max().orElse(0);
        Unit time = Measure.TIME.unitFor(grid.window() / 2, grid.units());
        Unit power = Measure.POWER.unitFor(peak, grid.units());
        double[] x = IntStream.range(0, total.length)
                .mapToDouble(k -> time.fromSi(grid.time(k)))
                .toArray();
        Function<double[], Curve> curve =
                values -> new Curve(x, Arrays.stream(values).map(power::fromSi).toArray());
        List<Line> lines = List.of(
                new Line("Mean", curve.apply(total), 0),
                new Line("|⟨A⟩|²", curve.apply(coherent), 1),
                new Line("Variance", curve.apply(variance), 2));
        DoubleStream lit = IntStream.range(0, x.length)
                .filter(k -> total[k] > FLOOR * peak)
                .mapToDouble(k -> x[k]);
        return Figure.of(
                ReportBuilder.axis("Time", time.toString(), false, lit, 0),
                Axis.around("Output", power.toString(), lines, true),
                lines);
    }
}
