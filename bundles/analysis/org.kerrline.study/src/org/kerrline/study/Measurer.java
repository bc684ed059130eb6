package org.kerrline.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.kerrline.api.metric.Metric;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.study.plan.BoundMetric;
import org.kerrline.study.plan.StudyPlan;

/** Takes the metrics of one link. The fault of one metric leaves the values of the others whole. */
final class Measurer {

    private Measurer() {}

    /** @param result of a run that has ended; empty if the budget alone is asked for */
    static RunRecord measure(StudyPlan study, Plan link, Optional<Result> result) {
        if (result.isPresent() && result.get().status() != Result.Status.DONE) {
            return RunRecord.failed(result.get().failureMessage());
        }
        RunAnalysis analysis = new RunAnalysis(link, result);
        SortedMap<String, Double> values = new TreeMap<>();
        SortedMap<String, String> metrics = new TreeMap<>();
        for (BoundMetric metric : study.metricsToTake()) {
            try {
                values.putAll(take(metric, analysis));
                metrics.put(metric.key(), "");
            } catch (OutputView.UndeclaredNeed fault) {
                metrics.put(
                        metric.key(),
                        "The measure " + metric.id() + " " + fault.getMessage() + ". Report it to its author.");
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
                metrics.put(metric.key(), metric.explain(fault));
            }
        }
        SortedMap<String, String> warnings = new TreeMap<>();
        result.map(Result::warnings)
                .orElse(link.warnings())
                .forEach(warning -> warnings.putIfAbsent(warning.code(), warning.message()));
        return new RunRecord("", study.needs(), values, metrics, warnings, "");
    }

    /** Its finite values, by their keys. */
    private static Map<String, Double> take(BoundMetric metric, RunAnalysis analysis) {
        Metric plugin = metric.plugin();
        Map<String, Double> values = new HashMap<>();
        OutputView whole = new OutputView(analysis, plugin.needs(), OptionalInt.empty());
        if (metric.lackIn(whole).isPresent()) {
            return values;
        }
        if (plugin.channels() == Metric.Channels.NONE) {
            plugin.measure(metric.values(), whole).ifPresent(value -> values.put(metric.key(), value));
        } else {
            List<OptionalDouble> each = new ArrayList<>();
            for (int k = 0; k < analysis.budget().carriers().size(); k++) {
                String key = metric.key(OptionalInt.of(k + 1));
                each.add(plugin.measure(metric.values(), new OutputView(analysis, plugin.needs(), OptionalInt.of(k))));
                each.getLast().ifPresent(value -> values.put(key, value));
            }
            ofAll(plugin.channels(), each, analysis.budget().chosen())
                    .ifPresent(value -> values.put(metric.key(), value));
        }
        values.values().removeIf(value -> !Double.isFinite(value));
        return values;
    }

    /** A channel with no value does not count. A NaN spreads, since that channel may be the worst. */
    private static OptionalDouble ofAll(Metric.Channels rule, List<OptionalDouble> each, int chosen) {
        DoubleStream counted = each.stream().flatMapToDouble(OptionalDouble::stream);
        return switch (rule) {
            case LOWEST -> counted.min();
            case HIGHEST -> counted.max();
            case SUM -> counted.reduce(Double::sum);
            case CHOSEN, NONE -> each.get(chosen);
        };
    }
}
