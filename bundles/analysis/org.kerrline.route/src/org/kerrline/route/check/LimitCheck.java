package org.kerrline.route.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Interval;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.SiteMarker;
import org.kerrline.link.model.Source;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.route.Catalogue;
import org.kerrline.route.Datasheet;
import org.kerrline.route.Requirements;
import org.kerrline.route.Route;
import org.kerrline.route.RouteException;
import org.kerrline.route.TransceiverPart;

/**
 * A link held to its limits and to the ratings of its parts, for every channel. It takes about as long as a budget.
 *
 * @param link nobody may change it
 * @param ratings the breaches of the equipment
 */
public record LimitCheck(
        Link link,
        Budget budget,
        Route route,
        LineReadings line,
        Requirements limits,
        List<SiteState> sites,
        List<ChannelState> channels,
        List<Breach> ratings,
        Materials materials) {
    /** Whether a link says anything that a check would use. */
    public static boolean concerns(Link link) {
        return Nodes.units(link) == UnitSystem.PHYSICAL
                && (link.getLimits() != null
                        || !link.getParts().isEmpty()
                        || Nodes.all(link).anyMatch(SiteMarker.class::isInstance));
    }

    /** @param budget of that link */
    public static LimitCheck of(Link link, Budget budget, Catalog catalog) throws RouteException {
        if (!budget.isAbsolute()) {
            throw new RouteException(
                    "Limits are on mean powers in physical units, and this link has none. Give it a transmitter, or a repetitionRate.");
        }
        if (budget.saturable().isPresent()) {
            throw new RouteException("The budget has no powers from the "
                    + budget.saturable().get() + " on, so the limits cannot be checked.");
        }
        Parts parts = new Parts(link, catalog);
        Route route = Route.of(parts);
        Route.requireStraight(budget.plan());
        Requirements limits = Requirements.of(link);
        Catalogue catalogue = Catalogue.of(link);
        LineReadings line = new LineReadings(budget, route, limits);
        List<Materials.Item> items = new ArrayList<>();
        List<ChannelState> channels = new ArrayList<>();
        List<Optional<Source>> senders = senders(link, budget.plan(), budget.carriers());
        for (int k = 0; k < senders.size(); k++) {
            Optional<TransceiverPart> type =
                    senders.get(k).flatMap(source -> catalogue.typeOf(source, TransceiverPart.class));
            type.ifPresent(part -> items.add(Materials.Item.of(part, 1)));
            int site = route.receiverOf(k);
            channels.add(ChannelState.of(
                    k,
                    site,
                    type.map(limits::with).orElse(limits),
                    budget,
                    line,
                    route.sites().get(site).end()));
        }
        List<SiteState> sites = new ArrayList<>();
        List<Breach> ratings = new ArrayList<>();
        double distance = 0;
        double squares = 0;
        for (Route.Site site : route.sites()) {
            if (!sites.isEmpty()) {
                Route.Hop hop = route.hops().get(sites.size() - 1);
                distance += LineReadings.length(line.stages(), hop);
                squares += limits.spread() == 0
                        ? 0
                        : LineReadings.squaredUnmeasured(
                                line.stages(), hop, budget.plan().grid());
            }
            EquipmentCheck equipment = new EquipmentCheck(
                    site, line, catalogue, parts, budget.plan().grid());
            ratings.addAll(equipment.breaches());
            items.addAll(equipment.items());
            Node node = site.end() > 0
                    ? route.elements().get(site.end() - 1)
                    : link.getSources().getFirst();
            sites.add(new SiteState(
                    site.name(),
                    node,
                    distance,
                    line.before(site.end()),
                    limits.spread() * Math.sqrt(squares),
                    equipment.settings()));
        }
        return new LimitCheck(
                link,
                budget,
                route,
                line,
                limits,
                List.copyOf(sites),
                List.copyOf(channels),
                List.copyOf(ratings),
                Materials.of(items));
    }

    /** The transmitter of each carrier, if it has one. */
    public static List<Optional<Source>> senders(Link link, Plan plan, List<Carrier> carriers) {
        Map<Double, Source> byFrequency = new HashMap<>();
        for (int k = 0; k < link.getSources().size(); k++) {
            Source source = link.getSources().get(k);
            if (plan.launch().emitters().get(k) instanceof Comb comb) {
                comb.carriers().forEach(carrier -> byFrequency.put(carrier.omega(), source));
            }
        }
        return carriers.stream()
                .map(carrier -> Optional.ofNullable(byFrequency.get(carrier.omega())))
                .toList();
    }

    /** With what runs made of some channels, by their indices. A channel that has been run before keeps the worse figures. */
    public LimitCheck with(Map<Integer, RunFigure> figures) {
        List<ChannelState> run = channels.stream()
                .map(channel ->
                        figures.get(channel.index()) instanceof RunFigure figure ? channel.with(figure) : channel)
                .toList();
        return new LimitCheck(link, budget, route, line, limits, sites, run, ratings, materials);
    }

    public LimitCheck withoutRuns() {
        return new LimitCheck(
                link,
                budget,
                route,
                line,
                limits,
                sites,
                channels.stream().map(ChannelState::withoutRun).toList(),
                ratings,
                materials);
    }

    /** The indices of the channels that are still on their way at a site, or are received there. */
    public List<Integer> reaching(int site) {
        return channels.stream()
                .filter(channel -> channel.site() >= site)
                .map(ChannelState::index)
                .toList();
    }

    public List<ChannelState> receivedAt(int site) {
        return channels.stream().filter(channel -> channel.site() == site).toList();
    }

    /** Those of the equipment, and then those of the channels from site to site. */
    public List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>(ratings);
        for (int k = 0; k < sites.size(); k++) {
            SiteState site = sites.get(k);
            Reading leaving = site.leaving();
            Breach.ofWindow(
                            "site window",
                            site,
                            reaching(k),
                            c -> line.dispersion(leaving, c),
                            _ -> site.narrowed(limits.siteWindow()),
                            "ps/nm")
                    .ifPresent(breaches::add);
            Breach.ofWindow(
                            "launch power",
                            site,
                            reaching(k + 1),
                            c -> leaving.levels().get(c).dBm(),
                            _ -> limits.launchPower(),
                            "dBm")
                    .ifPresent(breaches::add);
            atReceivers(site, receivedAt(k), k == sites.size() - 1)
                    .flatMap(Optional::stream)
                    .forEach(breaches::add);
        }
        return breaches;
    }

    /** A channel that is dropped on the way leaves at the power of the line, and can be padded. */
    private Stream<Optional<Breach>> atReceivers(SiteState site, List<ChannelState> received, boolean last) {
        List<Integer> indices = received.stream().map(ChannelState::index).toList();
        IntFunction<Requirements> needs = c -> channels.get(c).needs();
        List<ChannelState> lacking = received.stream()
                .filter(channel -> channel.osnrMargin() < limits.margin() - Breach.SLACK)
                .toList();
        return Stream.of(
                Breach.ofWindow(
                        "final window",
                        site,
                        indices,
                        c -> channels.get(c).dispersion(),
                        c -> site.narrowed(needs.apply(c).finalWindow()),
                        "ps/nm"),
                Breach.ofWindow(
                        "least received power",
                        site,
                        indices,
                        c -> channels.get(c).power(),
                        c -> new Interval(
                                needs.apply(c).receivedPower().low() + limits.margin(), Double.POSITIVE_INFINITY),
                        "dBm"),
                Breach.ofWindow(
                        "received power",
                        site,
                        last ? indices : List.of(),
                        c -> site.leaving().levels().get(c).dBm(),
                        c -> new Interval(
                                Double.NEGATIVE_INFINITY,
                                needs.apply(c).receivedPower().high()),
                        "dBm"),
                Breach.ofWindow(
                        "mean DGD",
                        site,
                        indices,
                        _ -> 1e12 * site.leaving().meanDgd(),
                        c -> new Interval(0, needs.apply(c).dgd()),
                        "ps"),
                lacking.stream()
                        .min(Comparator.comparingDouble(ChannelState::osnrMargin))
                        .map(worst -> lackOfMargin(site, worst, lacking.size())));
    }

    private Breach lackOfMargin(SiteState site, ChannelState worst, int failing) {
        String finding = Double.isFinite(worst.osnrMargin())
                ? " has a margin of " + Datasheet.text(worst.osnrMargin(), 2, "dB") + " in OSNR, and needs "
                        + Datasheet.text(limits.margin(), 2, "dB")
                : " cannot meet its FEC limit at any OSNR";
        return new Breach(
                "margin",
                site.name(),
                worst.index() + 1,
                site.node(),
                "At " + site.name() + ", channel " + (worst.index() + 1) + finding
                        + (worst.run().filter(RunFigure::limited).isPresent() ? ", by a run." : ", by the budget.")
                        + Breach.others(failing));
    }

    /** Whether there is anything that it could fail. */
    public boolean hasLimits() {
        return !link.getParts().isEmpty()
                || channels.stream()
                        .anyMatch(channel -> channel.needs().limitsAnything() || !Double.isNaN(channel.margin()));
    }

    /** The channel with the least margin, if any has one. */
    public Optional<ChannelState> worst() {
        return channels.stream()
                .filter(channel -> !Double.isNaN(channel.margin()))
                .min(Comparator.comparingDouble(ChannelState::margin));
    }

    public double margin() {
        return worst().map(ChannelState::margin).orElse(Double.NaN);
    }

    public double lowestOsnr() {
        return channels.stream().mapToDouble(ChannelState::osnr).min().orElseThrow();
    }

    /** The lowest Q or SNR that a run found, in dB. It is NaN with no run, and −∞ for an eye that is shut. */
    public double quality() {
        return channels.stream()
                .flatMap(channel -> channel.run().stream())
                .mapToDouble(figure -> Double.isNaN(figure.quality()) ? Double.NEGATIVE_INFINITY : figure.quality())
                .min()
                .orElse(Double.NaN);
    }
}
