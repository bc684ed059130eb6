package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.link.Interval;
import org.kerrline.link.model.Source;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.Catalogue;
import org.kerrline.route.Datasheet;
import org.kerrline.route.ModulePart;
import org.kerrline.route.Requirements;
import org.kerrline.route.RouteException;
import org.kerrline.route.TransceiverPart;
import org.kerrline.route.check.Breach;
import org.kerrline.route.search.CheapestWay;
import org.kerrline.route.search.Demand;
import org.kerrline.route.search.DispersionGraph;
import org.kerrline.route.search.ShortestWays;
import org.kerrline.route.search.StateCost;
import org.kerrline.route.search.Way;

/** The designs of one route with one choice of transceivers, as far as the budget can tell them apart. It serves one thread. */
final class DesignSpace {
    /** What doubling the cost counts for at each thrift, where a map that is one step off counts 1. */
    private static final double[] THRIFTS = {1, 3, 10, 30, 1e9};

    /** The same for doubling the noise: 0.4 dB of OSNR weighs as much as that step. */
    private static final double NOISE_WEIGHT = 10;

    /** A design that misses its margin in the budget is sought again with more, so many times. */
    private static final int MOST_RETRIES = 3;

    private static final int FRONT_POINTS = 6;

    /** A coherent link does best with no modules, since dispersion averages its interference out. Each 100 ps/nm count as a step. */
    private static final StateCost UNCOMPENSATED = (_, low, high, _) -> Math.abs(Math.clamp(0.0, low, high)) / 100;

    /** A dearer design is offered if it has so many dB more OSNR. */
    private static final double LEAST_GAIN = 0.1;

    private final Survey survey;
    private final Requirements needs;
    private final DispersionSetup setup;
    private final PowerLadder ladder;
    private final LinkLayout layout;
    private final List<Options> usable;
    private final Options usual;
    private final double[][] costs;
    private final Optional<DispersionGraph> graph;
    private final double transceiverCost;
    private Optional<Options> ofCheapest = Optional.empty();
    private List<Breach> refuted = List.of();
    private double provenUpTo = Double.POSITIVE_INFINITY;

    /**
     * @param transceivers by the survey's transmitters
     * @param thrifty whether a receiver may get no more power than it needs
     */
    DesignSpace(Brief brief, Survey survey, Map<Source, TransceiverPart> transceivers, boolean thrifty)
            throws RouteException {
        this.survey = survey;
        Requirements own = Requirements.of(survey.link());
        List<Optional<TransceiverPart>> parts = survey.senders().stream()
                .map(source -> Optional.ofNullable(transceivers.get(source)))
                .toList();
        transceiverCost = parts.stream()
                .flatMap(Optional::stream)
                .mapToDouble(TransceiverPart::cost)
                .sum();
        needs = transceivers.values().stream().reduce(own, Requirements::with, (first, _) -> first);
        List<ModulePart> modules = brief.catalogue().all(ModulePart.class);
        setup = new DispersionSetup(
                survey,
                modules,
                parts.stream().map(part -> part.map(own::with).orElse(own)).toList());
        ladder = PowerLadder.of(brief, survey, needs);
        layout = new LinkLayout(brief, survey, transceivers);
        List<AmplifierPart> amplifiers = brief.catalogue().all(AmplifierPart.class);
        IntFunction<Options> at = step -> Options.of(
                step,
                new SitePlanner(survey, needs, amplifiers, ladder.level(step), thrifty),
                survey.sites().size(),
                modules);
        List<Options> tried = IntStream.rangeClosed(PowerLadder.USUAL_LOWEST, ladder.highest())
                .parallel()
                .mapToObj(at)
                .toList();
        usual = tried.get(-PowerLadder.USUAL_LOWEST);
        Predicate<Options> possible = options -> options.impossibleSite().isEmpty()
                && !SitePlanner.launchWindow(survey, needs).isEmpty();
        usable = tried.stream().anyMatch(possible)
                ? tried.stream()
                        .filter(possible)
                        .sorted(Comparator.comparingDouble(options -> Math.abs(options.step() + 0.1)))
                        .toList()
                : IntStream.iterate(PowerLadder.USUAL_LOWEST - 1, step -> step >= PowerLadder.LOWEST, step -> step - 1)
                        .mapToObj(at)
                        .filter(possible)
                        .limit(1)
                        .toList();
        costs = usable.stream()
                .map(options -> ShortestWays.priced(options.demands(), ShortestWays.BY_COST))
                .reduce(DesignSpace::lesser)
                .orElse(new double[0][]);
        graph = usable.isEmpty() ? Optional.empty() : Optional.of(DispersionGraph.forCost(setup.problem(), costs));
    }

