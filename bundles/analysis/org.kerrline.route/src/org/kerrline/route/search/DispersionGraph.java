package org.kerrline.route.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every way through the sites that keeps all channels within their bounds. A node is a state as a site is left, and an edge a
 * module. Ways that reach the same state merge, so the graph grows only in proportion to the route.
 *
 * <p>Where a site has more states than a given width, only the most promising are kept, with the best of each region so that
 * there is still a way on. No way that is lost costs less than {@link #lostFrom}.
 */
public final class DispersionGraph {
    /** So many pairs of a state and a module are tried at each site, in the search for the cheapest design. */
    private static final int EFFORT = 100_000;

    /** The states that are kept at each site in following a map. */
    private static final int NARROW = 300;

    /**
     * The states as one site is left, and the edges into them.
     *
     * @param starts for each state of the site before, its first edge; and then the number of edges
     */
    record Layer(States states, int[] starts, int[] targets, short[] modules) {}

    private final DispersionProblem problem;
    private final States modules;
    private final int width;
    private final List<Layer> layers = new ArrayList<>();
    private double lostFrom = Double.POSITIVE_INFINITY;

    private DispersionGraph(
            DispersionProblem problem, int width, double[][] costs, StateCost own, StateCost remaining) {
        this.problem = problem;
        this.width = width;
        modules = States.of(problem.modules());
        States reached = new States(width * modules.size(), true);
        double[] scores = {0};
        for (int site = 0; site < costs.length && scores.length > 0; site++) {
            scores = extend(reached, scores, costs[site], own, remaining);
        }
    }

    /** @param costs by site and module: the least that the site costs with it, or infinity if it cannot take it */
    public static DispersionGraph forCost(DispersionProblem problem, double[][] costs) {
        return new DispersionGraph(
                problem.tightened(),
                EFFORT / problem.modules().size(),
                costs,
                StateCost.NONE,
                new CostBound(problem, costs));
    }

    /** A small one, of the ways that stay near to a map. */
    public static DispersionGraph following(DispersionProblem problem, double[][] costs, StateCost deviation) {
        return new DispersionGraph(problem.tightened(), NARROW, costs, deviation, StateCost.NONE);
    }

    /** One that does not look ahead, and so ends at the first site where no state is allowed. */
    static DispersionGraph untilBlocked(DispersionProblem problem, double[][] costs) {
        return new DispersionGraph(problem, EFFORT / problem.modules().size(), costs, StateCost.NONE, StateCost.NONE);
    }

    /** Adds the next layer, and gives the least cost of the way to each of its states. */
    private double[] extend(States reached, double[] before, double[] costs, StateCost own, StateCost remaining) {
        int site = layers.size();
        States from = statesBefore(site);
        AllowedDispersion allowed = new AllowedDispersion(problem, site);
        int[] ends = new int[before.length * costs.length];
        double[] scores = new double[ends.length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        reached.clear();
        for (int state = 0; state < before.length; state++) {
            branch(reached, from, state, costs, allowed, ends);
            for (int m = 0; m < costs.length; m++) {
                int end = ends[state * costs.length + m];
                if (end >= 0 && before[state] + costs[m] < scores[end]) {
                    scores[end] = before[state] + costs[m];
                }
            }
        }
        int[] alive = IntStream.range(0, reached.size())
                .filter(state -> reached.cut(state, allowed))
                .toArray();
        double[] ranks = new double[alive.length];
        for (int k = 0; k < alive.length; k++) {
            scores[alive[k]] += reached.cost(own, site, alive[k]);
            ranks[k] = scores[alive[k]] + reached.cost(remaining, site, alive[k]);
        }
        int[] kept = alive.length <= width ? alive : thin(reached, alive, ranks, allowed);
        layers.add(connect(reached, kept, ends));
        return Arrays.stream(kept).mapToDouble(state -> scores[state]).toArray();
    }

    /** Notes the state that each module leads to, or −1. */
    private void branch(States reached, States from, int state, double[] costs, AllowedDispersion allowed, int[] ends) {
        for (int m = 0; m < costs.length; m++) {
            boolean barred = costs[m] == Double.POSITIVE_INFINITY || from.isExcluded(state, modules, m, allowed);
            ends[state * costs.length + m] = barred ? -1 : reached.add(from, state, modules, m);
        }
    }

    private int[] thin(States reached, int[] alive, double[] ranks, AllowedDispersion allowed) {
        int side = (int) Math.sqrt(width / 3.0);
        int[] rows = cells(reached, alive, allowed.perSlope(false), side);
        int[] columns = cells(reached, alive, allowed.perSlope(true), side);
        int[] best = new int[side * side];
        Arrays.fill(best, -1);
        for (int k = 0; k < alive.length; k++) {
            int cell = rows[k] * side + columns[k];
            best[cell] = best[cell] < 0 || ranks[k] < ranks[best[cell]] ? k : best[cell];
        }
        BitSet kept = new BitSet();
        Arrays.stream(best).filter(k -> k >= 0).forEach(kept::set);
        double[] sorted = ranks.clone();
        Arrays.sort(sorted);
        double threshold = sorted[width - kept.cardinality()];
        for (int k = 0; k < alive.length; k++) {
            kept.set(k, kept.get(k) || ranks[k] < threshold);
        }
        lostFrom = Math.min(lostFrom, threshold);
        return kept.stream().map(k -> alive[k]).toArray();
    }

    /** In which of so many equal parts of its range the dispersion of one channel lies, for each state. */
    private static int[] cells(States reached, int[] alive, double perSlope, int count) {
        double[] places = new double[alive.length];
        Arrays.setAll(
                places, k -> (reached.low(alive[k]) + reached.high(alive[k])) / 2 + perSlope * reached.slope(alive[k]));
        DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
        double scale = count / Math.max(Double.MIN_NORMAL * count, range.getMax() - range.getMin());
        return Arrays.stream(places)
                .mapToInt(place -> Math.min(count - 1, (int) ((place - range.getMin()) * scale)))
                .toArray();
    }

    private Layer connect(States reached, int[] kept, int[] ends) {
        int[] renumbered = new int[reached.size()];
        Arrays.fill(renumbered, -1);
        for (int k = 0; k < kept.length; k++) {
            renumbered[kept[k]] = k;
        }
        int[] starts = new int[ends.length / modules.size() + 1];
        short[] taken = new short[ends.length];
        int edges = 0;
        for (int pair = 0; pair < ends.length; pair++) {
            if (ends[pair] >= 0 && renumbered[ends[pair]] >= 0) {
                taken[edges] = (short) (pair % modules.size());
                ends[edges++] = renumbered[ends[pair]];
            }
            starts[pair / modules.size() + 1] = edges;
        }
        return new Layer(reached.only(kept), starts, Arrays.copyOf(ends, edges), Arrays.copyOf(taken, edges));
    }

    States statesBefore(int site) {
        return site == 0 ? States.of(List.of(DispersionProblem.Compensation.NONE)) : layers.get(site - 1).states;
    }

    List<Layer> layers() {
        return layers;
    }

    /** Whether it has no way to the end. */
    public boolean isEmpty() {
        return layers.getLast().states.size() == 0;
    }

    /** Infinite if no state was left out. */
    public double lostFrom() {
        return lostFrom;
    }

    /**
     * The dispersion of the module at each site of a way. Tunable ones bring the total as near to a map as the way allows.
     */
    public double[] settings(Way way, DispersionTarget map) {
        double[] totals = new double[layers.size()];
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int site = totals.length - 1; site >= 0; site--) {
            States states = layers.get(site).states;
            int state = way.states()[site];
            double wish = Math.max(low, Math.min(high, map.total(site, states.slope(state))));
            totals[site] = Math.clamp(wish, states.low(state), states.high(state));
            low = totals[site] - modules.high(way.modules()[site]);
            high = totals[site] - modules.low(way.modules()[site]);
        }
        return IntStream.range(0, totals.length)
                .mapToDouble(site -> totals[site] - (site == 0 ? 0 : totals[site - 1]))
                .toArray();
    }
}
