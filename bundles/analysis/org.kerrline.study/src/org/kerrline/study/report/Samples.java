package org.kerrline.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.receiver.ErrorCount;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyMeasure;

/** Values of one measure, in rising order, without those that are not defined. Nobody changes the array. */
record Samples(double[] sorted) {
    private static final int MOST_BINS = 60;

    static Samples of(DoubleStream values) {
        return new Samples(values.filter(Double::isFinite).sorted().toArray());
    }

    static Samples of(List<StudyOutcome.Entry> rows, StudyMeasure measure) {
        return of(rows.stream().mapToDouble(row -> row.value(measure)));
    }

    int count() {
        return sorted.length;
    }

    double mean() {
        return Arrays.stream(sorted).average().orElse(Double.NaN);
    }

    /** With Bessel's correction. */
    double deviation() {
        if (count() < 2 || sorted[0] == sorted[count() - 1]) {
            return count() < 2 ? Double.NaN : 0;
        }
        double mean = mean();
        return Math.sqrt(Arrays.stream(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (count() - 1));
    }

    /** Linear between neighbours, from the least at 0 to the greatest at 1. */
    double quantile(double share) {
        if (count() == 0) {
            return Double.NaN;
        }
        double place = share * (count() - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, count() - 1)] - sorted[below]);
    }

    ErrorCount outages(StudyMeasure measure) {
        return new ErrorCount(Arrays.stream(sorted).filter(measure::isOutage).count(), count());
    }

    /** The share in each of about 2∛N equal bins, as an outline, with the limits of an outage that lie near it. */
    Figure histogram(StudyMeasure measure) {
        double[] places = Arrays.stream(sorted).map(measure::scaled).toArray();
        String unit = measure.unit().toString();
        Axis range = ReportBuilder.axis(measure.name(), unit, false, Arrays.stream(places), 0);
        int bins = Math.clamp((long) Math.ceil(2 * Math.cbrt(count())), 1, MOST_BINS);
        double[] shares = new double[bins];
        Arrays.stream(places)
                .forEach(place ->
                        shares[Math.clamp((long) (range.share(place) * bins), 0, bins - 1)] += 100.0 / count());
        double[] x = IntStream.range(0, 2 * bins + 2)
                .mapToDouble(k -> range.at(Math.floor(k / 2.0) / bins))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(k -> k == 0 || k > 2 * bins ? 0 : shares[(k - 1) / 2])
                .toArray();
        List<Line> lines = new ArrayList<>(List.of(new Line("Share", new Curve(x, y), 0)));
        Axis up = Axis.around("Share", "%", lines, true);
        DoubleStream.of(measure.below(), measure.above())
                .filter(Double::isFinite)
                .map(measure::scaled)
                .filter(limit -> Math.abs(range.share(limit) - 0.5) < 1.5)
                .forEach(limit -> lines.add(new Line(
                                "Outage limit", new Curve(new double[] {limit, limit}, new double[] {0, up.high()}), 1)
                        .dashedIf(true)));
        DoubleStream all = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.curve().x()));
        return Figure.of(ReportBuilder.axis(measure.name(), unit, measure.isLogarithmic(), all, 0.04), up, lines)
                .titled(measure.name() + ": share in each bin (%)");
    }
}
