package org.kerrline.engine.light;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.Response;

/**
 * What a response does at some frequencies.
 *
 * @param logPeak the natural logarithm of the highest gain
 * @param relative each gain over the highest; none if they are all alike
 * @param jones at each frequency; none if it has no such matrix
 */
record Gains(double logPeak, double[] relative, List<Jones> jones) {
    private static final double[] ALIKE = {};

    /** @param polarised whether the Jones matrices are wanted */
    static Gains of(Response response, double[] omegas, boolean polarised) {
        if (response.isFlat()) {
            return new Gains(response.logGain(0), ALIKE, List.of());
        }
        return of(
                Arrays.stream(omegas).map(response::logGain).toArray(),
                response.jones()
                        .filter(_ -> polarised)
                        .map(matrix -> Arrays.stream(omegas).mapToObj(matrix).toList())
                        .orElse(List.of()));
    }

    /** @param logs the natural logarithm of each gain */
    static Gains of(double[] logs, List<Jones> jones) {
        DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
        return new Gains(
                range.getMax(),
                range.getMin() == range.getMax()
                        ? ALIKE
                        : Arrays.stream(logs)
                                .map(each -> Math.exp(each - range.getMax()))
                                .toArray(),
                jones);
    }
}
