package org.kerrline.study.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.receiver.ErrorCount;
import org.kerrline.reports.Report;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.chaos.ChaosBasis;
import org.kerrline.study.chaos.Expansion;
import org.kerrline.study.chaos.Quadrature;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyPlan;

/** The mean, spread, histogram and outage of each measure of an ensemble or a tolerance study, and each variable's share. */
final class Statistics {
    /** A polynomial chaos is drawn from so often, for its histogram and its outage. */
    private static final int SURROGATE_DRAWS = 20_000;

    /** Shares from Monte Carlo need so many draws for each term of the fit. */
    private static final int DRAWS_PER_TERM = 10;

    /** A variance that the expansion misses, or holds in its highest degree, by more than this share gets a note. */
    private static final double UNRESOLVED_SHARE = 0.05;

    /** A spread below this share of the mean is numerical error. */
    private static final double ROUND_OFF = 1e-10;

    private final ReportBuilder builder;
    private final StudyPlan plan;
    private final List<StudyOutcome.Entry> rows;
    private final List<List<String>> summary = new ArrayList<>();
    private final List<List<String>> shares = new ArrayList<>();
    private final List<List<String>> outages = new ArrayList<>();

    private Statistics(ReportBuilder builder) {
        this.builder = builder;
        plan = builder.plan;
        rows = builder.outcome.rows();
    }

    static void addTo(ReportBuilder builder) {
        Statistics statistics = new Statistics(builder);
        builder.plan.measures().forEach(builder.plan.hasNodes() ? statistics::fromNodes : statistics::fromDraws);
        Stream.of(
                        statistics.summary(),
                        new Report.Listing("Outage probability", List.of(), statistics.outages),
                        new Report.Listing(
                                "Shares of the variance", List.of("", "Variable", "Share", "Alone"), statistics.shares))
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(builder.listings::add);
    }

    /** With a column for each measure. */
    private Report.Listing summary() {
        List<String> labels = List.of("", "Mean", "Deviation", "5th percentile", "Median", "95th percentile");
        List<List<String>> lines = IntStream.range(0, labels.size())
                .mapToObj(k -> Stream.concat(
                                Stream.of(labels.get(k)), summary.stream().map(column -> column.get(k)))
                        .toList())
                .toList();
        return new Report.Listing(
                "Statistics", lines.getFirst(), summary.isEmpty() ? List.of() : lines.subList(1, lines.size()));
    }

    private void fromDraws(StudyMeasure measure) {
        Samples samples = Samples.of(rows, measure);
        if (samples.count() == 0) {
            return;
        }
        List<StudyReport.Mark> marks = rows.stream()
                .filter(row -> !Double.isNaN(row.value(measure)))
                .map(row -> new StudyReport.Mark(measure.scaled(row.value(measure)), Double.NaN, row.trial()))
                .toList();
        JsonObject json = describe(measure, samples, samples.mean(), samples.deviation(), marks);
        json.addProperty("runs", samples.count());
        if (measure.hasLimit()) {
            ErrorCount count = samples.outages(measure);
            outages.add(List.of(limits(measure), count + ", from " + count.errors() + " of " + count.bits() + " runs"));
            ReportBuilder.put(json, "outage", count.rate());
            ReportBuilder.put(json, "outage_lower", count.lower());
            ReportBuilder.put(json, "outage_upper", count.upper());
        }
        if (plan.kind() == StudyPlan.Kind.TOLERANCE && samples.deviation() > ROUND_OFF * Math.abs(samples.mean())) {
            fitShares(measure, samples, json);
        }
    }

    private void fitShares(StudyMeasure measure, Samples samples, JsonObject json) {
        int variables = plan.variables().size();
        OptionalInt order = IntStream.rangeClosed(1, plan.order())
                .filter(n -> ChaosBasis.isWithinLimits(variables, n)
                        && DRAWS_PER_TERM * ChaosBasis.terms(variables, n) <= samples.count())
                .max();
        if (order.isEmpty()) {
            builder.notes.add(
                    "Shares need " + DRAWS_PER_TERM * (variables + 1) + " runs, and " + ChaosBasis.LIMITS + ".");
            return;
        }
        double[][] all = plan.quadrature().nodes();
        int[] known = IntStream.range(0, rows.size())
                .filter(k -> !Double.isNaN(rows.get(k).value(measure)))
                .toArray();
        double[] values = Arrays.stream(known)
                .mapToDouble(k -> rows.get(k).value(measure))
                .toArray();
        double[][] draws = Arrays.stream(known).mapToObj(k -> all[k]).toArray(double[][]::new);
        Expansion fit = Expansion.fit(new ChaosBasis(variables, order.getAsInt()), draws, values);
        double missed = IntStream.range(0, values.length)
                        .mapToDouble(k -> Math.pow(values[k] - fit.at(draws[k]), 2))
                        .sum()
                / (values.length - fit.basis().size())
                / Math.pow(samples.deviation(), 2);
        if (missed > UNRESOLVED_SHARE) {
            builder.notes.add("The shares of " + measure.name() + " come from a fit of order " + order.getAsInt()
                    + " that misses " + percent(missed) + " of its variance. Raise the order and the runs.");
        }
        addShares(measure, fit, json);
    }

