package org.kerrline.tables;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * One column of a file. Nobody changes its values.
 *
 * @param heading empty if it has none
 * @param values NaN in the gaps
 */
public record Column(String heading, double[] values) {

    /** NaN if it has no numbers. */
    double median() {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }
}
