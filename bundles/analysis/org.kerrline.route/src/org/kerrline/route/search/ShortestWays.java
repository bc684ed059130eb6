package org.kerrline.route.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The ways through a graph that are best at some prices, by dynamic programming from the end.
 *
 * @param options by site and module, what each of its arrangements takes; none if the site cannot have that module
 */
public record ShortestWays(DispersionGraph graph, Demand[][][] options) {
    public static final Demand BY_COST = new Demand(1, 0, 0);
    public static final Demand BY_NOISE = new Demand(0, 1, 0);
    public static final Demand BY_DGD = new Demand(0, 0, 1);

    /** By site and module, the price of the best arrangement. */
    public static double[][] priced(Demand[][][] options, Demand prices) {
        double[][] best = new double[options.length][options[0].length];
        for (int site = 0; site < best.length; site++) {
            for (int m = 0; m < best[site].length; m++) {
                best[site][m] = Double.POSITIVE_INFINITY;
                for (Demand option : options[site][m]) {
                    best[site][m] = Math.min(best[site][m], option.at(prices));
                }
            }
        }
        return best;
    }

    /** For each site and each state in which it is entered, the least price from there to the end. The last row is the end. */
    double[][] remaining(Demand prices, StateCost own) {
        double[][] priced = priced(options, prices);
        List<DispersionGraph.Layer> layers = graph.layers();
        double[][] rest = new double[layers.size() + 1][];
        rest[layers.size()] = new double[layers.getLast().states().size()];
        for (int site = layers.size() - 1; site >= 0; site--) {
            DispersionGraph.Layer layer = layers.get(site);
            for (int state = 0; own != StateCost.NONE && state < layer.states().size(); state++) {
                rest[site + 1][state] += layer.states().cost(own, site, state);
            }
            rest[site] = before(layer, priced[site], rest[site + 1]);
        }
        return rest;
    }

    private static double[] before(DispersionGraph.Layer layer, double[] priced, double[] after) {
        int[] starts = layer.starts();
        int[] targets = layer.targets();
        short[] modules = layer.modules();
        double[] rest = new double[starts.length - 1];
        for (int state = 0; state < rest.length; state++) {
            double least = Double.POSITIVE_INFINITY;
            for (int edge = starts[state]; edge < starts[state + 1]; edge++) {
                double price = priced[modules[edge]] + after[targets[edge]];
                least = price < least ? price : least;
            }
            rest[state] = least;
        }
        return rest;
    }

    /** @param own is added for the state in which each site is left */
    public Optional<Way> best(Demand prices, StateCost own) {
        double[][] rest = remaining(prices, own);
        if (graph.isEmpty() || rest[0][0] == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        int[] states = new int[options.length];
        int[] modules = new int[options.length];
        int[] chosen = new int[options.length];
        Demand sum = Demand.NONE;
        for (int site = 0; site < options.length; site++) {
            DispersionGraph.Layer layer = graph.layers().get(site);
            int from = site == 0 ? 0 : states[site - 1];
            double least = Double.POSITIVE_INFINITY;
            for (int edge = layer.starts()[from]; edge < layer.starts()[from + 1]; edge++) {
                Demand[] arrangements = options[site][layer.modules()[edge]];
                for (int option = 0; option < arrangements.length; option++) {
                    double price = arrangements[option].at(prices) + rest[site + 1][layer.targets()[edge]];
                    if (price < least) {
                        least = price;
                        states[site] = layer.targets()[edge];
                        modules[site] = layer.modules()[edge];
                        chosen[site] = option;
                    }
                }
            }
            sum = sum.plus(options[site][modules[site]][chosen[site]]);
        }
        return Optional.of(new Way(states, modules, chosen, sum));
    }

    /** The prices at which two ways are equally good. The first is the cheaper, and the second has less noise. */
    public static Demand between(Way cheap, Way quiet) {
        return new Demand(
                1,
                (quiet.demand().cost() - cheap.demand().cost())
                        / (cheap.demand().noise() - quiet.demand().noise()),
                0);
    }

    /** The way furthest below the line between those two in cost and noise, if any is. */
    public Optional<Way> below(Way cheap, Way quiet) {
        if (!cheap.demand().undercuts(quiet.demand().cost())
                || quiet.demand().noise() >= cheap.demand().noise()) {
            return Optional.empty();
        }
        Demand prices = between(cheap, quiet);
        return best(prices, StateCost.NONE)
                .filter(way -> way.demand().at(prices) < cheap.demand().at(prices) * (1 - 1e-9));
    }

    /**
     * Up to so many corners of the front of cost against noise, the cheapest first.
     *
     * @param usual prices at which the two count about alike
     */
    public List<Way> hull(Demand usual, int most) {
        List<Way> hull = new ArrayList<>();
        best(new Demand(1e6 * usual.cost(), usual.noise(), 0), StateCost.NONE).ifPresent(hull::add);
        best(new Demand(1e-3 * usual.cost(), usual.noise(), 0), StateCost.NONE).ifPresent(hull::add);
        for (int size = 0; size < hull.size() && hull.size() < most; ) {
            size = hull.size();
            for (int k = size - 1; k > 0 && hull.size() < most; k--) {
                int place = k;
                below(hull.get(k - 1), hull.get(k)).ifPresent(way -> hull.add(place, way));
            }
        }
        return hull;
    }
}
