package org.kerrline.route.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The nearest that any modules come to the bounds of the first site where none meets them.
 *
 * @param channel the one that is then furthest outside
 * @param dispersions of each channel as it would leave that site
 * @param wanted a module for that site that would put the outer channels in the middle of their bounds, if those are finite
 */
public record NearestMiss(
        int site, int channel, double[] dispersions, Optional<DispersionProblem.Compensation> wanted) {
    /** @param costs as for the graph. Nothing is found if every site can be passed. */
    public static Optional<NearestMiss> of(DispersionProblem problem, double[][] costs) {
        DispersionGraph graph = DispersionGraph.untilBlocked(problem, costs);
        if (!graph.isEmpty()) {
            return Optional.empty();
        }
        int site = graph.layers().size() - 1;
        States before = graph.statesBefore(site);
        AllowedDispersion allowed = new AllowedDispersion(problem, site);
        double least = Double.POSITIVE_INFINITY;
        Optional<NearestMiss> nearest = Optional.empty();
        for (int state = 0; state < before.size(); state++) {
            for (int m = 0; m < costs[site].length; m++) {
                DispersionProblem.Compensation module = problem.modules().get(m);
                double slope = before.slope(state) + module.slope();
                double lowest = allowed.lowest(slope);
                double highest = allowed.highest(slope);
                double middle = (lowest + highest) / 2;
                double total = Math.clamp(middle, before.low(state) + module.low(), before.high(state) + module.high());
                double excess = Math.max(lowest - total, total - highest);
                if (excess < least && Double.isFinite(costs[site][m])) {
                    least = excess;
                    double entered = Math.clamp(total - module.low(), before.low(state), before.high(state));
                    nearest =
                            Optional.of(at(problem, site, total, slope, wanted(allowed, entered, before.slope(state))));
                }
            }
        }
        return nearest;
    }

    private static NearestMiss at(
            DispersionProblem problem,
            int site,
            double total,
            double slope,
            Optional<DispersionProblem.Compensation> wanted) {
        DispersionProblem.Bounds bounds = problem.sites().get(site);
        double[] dispersions = new double[problem.channels()];
        Arrays.setAll(dispersions, c -> problem.dispersion(site, c, total, slope));
        int worst = IntStream.range(0, dispersions.length)
                .boxed()
                .max(Comparator.comparingDouble(
                        c -> Math.max(bounds.low()[c] - dispersions[c], dispersions[c] - bounds.high()[c])))
                .orElseThrow();
        return new NearestMiss(site, worst, dispersions, wanted);
    }

    private static Optional<DispersionProblem.Compensation> wanted(
            AllowedDispersion allowed, double total, double slope) {
        double first = (allowed.low(false) + allowed.high(false)) / 2;
        double last = (allowed.low(true) + allowed.high(true)) / 2;
        double apart = allowed.perSlope(true) - allowed.perSlope(false);
        double needed = apart == 0 ? slope : (last - first) / apart;
        double dispersion = first - allowed.perSlope(false) * needed - total;
        return Optional.of(new DispersionProblem.Compensation(dispersion, dispersion, needed - slope))
                .filter(_ -> Double.isFinite(dispersion) && allowed.lowest(needed) <= allowed.highest(needed));
    }
}
