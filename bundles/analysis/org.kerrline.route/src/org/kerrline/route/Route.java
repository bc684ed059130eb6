package org.kerrline.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.SiteMarker;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;
import org.kerrline.planner.Planner;

/**
 * A link seen as a route: sites, and the hops of line fiber between them. There is one site more than there are hops, and a site
 * may be empty. Maps are unrolled, so a node may occur several times.
 *
 * @param elements in the order in which light meets them, which is that of the plan's stages
 */
public record Route(List<Element> elements, List<Site> sites, List<Hop> hops) {
    /** The name of an attenuator that sets a level. */
    public static final String PAD = "Pad";

    private static final int MOST_ELEMENTS = 10_000;

    /** In s/m². Fiber with less dispersion than −50 ps/(nm km) is taken for a module, unless it follows a site's tag. */
    private static final double COMPENSATING = -50e-6;

    /**
     * The equipment between two hops.
     *
     * @param from how many elements come before it
     */
    public record Site(String name, int from, List<Element> equipment) {
        public int end() {
            return from + equipment.size();
        }

        public Optional<SiteMarker> marker() {
            return equipment.stream()
                    .filter(SiteMarker.class::isInstance)
                    .map(SiteMarker.class::cast)
                    .findFirst();
        }
    }

    /**
     * Line spans, with the Raman pumps and the named attenuators that touch them, such as splices.
     *
     * @param from how many elements come before it
     */
    public record Hop(int from, List<Element> elements) {
        public int end() {
            return from + elements.size();
        }

        public List<Span> spans() {
            return elements.stream()
                    .filter(Span.class::isInstance)
                    .map(Span.class::cast)
                    .toList();
        }
    }

    /** The link may have errors. */
    public static Route of(Parts parts) throws RouteException {
        List<Element> elements = new ArrayList<>();
        unroll(parts.link(), elements);
        Set<String> catalogued =
                parts.link().getParts().stream().map(Nodes::name).collect(Collectors.toSet());
        Set<String> compensating = compensatingFibers(parts);
        Set<Element> leavingSites = IntStream.range(1, elements.size())
                .filter(k -> elements.get(k - 1) instanceof SiteMarker)
                .mapToObj(elements::get)
                .collect(Collectors.toSet());
        Predicate<Element> isLine = element -> element instanceof Span
                && !catalogued.contains(partName(element))
                && (leavingSites.contains(element) || !compensating.contains(Nodes.text(element, OfSpan.FIBER)));
        Predicate<Element> isOutside = isLine.or(Parts::pumps)
                .or(element -> Parts.attenuates(element) && !List.of("", PAD).contains(Nodes.name(element)));
        List<Site> sites = new ArrayList<>();
        List<Hop> hops = new ArrayList<>();
        int siteStart = 0;
        int from = 0;
        for (int to = 0; to <= elements.size(); to++) {
            if (to == elements.size() || !isOutside.test(elements.get(to))) {
                if (elements.subList(from, to).stream().anyMatch(isLine)) {
                    sites.add(site(sites.size(), siteStart, elements.subList(siteStart, from)));
                    hops.add(new Hop(from, List.copyOf(elements.subList(from, to))));
                    siteStart = to;
                }
                from = to + 1;
            }
        }
        sites.add(site(sites.size(), siteStart, elements.subList(siteStart, elements.size())));
        return new Route(List.copyOf(elements), List.copyOf(sites), List.copyOf(hops));
    }

    private static void unroll(Sequence sequence, List<Element> elements) throws RouteException {
        for (Element element : sequence.getElements()) {
            if (element instanceof DispersionMap map) {
                long rounds = new Problems(UnitSystem.PHYSICAL)
                        .attributes(map)
                        .map(values -> values.integer(OfMap.REPEAT))
                        .orElse(1L);
                // A map that adds nothing in one round adds nothing in any.
                for (int round = 0, before = -1; round < rounds && elements.size() > before; round++) {
                    before = elements.size();
                    unroll(map, elements);
                }
            } else if (elements.size() == MOST_ELEMENTS) {
                throw new RouteException("With all repeats the link has over " + MOST_ELEMENTS
                        + " elements, which is the limit for a route. Lower a map's repeat.");
            } else {
                elements.add(element);
            }
        }
    }

    private static Set<String> compensatingFibers(Parts parts) {
        Problems ignored = new Problems(UnitSystem.PHYSICAL);
        Optional<Grid> carrier = Optional.ofNullable(parts.link().getGrid())
                .flatMap(ignored::attributes)
                .map(values -> Grid.physical(1024, 1e-9, values.number(OfGrid.WAVELENGTH)));
        return parts.link().getFibers().stream()
                .filter(fiber -> carrier.flatMap(grid -> Planner.fiber(fiber, grid, parts.catalog(), ignored))
                        .filter(type -> Optics.of(type).dispersion(type.grid()) < COMPENSATING)
                        .isPresent())
                .map(Nodes::name)
                .collect(Collectors.toSet());
    }

    private static Site site(int index, int from, List<Element> equipment) {
        String name = Stream.concat(
                        equipment.stream().filter(SiteMarker.class::isInstance),
                        equipment.stream().filter(Route::namesItsSite))
                .map(Nodes::name)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Site " + (index + 1));
        return new Site(name, from, List.copyOf(equipment));
    }

    /** A monitor does, and so does a plug-in's element such as a ROADM. */
    private static boolean namesItsSite(Element element) {
        return element instanceof Monitor || element instanceof PluginElement;
    }

    /** Its own name, or else that of a span's fiber. */
    public static String partName(Node node) {
        return Nodes.name(node).isEmpty() && node instanceof Span ? Nodes.text(node, OfSpan.FIBER) : Nodes.name(node);
    }

    /** The index of the site at which a channel is received: the first that drops it, or else the last. */
    public int receiverOf(int channel) {
        return IntStream.range(1, sites.size())
                .filter(k -> sites.get(k)
                        .marker()
                        .map(marker -> Nodes.text(marker, OfSite.DROP))
                        .filter(text -> !text.isEmpty() && OfSite.dropped(text).get(channel + 1))
                        .isPresent())
                .findFirst()
                .orElse(sites.size() - 1);
    }

    /** @throws RouteException if light passes the stages otherwise than one after another */
    public static void requireStraight(Plan plan) throws RouteException {
        if (plan.line().loops().findAny().isPresent()) {
            throw new RouteException(
                    "A link with a cavity or a loop mirror is no route. Remove its limits and sites, or the loop.");
        }
    }
}