    private static double[][] lesser(double[][] first, double[][] second) {
        for (int site = 0; site < first.length; site++) {
            for (int m = 0; m < first[site].length; m++) {
                first[site][m] = Math.min(first[site][m], second[site][m]);
            }
        }
        return first;
    }

    /** What the limits leave for the sites, with a further margin. */
    private Demand limits(Options options, double further, double cost) {
        double required = Double.isNaN(needs.osnr()) ? ladder.requiredOsnr() : needs.osnr();
        double noise = Double.isNaN(required)
                ? Double.POSITIVE_INFINITY
                : Datasheet.ratio(-required - needs.margin() - further) - otherNoise(options);
        return new Demand(cost, noise, needs.dgd() * needs.dgd() - survey.squaredDgd());
    }

    private double otherNoise(Options options) {
        return survey.sentNoise() + ladder.interference(options.step());
    }

    /** The cheapest design that the budget passes. Of equally cheap ones it is that with the power and the map of the rule. */
    Optional<Design> cheapest() throws RouteException {
        double further = 0;
        for (int retries = 0; retries <= MOST_RETRIES && graph.isPresent(); retries++) {
            Optional<Way> best = Optional.empty();
            provenUpTo = Math.min(provenUpTo, graph.get().lostFrom() + transceiverCost);
            for (Options options : usable) {
                double ceiling = best.map(way -> way.demand().cost()).orElse(Double.POSITIVE_INFINITY);
                CheapestWay search = new CheapestWay(ways(options), limits(options, further, ceiling));
                provenUpTo = Math.min(provenUpTo, search.lostFrom() + transceiverCost);
                ofCheapest = search.way().isPresent() ? Optional.of(options) : ofCheapest;
                best = search.way().isPresent() ? search.way() : best;
            }
            if (best.isEmpty()) {
                break;
            }
            Options options = ofCheapest.orElseThrow();
            Demand limits = limits(options, further, best.get().demand().cost());
            Way tidy = ways(options)
                    .best(prices(options, Aim.CHEAPEST), deviation(firstAim(Aim.CHEAPEST)))
                    .filter(way -> way.demand().isWithin(limits))
                    .orElse(best.get());
            Design design = design(options, graph.get(), tidy, firstAim(Aim.CHEAPEST));
            if (design.passes()) {
                return Optional.of(design);
            }
            refuted = design.check().breaches();
            provenUpTo = Math.min(provenUpTo, design.cost());
            further += Math.max(0, needs.margin() - design.check().margin()) + 0.1 * (retries + 1);
        }
        return Optional.empty();
    }

    /** No design that costs less than this was overlooked. */
    double provenUpTo() {
        return provenUpTo;
    }

    private ShortestWays ways(Options options) {
        return new ShortestWays(graph.orElseThrow(), options.demands());
    }

    /** At the power of the cheapest design, or for the best signal at that of the rule. */
    Aim firstAim(int thrift) {
        return Aim.first((thrift == Aim.CHEAPEST ? ofCheapest.orElseThrow() : usable.getFirst()).step(), thrift);
    }

    /** Whether the dispersion matters to the receivers beyond their windows. */
    boolean isMapped() {
        return !survey.isCoherent();
    }

    private StateCost deviation(Aim aim) {
        return isMapped() ? aim.target(survey, setup.problem()) : UNCOMPENSATED;
    }

    /** Cost and noise count against the least that each site can have of them. */
    private Demand prices(Options options, int thrift) {
        ToDoubleFunction<Demand> least = prices -> Arrays.stream(ShortestWays.priced(options.demands(), prices))
                .mapToDouble(site -> Arrays.stream(site).min().orElseThrow())
                .sum();
        double cost = Math.max(
                least.applyAsDouble(ShortestWays.BY_COST),
                ways(options)
                        .best(ShortestWays.BY_COST, StateCost.NONE)
                        .map(way -> way.demand().cost())
                        .orElse(0.0));
        double noise = least.applyAsDouble(ShortestWays.BY_NOISE) + otherNoise(options);
        return new Demand(THRIFTS[thrift] / (cost > 0 ? cost : 1), noise > 0 ? NOISE_WEIGHT / noise : 0, 0);
    }

