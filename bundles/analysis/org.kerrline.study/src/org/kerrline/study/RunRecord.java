package org.kerrline.study;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kerrline.api.metric.Metric;
import org.kerrline.study.plan.BoundMetric;

/**
 * What is kept of one run. The names of its components, and of the origins, are those in the stored file.
 *
 * @param failure why it has no values; empty if it ended well
 * @param origins how much of the link was computed
 * @param values by {@link BoundMetric#key(OptionalInt)}; those that are not finite are left out
 * @param metrics the key of each metric that was taken, with the message of its fault, or else an empty one
 * @param warnings the message of each code
 * @param build of the Kerrline that computed it; empty until it is stored
 */
public record RunRecord(
        String failure,
        Set<Metric.Needs> origins,
        SortedMap<String, Double> values,
        SortedMap<String, String> metrics,
        SortedMap<String, String> warnings,
        String build) {

    static RunRecord failed(String failure) {
        return new RunRecord(failure, Set.of(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), "");
    }

    public boolean isFailed() {
        return !failure.isEmpty();
    }

    boolean holds(List<BoundMetric> wanted) {
        return wanted.stream().map(BoundMetric::key).allMatch(metrics::containsKey);
    }

    /** The run as a study of these metrics sees it: failed if one of them threw. The fault of any other does not count. */
    RunRecord seenBy(List<BoundMetric> wanted) {
        return wanted.stream()
                .map(metric -> metrics.getOrDefault(metric.key(), ""))
                .filter(fault -> !fault.isEmpty())
                .findFirst()
                .map(fault -> new RunRecord(fault, origins, new TreeMap<>(), metrics, warnings, build))
                .orElse(this);
    }

    /** With the metrics that only an earlier record of the same run has. */
    RunRecord plus(RunRecord earlier) {
        SortedMap<String, Double> allValues = new TreeMap<>(earlier.values);
        allValues.putAll(values);
        SortedMap<String, String> allMetrics = new TreeMap<>(earlier.metrics);
        allMetrics.putAll(metrics);
        return new RunRecord(failure, origins, allValues, allMetrics, warnings, build);
    }
}
