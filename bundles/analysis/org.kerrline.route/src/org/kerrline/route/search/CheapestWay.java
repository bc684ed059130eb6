package org.kerrline.route.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cheapest way whose noise and DGD are within limits: a constrained shortest path, after Handler and Zang, Networks 10, 293
 * (1980). A price on the noise gives a good way and a lower bound. Partial ways are then extended site by site, but for those
 * that another beats in all three, or that the bounds rule out.
 */
public final class CheapestWay {
    /** At most so many partial ways go on from a site. */
    private static final int WIDTH = 3000;

    private record Partial(
            Demand demand,
            double bound,
            int state,
            int module,
            int option,
            @Nullable Partial before) {}

    private final ShortestWays ways;
    private final Demand limits;
    private Optional<Way> best = Optional.empty();
    private double ceiling;
    private double lostFrom;

    /** @param limits whose cost is that of the best design so far, which a way must undercut */
    public CheapestWay(ShortestWays ways, Demand limits) {
        this.ways = ways;
        this.limits = limits;
        ceiling = limits.cost();
        lostFrom = ways.graph().lostFrom();
        Optional<Way> cheapest = ways.best(ShortestWays.BY_COST, StateCost.NONE)
                .filter(way -> way.demand().undercuts(ceiling));
        if (cheapest.isPresent() && !offer(cheapest.get())) {
            ways.best(ShortestWays.BY_NOISE, StateCost.NONE)
                    .filter(quietest -> quietest.demand().noise() <= limits.noise())
                    .ifPresent(quietest -> search(priceOfNoise(cheapest.get(), quietest)));
        }
    }

    /** Nothing if none is within the limits. */
    public Optional<Way> way() {
        return best;
    }

    /** Any way that was not looked at costs at least this. */
    public double lostFrom() {
        return lostFrom;
    }

    private boolean offer(Way way) {
        boolean better = way.demand().undercuts(ceiling) && way.demand().isWithin(limits);
        if (better) {
            best = Optional.of(way);
            ceiling = way.demand().cost();
        }
        return better;
    }

    /** That at which the best ways on both sides of the limit are equally good. */
    private double priceOfNoise(Way cheapest, Way quietest) {
        offer(quietest);
        if (cheapest.demand().noise() <= limits.noise()) {
            return 0;
        }
        Way cheap = cheapest;
        Way quiet = quietest;
        for (Optional<Way> next = ways.below(cheap, quiet); next.isPresent(); next = ways.below(cheap, quiet)) {
            offer(next.get());
            if (next.get().demand().noise() <= limits.noise()) {
                quiet = next.get();
            } else {
                cheap = next.get();
            }
        }
        return ShortestWays.between(cheap, quiet).noise();
    }

    private void search(double price) {
        Demand prices = new Demand(1, price, 0);
        Bounds bounds = new Bounds(
                price,
                ways.remaining(ShortestWays.BY_COST, StateCost.NONE),
                ways.remaining(prices, StateCost.NONE),
                ways.remaining(ShortestWays.BY_NOISE, StateCost.NONE),
                ways.remaining(ShortestWays.BY_DGD, StateCost.NONE));
        // Where no way can have too much DGD, it tells no two apart.
        boolean countsDgd = Arrays.stream(ways.options())
                        .mapToDouble(site -> Arrays.stream(site)
                                .flatMap(Arrays::stream)
                                .mapToDouble(Demand::squaredDgd)
                                .max()
                                .orElse(0))
                        .sum()
                > limits.squaredDgd();
        List<Partial> partials = List.of(new Partial(Demand.NONE, 0, 0, 0, 0, null));
        for (int site = 0; site < ways.options().length; site++) {
            partials = extend(partials, site, bounds, countsDgd);
        }
        partials.stream()
                .min(Comparator.comparingDouble(partial -> partial.demand.cost()))
                .map(this::whole)
                .ifPresent(this::offer);
    }

    /** The least of each from a state to the end, as {@link ShortestWays#remaining} gives it. */
    private record Bounds(double price, double[][] cost, double[][] priced, double[][] noise, double[][] dgd) {
        /** The least that a way with this beginning can cost; infinite if it cannot keep the limits. */
        double of(Demand sum, int site, int state, Demand limits) {
            Demand least = new Demand(0, sum.noise() + noise[site][state], sum.squaredDgd() + dgd[site][state]);
            double relaxed = price == 0 ? 0 : priced[site][state] + price * (sum.noise() - limits.noise());
            return least.isWithin(limits)
                    ? sum.cost() + Math.max(cost[site][state], relaxed)
                    : Double.POSITIVE_INFINITY;
        }
    }

    private List<Partial> extend(List<Partial> partials, int site, Bounds bounds, boolean countsDgd) {
        DispersionGraph.Layer layer = ways.graph().layers().get(site);
        Map<Integer, List<Partial>> byState = new HashMap<>();
        for (Partial before : partials) {
            for (int edge = layer.starts()[before.state]; edge < layer.starts()[before.state + 1]; edge++) {
                int state = layer.targets()[edge];
                Demand[] options = ways.options()[site][layer.modules()[edge]];
                for (int option = 0; option < options.length; option++) {
                    Demand sum = before.demand.plus(options[option]);
                    double bound = bounds.of(sum, site + 1, state, limits);
                    if (new Demand(bound, 0, 0).undercuts(ceiling)) {
                        Partial next = new Partial(sum, bound, state, layer.modules()[edge], option, before);
                        keepUnlessBeaten(next, byState.computeIfAbsent(state, _ -> new ArrayList<>()), countsDgd);
                    }
                }
            }
        }
        List<Partial> sorted = byState.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Partial::bound))
                .toList();
        if (sorted.size() > WIDTH) {
            lostFrom = Math.min(lostFrom, sorted.get(WIDTH).bound);
        }
        return sorted.subList(0, Math.min(WIDTH, sorted.size()));
    }

    private static void keepUnlessBeaten(Partial next, List<Partial> rivals, boolean countsDgd) {
        for (Partial rival : rivals) {
            if (beats(rival.demand, next.demand, countsDgd)) {
                return;
            }
        }
        rivals.removeIf(rival -> beats(next.demand, rival.demand, countsDgd));
        rivals.add(next);
    }

    private static boolean beats(Demand one, Demand other, boolean countsDgd) {
        return one.cost() <= other.cost()
                && one.noise() <= other.noise()
                && (!countsDgd || one.squaredDgd() <= other.squaredDgd());
    }

    private Way whole(Partial last) {
        int sites = ways.options().length;
        Way way = new Way(new int[sites], new int[sites], new int[sites], last.demand);
        Partial partial = last;
        for (int site = sites - 1; site >= 0; site--) {
            way.states()[site] = partial.state;
            way.modules()[site] = partial.module;
            way.options()[site] = partial.option;
            partial = Objects.requireNonNull(partial.before);
        }
        return way;
    }
}