    /** The design that comes nearest to an aim, if the budget passes it. The noise is priced ever higher until there is little enough. */
    Optional<Design> aimedAt(Aim aim) throws RouteException {
        Optional<Options> options =
                usable.stream().filter(each -> each.step() == aim.level()).findFirst();
        if (options.isEmpty()) {
            return Optional.empty();
        }
        Demand prices = prices(options.get(), aim.thrift());
        StateCost deviation = deviation(aim);
        DispersionGraph near = Optional.of(aim)
                .filter(_ -> aim.thrift() < Aim.CHEAPEST && isMapped())
                .map(_ -> DispersionGraph.following(
                        setup.problem(), ShortestWays.priced(options.get().demands(), prices), deviation))
                .filter(found -> !found.isEmpty())
                .orElse(graph.orElseThrow());
        ShortestWays ways = new ShortestWays(near, options.get().demands());
        Demand limits = limits(options.get(), 0, Double.POSITIVE_INFINITY);
        double step = aim.thrift() == Aim.CHEAPEST ? THRIFTS[Aim.CHEAPEST] / 100 : 1;
        for (int raised = 0; raised <= 12; raised++) {
            double factor = raised == 0 ? 1 : step * Math.pow(2, raised);
            Optional<Way> way = ways.best(new Demand(prices.cost(), factor * prices.noise(), 0), deviation);
            if (way.isEmpty() || way.get().demand().noise() <= limits.noise()) {
                return way.isEmpty()
                        ? Optional.empty()
                        : Optional.of(design(options.get(), near, way.get(), aim))
                                .filter(Design::passes);
            }
        }
        return Optional.empty();
    }

    /** Designs with ever more OSNR at ever more cost, at the power of the cheapest. Each is the best at some price of the noise. */
    List<Design> front(Design cheapest) throws RouteException {
        Options options = ofCheapest.orElseThrow();
        ShortestWays ways = ways(options);
        List<Design> designs = new ArrayList<>();
        double noise = Datasheet.ratio(-cheapest.check().lowestOsnr());
        for (Way way : ways.hull(prices(options, 0), FRONT_POINTS)) {
            double own = way.demand().noise() + survey.sentNoise();
            if (new Demand(cheapest.cost() - transceiverCost, 0, 0)
                            .undercuts(way.demand().cost())
                    && own < noise / Datasheet.ratio(LEAST_GAIN)) {
                noise = own;
                Optional.of(design(options, ways.graph(), way, firstAim(Aim.CHEAPEST)))
                        .filter(Design::passes)
                        .ifPresent(designs::add);
            }
        }
        return designs;
    }

    private Design design(Options options, DispersionGraph through, Way way, Aim aim) throws RouteException {
        double[] settings = through.settings(way, aim.target(survey, setup.problem()));
        List<Selection.SiteChoice> sites = IntStream.range(0, settings.length)
                .mapToObj(site -> new Selection.SiteChoice(
                        options.arrangements()
                                .get(site)
                                .get(way.modules()[site])
                                .get(way.options()[site]),
                        setup.module(way.modules()[site]),
                        setup.setting(way.modules()[site], settings[site]),
                        site == 0 ? 0 : options.planner().tilt(site - 1)))
                .toList();
        return layout.design(new Selection(ladder.level(options.step()), sites));
    }

    /** The final window that stands in for one that is not set. */
    Interval assumedWindow() {
        return setup.assumed();
    }

    /** Why {@link #cheapest} found nothing, and what would mend that. */
    List<String> obstacles(Catalogue catalogue) {
        Obstacles obstacles = new Obstacles(survey, needs, setup);
        if (usable.isEmpty()) {
            return List.of(obstacles.ofPower(usual, catalogue.all(AmplifierPart.class)));
        }
        List<Obstacles.Attempt> quietest = usable.stream()
                .flatMap(options -> ways(options).best(ShortestWays.BY_NOISE, StateCost.NONE).stream()
                        .map(way -> new Obstacles.Attempt(
                                options, way, otherNoise(options), limits(options, 0, Double.POSITIVE_INFINITY))))
                .toList();
        if (quietest.isEmpty()) {
            return List.of(obstacles.ofDispersion(costs));
        }
        Obstacles.Attempt best = Collections.min(quietest, Comparator.comparingDouble(Obstacles.Attempt::noise));
        double leastDgd = ways(best.options())
                .best(ShortestWays.BY_DGD, StateCost.NONE)
                .orElseThrow()
                .demand()
                .squaredDgd();
        return obstacles.ofBudget(best, leastDgd, refuted);
    }
}
