package org.kerrline.study;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kerrline.study.plan.Merit;

/**
 * What is kept of one run. The names of its components, and of the origins, are those in the stored file.
 *
 * @param failure why it has no values; empty if it ended well
 * @param origins whose merits were all taken
 * @param values by {@link Merit#key}; those that are not finite are left out
 * @param warnings the message of each code
 * @param build of the Kerrline that computed it; empty until it is stored
 */
public record RunRecord(
        String failure,
        Set<Merit.Origin> origins,
        SortedMap<String, Double> values,
        SortedMap<String, String> warnings,
        String build) {
    static RunRecord failed(String failure) {
        return new RunRecord(failure, Set.of(), new TreeMap<>(), new TreeMap<>(), "");
    }

    public boolean isFailed() {
        return !failure.isEmpty();
    }
}
