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
import org.kerrline.study.plan.Gauge;
import org.kerrline.study.plan.StudyPlan;

/** The mean, spread, histogram and outage of each measure of an ensemble or a tolerance study, and each variable's share. */
final class Statistics {
    /** A polynomial chaos is drawn from so often, for its histogram and its outage. */
    private static final int SURROGATE_DRAWS = 20_000;

    /** Shares from Monte Carlo need so many draws for each term of the fit. */
    private static final int DRAWS_PER_TERM = 10;

    /** A variance that the expansion misses, or holds in its highest degree, by more than this share is in doubt. */
    private static final double DOUBT = 0.05;

    /** A spread below this share of the mean is the solver's own. */
    private static final double ROUND_OFF = 1e-10;

    private final Draft draft;
    private final StudyPlan plan;
    private final List<StudyOutcome.Entry> rows;
    private final List<List<String>> summary = new ArrayList<>();
    private final List<List<String>> shares = new ArrayList<>();
    private final List<List<String>> outages = new ArrayList<>();

    private Statistics(Draft draft) {
        this.draft = draft;
        plan = draft.plan;
        rows = draft.outcome.rows();
    }

    static void addTo(Draft draft) {
        Statistics statistics = new Statistics(draft);
        draft.plan.gauges().forEach(draft.plan.hasNodes() ? statistics::fromNodes : statistics::fromDraws);
        Stream.of(
                        statistics.summary(),
                        new Report.Listing("Outage probability", List.of(), statistics.outages),
                        new Report.Listing(
                                "Shares of the variance", List.of("", "Variable", "Share", "Alone"), statistics.shares))
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(draft.listings::add);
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

    private void fromDraws(Gauge gauge) {
        Samples samples = Samples.of(rows, gauge);
        if (samples.count() == 0) {
            return;
        }
        List<StudyReport.Mark> marks = rows.stream()
                .filter(row -> !Double.isNaN(row.value(gauge)))
                .map(row -> new StudyReport.Mark(gauge.scaled(row.value(gauge)), Double.NaN, row.trial()))
                .toList();
        JsonObject json = describe(gauge, samples, samples.mean(), samples.deviation(), marks);
        json.addProperty("runs", samples.count());
        if (gauge.hasLimit()) {
            ErrorCount count = samples.outages(gauge);
            outages.add(List.of(limits(gauge), count + ", from " + count.errors() + " of " + count.bits() + " runs"));
            Draft.put(json, "outage", count.rate());
            Draft.put(json, "outage_lower", count.lower());
            Draft.put(json, "outage_upper", count.upper());
        }
        if (plan.kind() == StudyPlan.Kind.TOLERANCE && samples.deviation() > ROUND_OFF * Math.abs(samples.mean())) {
            fitShares(gauge, samples, json);
        }
    }

    private void fitShares(Gauge gauge, Samples samples, JsonObject json) {
        int variables = plan.knobs().size();
        OptionalInt order = IntStream.rangeClosed(1, plan.order())
                .filter(n -> ChaosBasis.isWithinLimits(variables, n)
                        && DRAWS_PER_TERM * ChaosBasis.terms(variables, n) <= samples.count())
                .max();
        if (order.isEmpty()) {
            draft.notes.add(
                    "Shares need " + DRAWS_PER_TERM * (variables + 1) + " runs, and " + ChaosBasis.LIMITS + ".");
            return;
        }
        double[][] all = plan.quadrature().nodes();
        int[] known = IntStream.range(0, rows.size())
                .filter(k -> !Double.isNaN(rows.get(k).value(gauge)))
                .toArray();
        double[] values =
                Arrays.stream(known).mapToDouble(k -> rows.get(k).value(gauge)).toArray();
        double[][] draws = Arrays.stream(known).mapToObj(k -> all[k]).toArray(double[][]::new);
        Expansion fit = Expansion.fit(new ChaosBasis(variables, order.getAsInt()), draws, values);
        double missed = IntStream.range(0, values.length)
                        .mapToDouble(k -> Math.pow(values[k] - fit.at(draws[k]), 2))
                        .sum()
                / (values.length - fit.basis().size())
                / Math.pow(samples.deviation(), 2);
        if (missed > DOUBT) {
            draft.notes.add("The shares of " + gauge.name() + " come from a fit of order " + order.getAsInt()
                    + " that misses " + percent(missed) + " of its variance. Raise the order and the runs.");
        }
        addShares(gauge, fit, json);
    }

    /** A quadrature with a node missing gives no estimate at all. */
    private void fromNodes(Gauge gauge) {
        double[] values = rows.stream().mapToDouble(row -> row.value(gauge)).toArray();
        if (values.length < plan.size() || Arrays.stream(values).anyMatch(Double::isNaN)) {
            if (draft.outcome.complete()) {
                draft.notes.add(
                        gauge.name()
                                + " has no statistics, as polynomial chaos needs a value at every node. Narrow the tolerances, or use Monte Carlo.");
            }
            return;
        }
        Quadrature rule = plan.quadrature();
        Expansion chaos = Expansion.project(new ChaosBasis(plan.knobs().size(), plan.order()), rule, values);
        double variance = IntStream.range(0, values.length)
                .mapToDouble(q -> rule.weights()[q] * Math.pow(values[q] - chaos.mean(), 2))
                .sum();
        Samples samples =
                Samples.of(Arrays.stream(Quadrature.random(plan.knobs().size(), SURROGATE_DRAWS, 1)
                                .nodes())
                        .mapToDouble(chaos::at));
        JsonObject json = describe(gauge, samples, chaos.mean(), Math.sqrt(variance), List.of());
        if (gauge.hasLimit()) {
            ErrorCount count = samples.outages(gauge);
            String rate =
                    count.errors() == 0 ? "below " + ErrorCount.format(count.upper()) : ErrorCount.format(count.rate());
            outages.add(List.of(limits(gauge), rate + " (expansion)"));
            Draft.put(json, "outage", count.rate());
        }
        if (Math.sqrt(variance) > ROUND_OFF * Math.abs(chaos.mean())) {
            double tail = 1 - (chaos.variance() - chaos.varianceFrom(plan.order())) / variance;
            if (tail > DOUBT) {
                draft.notes.add(percent(tail) + " of the variance of " + gauge.name() + " lies in degree "
                        + plan.order() + " or beyond, so the expansion may not have converged. Raise the order.");
            }
            addShares(gauge, chaos, json);
        }
    }

    private JsonObject describe(
            Gauge gauge, Samples samples, double mean, double deviation, List<StudyReport.Mark> marks) {
        summary.add(Stream.concat(
                        Stream.of(gauge.title()),
                        DoubleStream.of(
                                        mean,
                                        deviation,
                                        samples.quantile(0.05),
                                        samples.quantile(0.5),
                                        samples.quantile(0.95))
                                .mapToObj(Draft::number))
                .toList());
        JsonObject json = draft.append("statistics", gauge);
        Draft.put(json, "mean", mean);
        Draft.put(json, "deviation", deviation);
        Draft.put(json, "variance", deviation * deviation);
        Draft.put(json, "percentile_5", samples.quantile(0.05));
        Draft.put(json, "median", samples.quantile(0.5));
        Draft.put(json, "percentile_95", samples.quantile(0.95));
        if (gauge.merit().isLogarithmic() && samples.quantile(0) < 0) {
            draft.notes.add("The expansion of " + gauge.name()
                    + " turns negative, so its percentiles are unsound. Use Monte Carlo, or measure q or snr.");
        } else {
            draft.add(Draft.id(gauge) + "-histogram", samples.histogram(gauge), marks);
        }
        if (deviation == 0 && plan.kind() == StudyPlan.Kind.ENSEMBLE) {
            draft.notes.add(gauge.name()
                    + " is the same for every seed. Random are noise figures, PMD, random data and shotNoise.");
        }
        return json;
    }

    private void addShares(Gauge gauge, Expansion chaos, JsonObject json) {
        Expansion.Shares found = chaos.shares(plan.gaussians());
        JsonObject shapley = new JsonObject();
        JsonObject alone = new JsonObject();
        for (int k = 0; k < plan.knobs().size(); k++) {
            String name = plan.knobs().get(k).name();
            shares.add(
                    List.of(k == 0 ? gauge.name() : "", name, percent(found.shapley()[k]), percent(found.alone()[k])));
            Draft.put(shapley, name, found.shapley()[k]);
            Draft.put(alone, name, found.alone()[k]);
        }
        json.add("shares", shapley);
        json.add("shares_alone", alone);
    }

    private static String limits(Gauge gauge) {
        return gauge.name()
                + (Double.isFinite(gauge.below()) ? " below " + gauge.format(gauge.below()) : "")
                + (Double.isFinite(gauge.below()) && Double.isFinite(gauge.above()) ? " or" : "")
                + (Double.isFinite(gauge.above()) ? " above " + gauge.format(gauge.above()) : "");
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, share)) : "–";
    }
}