    /** A quadrature with a node missing gives no estimate at all. */
    private void fromNodes(StudyMeasure measure) {
        double[] values = rows.stream().mapToDouble(row -> row.value(measure)).toArray();
        if (values.length < plan.size() || Arrays.stream(values).anyMatch(Double::isNaN)) {
            if (builder.outcome.complete()) {
                builder.notes.add(
                        measure.name()
                                + " has no statistics, as polynomial chaos needs a value at every node. Narrow the tolerances, or use Monte Carlo.");
            }
            return;
        }
        Quadrature rule = plan.quadrature();
        Expansion chaos = Expansion.project(new ChaosBasis(plan.variables().size(), plan.order()), rule, values);
        double variance = IntStream.range(0, values.length)
                .mapToDouble(q -> rule.weights()[q] * Math.pow(values[q] - chaos.mean(), 2))
                .sum();
        Samples samples =
                Samples.of(Arrays.stream(Quadrature.random(plan.variables().size(), SURROGATE_DRAWS, 1)
                                .nodes())
                        .mapToDouble(chaos::at));
        JsonObject json = describe(measure, samples, chaos.mean(), Math.sqrt(variance), List.of());
        if (measure.hasLimit()) {
            ErrorCount count = samples.outages(measure);
            String rate =
                    count.errors() == 0 ? "below " + ErrorCount.format(count.upper()) : ErrorCount.format(count.rate());
            outages.add(List.of(limits(measure), rate + " (expansion)"));
            ReportBuilder.put(json, "outage", count.rate());
        }
        if (Math.sqrt(variance) > ROUND_OFF * Math.abs(chaos.mean())) {
            double tail = 1 - (chaos.variance() - chaos.varianceFrom(plan.order())) / variance;
            if (tail > UNRESOLVED_SHARE) {
                builder.notes.add(percent(tail) + " of the variance of " + measure.name() + " lies in degree "
                        + plan.order() + " or beyond, so the expansion may not have converged. Raise the order.");
            }
            addShares(measure, chaos, json);
        }
    }

    private JsonObject describe(
            StudyMeasure measure, Samples samples, double mean, double deviation, List<StudyReport.Mark> marks) {
        summary.add(Stream.concat(
                        Stream.of(measure.title()),
                        DoubleStream.of(
                                        mean,
                                        deviation,
                                        samples.quantile(0.05),
                                        samples.quantile(0.5),
                                        samples.quantile(0.95))
                                .mapToObj(ReportBuilder::number))
                .toList());
        JsonObject json = builder.append("statistics", measure);
        ReportBuilder.put(json, "mean", mean);
        ReportBuilder.put(json, "deviation", deviation);
        ReportBuilder.put(json, "variance", deviation * deviation);
        ReportBuilder.put(json, "percentile_5", samples.quantile(0.05));
        ReportBuilder.put(json, "median", samples.quantile(0.5));
        ReportBuilder.put(json, "percentile_95", samples.quantile(0.95));
        if (measure.isLogarithmic() && samples.quantile(0) < 0) {
            builder.notes.add("The expansion of " + measure.name()
                    + " turns negative, so its percentiles are unsound. Use Monte Carlo, or measure q or snr.");
        } else {
            builder.add(ReportBuilder.id(measure) + "-histogram", samples.histogram(measure), marks);
        }
        if (deviation == 0 && plan.kind() == StudyPlan.Kind.ENSEMBLE) {
            builder.notes.add(measure.name()
                    + " is the same for every seed. Random are noise figures, PMD, random data and shotNoise.");
        }
        return json;
    }

    private void addShares(StudyMeasure measure, Expansion chaos, JsonObject json) {
        Expansion.Shares found = chaos.shares(plan.gaussians());
        JsonObject shapley = new JsonObject();
        JsonObject alone = new JsonObject();
        for (int k = 0; k < plan.variables().size(); k++) {
            String name = plan.variables().get(k).name();
            shares.add(List.of(
                    k == 0 ? measure.name() : "", name, percent(found.shapley()[k]), percent(found.alone()[k])));
            ReportBuilder.put(shapley, name, found.shapley()[k]);
            ReportBuilder.put(alone, name, found.alone()[k]);
        }
        json.add("shares", shapley);
        json.add("shares_alone", alone);
    }

    private static String limits(StudyMeasure measure) {
        return measure.name()
                + (Double.isFinite(measure.below()) ? " below " + measure.format(measure.below()) : "")
                + (Double.isFinite(measure.below()) && Double.isFinite(measure.above()) ? " or" : "")
                + (Double.isFinite(measure.above()) ? " above " + measure.format(measure.above()) : "");
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, share)) : "–";
    }
}
