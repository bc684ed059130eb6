package org.kerrline.route.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The totals D that keep every channel within its bounds at one site, for any total slope S. */
final class AllowedDispersion {
    private final double[] low;
    private final double[] high;
    private final double[] perSlope;

    AllowedDispersion(DispersionProblem problem, int site) {
        DispersionProblem.Bounds bounds = problem.sites().get(site);
        int[] bounded = IntStream.range(0, problem.channels())
                .filter(c -> Double.isFinite(bounds.low()[c]) || Double.isFinite(bounds.high()[c]))
                .toArray();
        int[] channels = bounded.length == 0 ? new int[] {0} : bounded;
        low = Arrays.stream(channels)
                .mapToDouble(c -> (bounds.low()[c] - bounds.fiber()[c]) / problem.a()[c])
                .toArray();
        high = Arrays.stream(channels)
                .mapToDouble(c -> (bounds.high()[c] - bounds.fiber()[c]) / problem.a()[c])
                .toArray();
        perSlope = Arrays.stream(channels)
                .mapToDouble(c -> problem.b()[c] / problem.a()[c])
                .toArray();
    }

    double lowest(double slope) {
        double bound = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < low.length; c++) {
            double own = low[c] - perSlope[c] * slope;
            bound = own > bound ? own : bound;
        }
        return bound;
    }

    double highest(double slope) {
        double bound = Double.POSITIVE_INFINITY;
        for (int c = 0; c < high.length; c++) {
            double own = high[c] - perSlope[c] * slope;
            bound = own < bound ? own : bound;
        }
        return bound;
    }

    /** The lower bound on D + {@link #perSlope} · S of the first or the last channel that has bounds. */
    double low(boolean last) {
        return low[last ? low.length - 1 : 0];
    }

    double high(boolean last) {
        return high[last ? low.length - 1 : 0];
    }

    double perSlope(boolean last) {
        return perSlope[last ? low.length - 1 : 0];
    }

    /** Whether that channel rules out every total from one to another, which is quick to tell. */
    boolean excludes(boolean last, double from, double to, double slope) {
        double shift = perSlope(last) * slope;
        return to + shift < low(last) || from + shift > high(last);
    }
}
