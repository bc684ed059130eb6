package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Optics;
import org.kerrline.design.budget.ReceiverSettings;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Interval;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.route.Datasheet;
import org.kerrline.route.Route;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.LineReadings;
import org.kerrline.signal.Channel;

/** What the budget's account says of a route before it is equipped. A power is that of the mean channel. */
final class Survey {
    /** No span is launched further than this from the common level, in dB. */
    private static final double MOST_OFFSET = 3;

    private final Link link;
    private final Route route;
    private final Plan plan;
    private final List<Carrier> carriers;
    private final List<Source> senders;
    private final Reading sent;
    private final List<Stage> stages = new ArrayList<>();
    private final List<SectionFigures> hops = new ArrayList<>();
    private final List<SectionFigures> sites = new ArrayList<>();
    private final List<List<Element>> fixed = new ArrayList<>();

    Survey(Brief brief) throws RouteException {
        link = EcoreUtil.copy(brief.link());
        plan = planned(link, brief);
        Parts parts = new Parts(link, brief.catalog());
        if (!Budget.suits(plan)
                || Nodes.units(link) != UnitSystem.PHYSICAL
                || !link.getSources().stream().allMatch(Parts::sendsData)) {
            throw new RouteException(
                    "A route is designed for transmitters, in physical units. Give the link one, and no other source.");
        }
        route = Route.of(parts);
        Route.requireStraight(plan);
        if (plan.line().distinct().anyMatch(Stage::isDoped)) {
            throw new RouteException(
                    "The link has a doped fiber, and the designer takes its amplifiers from a catalogue. Remove that fiber.");
        }
        if (route.hops().isEmpty()) {
            throw new RouteException("The link has no line fiber. Give it spans, or a table of the route.");
        }
        carriers = Carrier.of(plan);
        senders = LimitCheck.senders(link, plan, carriers).stream()
                .map(Optional::orElseThrow)
                .toList();
        plan.line().walk(stages::add);
        LightAccount input = LightAccount.of(plan, carriers);
        sent = input.reading();
        for (Route.Hop hop : route.hops()) {
            hops.add(SectionFigures.ofHop(stages.subList(hop.from(), hop.end()), input, carriers, plan.grid()));
        }
        for (Route.Site site : route.sites()) {
            int[] kept = IntStream.range(site.from(), site.end())
                    .filter(k -> isFixed(route.elements().get(k), parts))
                    .toArray();
            fixed.add(Arrays.stream(kept).mapToObj(route.elements()::get).toList());
            sites.add(SectionFigures.ofSite(
                    Arrays.stream(kept).mapToObj(stages::get).toList(), input, carriers, plan.grid()));
        }
        if (Stream.concat(hops.stream(), sites.stream()).anyMatch(section -> !Double.isFinite(section.loss()))) {
            throw new RouteException(
                    "The route has a part whose loss the budget does not know. Remove it, or design this link by hand.");
        }
    }

    static Plan planned(Link link, Brief brief) throws RouteException {
        Planning planning = Planner.forBudget(link, brief.file(), brief.catalog());
        return planning.plan()
                .orElseThrow(() -> new RouteException(planning.problems().stream()
                        .filter(Problem::isError)
                        .map(Problem::message)
                        .distinct()
                        .collect(Collectors.joining(" "))));
    }

    /** What the designer does not choose, such as a ROADM, stays at its site. */
    private static boolean isFixed(Element element, Parts parts) {
        return !(element instanceof Span
                || element instanceof Monitor
                || parts.amplifies(element)
                || Parts.compensates(element)
                || Parts.attenuates(element));
    }

    /** A private copy. EMF fills its lists on first use, so whoever reads it holds its lock. */
    Link link() {
        return link;
    }

    Route route() {
        return route;
    }

    Grid grid() {
        return plan.grid();
    }

    int components() {
        return plan.line().components(plan.launch().components());
    }

    boolean hasFecLimit() {
        return new ReceiverSettings(plan.receiver()).fecLimit().isPresent();
    }

    List<Carrier> carriers() {
        return carriers;
    }

    /** The transmitter of each channel. */
    List<Source> senders() {
        return senders;
    }

    Channel channel(int index) {
        return carriers.get(index).data(Channel.class).orElseThrow();
    }

    boolean isCoherent() {
        return IntStream.range(0, carriers.size()).allMatch(c -> channel(c).isCoherent());
    }

    List<SectionFigures> hops() {
        return hops;
    }

    /** Of the fixed equipment of each. */
    List<SectionFigures> sites() {
        return sites;
    }

    List<Element> fixedAt(int site) {
        return fixed.get(site);
    }

    /** Of the hops and the fixed equipment together. */
    double squaredDgd() {
        return Stream.concat(hops.stream(), sites.stream())
                .mapToDouble(SectionFigures::squaredDgd)
                .sum();
    }

    /** Of a hop, in km. */
    double length(int hop) {
        return LineReadings.length(stages, route.hops().get(hop));
    }

    double squaredUnmeasured(int hop) {
        return LineReadings.squaredUnmeasured(stages, route.hops().get(hop), grid());
    }

    Reading sent() {
        return sent;
    }

    /** All channels together over one, in dB. */
    double load() {
        return Datasheet.decibels(carriers.size());
    }

    double sentPower() {
        return sent.dBm() - load();
    }

    /** The powers of the weakest and the strongest channel, from that of the mean. */
    Interval unevenness() {
        DoubleSummaryStatistics powers = sent.levels().stream()
                .mapToDouble(level -> Datasheet.rounded(level.dBm() - sentPower(), 9))
                .summaryStatistics();
        return new Interval(powers.getMin(), powers.getMax());
    }

    /** The inverse of the transmitters' own OSNR. */
    double sentNoise() {
        return sent.levels().stream()
                .mapToDouble(level -> Datasheet.ratio(-level.osnr()))
                .max()
                .orElseThrow();
    }

    /**
     * How far above the common level a fiber is best launched. The noise after it goes with its loss G over P, and the interference
     * in it with (γ L_eff P)². Their sum is least where P³ goes with G/(γ L_eff)².
     */
    double offset(double loss, double phasePerPower) {
        double meanLoss =
                hops.stream().mapToDouble(SectionFigures::loss).average().orElseThrow();
        double meanPhase = hops.stream()
                .mapToDouble(hop -> Datasheet.decibels(hop.phasePerPower()))
                .average()
                .orElseThrow();
        double stronger = Datasheet.decibels(phasePerPower) - meanPhase;
        return Datasheet.rounded((loss - meanLoss - (Double.isFinite(stronger) ? 2 * stronger : 0)) / 3, 1);
    }

    /** That of each hop. */
    double[] offsets() {
        return hops.stream()
                .mapToDouble(hop -> Math.clamp(offset(hop.loss(), hop.phasePerPower()), -MOST_OFFSET, MOST_OFFSET))
                .toArray();
    }

    /** The dispersion that spreads the shortest pulses over about a symbol, in ps/nm. It is 7800 for NRZ at 10 GBd. */
    double dispersionScale() {
        return IntStream.range(0, carriers.size())
                .mapToDouble(
                        c -> carriers.get(c).width() / channel(c).modulation().rate())
                .map(gdd -> -1e3 * Optics.dispersion(gdd, grid().carrier()))
                .min()
                .orElseThrow();
    }
}
