package org.kerrline.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Suggestion;
import org.kerrline.link.model.Amplifier;
import org.kerrline.link.model.Attenuator;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;

/**
 * Lays out a dispersion map from what is wanted of it. Each line span is followed by an amplifier, the compensating fiber
 * at a lower power, and an amplifier that returns to the launch power. Dispersions hold at the grid's wavelength.
 */
public final class MapDesigner {
    public static final Parameter LINE =
            Parameter.text("line", "Line fiber").required().help("The fiber of the spans.");
    public static final Parameter COMPENSATOR =
            Parameter.text("compensator", "Compensating fiber").required().help("A fiber of the opposite dispersion.");
    public static final Parameter SPANS = Parameter.integer("spans", "Spans")
            .byDefault(10)
            .atLeast(1)
            .atMost(100_000)
            .help("How many line spans there are.");
    public static final Parameter LENGTH = Parameter.quantity("length", "Span length", "km")
            .byDefault(80)
            .atLeast(0.001)
            .atMost(1000)
            .help("Of each line span.");
    public static final Parameter PRE = Parameter.quantity("pre", "Pre-compensation", "ps/nm")
            .byDefault(0)
            .help("The dispersion before the first span.");
    public static final Parameter RESIDUAL = Parameter.quantity("residual", "Residual per span", "ps/nm")
            .byDefault(0)
            .help("What each span and its compensation leave.");
    public static final Parameter FINAL = Parameter.quantity("final", "Final residual", "ps/nm")
            .byDefault(0)
            .help("The dispersion at the end. The last compensation is cut to give it.");
    public static final Parameter BACK_OFF = Parameter.quantity("backOff", "Power back-off", "dB")
            .byDefault(6)
            .atLeast(0)
            .atMost(40)
            .help("How far below the launch power light enters a compensating fiber.");
    public static final Parameter NOISE_FIGURE = Parameter.quantity("noiseFigure", "Noise figure", "dB")
            .byDefault(5)
            .atLeast(0)
            .atMost(100)
            .help("Of every amplifier.");
    public static final List<Parameter> PARAMETERS =
            List.of(LINE, COMPENSATOR, SPANS, LENGTH, PRE, RESIDUAL, FINAL, BACK_OFF, NOISE_FIGURE);

    /** In dB: the most that an amplifier can be set to. */
    private static final double MOST_GAIN = 200;

    private static final Unit DECIBELS = Unit.of("dB");

    private final Values values;
    private final Glass line;
    private final Glass compensator;

    /** A fiber with its dispersion D and its attenuation α. */
    private record Glass(Fiber fiber, double dispersion, double alpha, int components) {}

    /**
     * New elements, which belong to no link.
     *
     * @param fibers copies of those that the spans name
     * @param summary the lengths and gains in words, one element to a line
     */
    public record Design(List<Element> elements, List<Fiber> fibers, List<String> summary) {}

    private MapDesigner(Values values, List<Fiber> fibers, Grid grid, Catalog catalog) {
        this.values = values;
        Glass first = glass(LINE, named(LINE, fibers), grid, catalog);
        Glass second = glass(COMPENSATOR, named(COMPENSATOR, fibers), grid, catalog);
        line = first.components < second.components ? glass(LINE, modelled(first, second), grid, catalog) : first;
        compensator = second.components < first.components
                ? glass(COMPENSATOR, modelled(second, first), grid, catalog)
                : second;
        if (!(line.dispersion * compensator.dispersion < 0)) {
            throw new ParameterException(
                    COMPENSATOR, "The two fibers need dispersions of opposite sign. Choose another.");
        }
    }

    /**
     * @param fibers to choose from; the first of a name counts
     * @throws ParameterException if no map has these values
     */
    public static Design design(Values values, List<Fiber> fibers, Link link, Catalog catalog) {
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        Optional<Values> grid = Optional.ofNullable(link.getGrid())
                .filter(_ -> Nodes.units(link) == UnitSystem.PHYSICAL)
                .flatMap(problems::attributes);
        double wavelength = grid.map(known -> known.number(OfGrid.WAVELENGTH))
                .orElseThrow(() -> new ParameterException(
                        LINE,
                        "A map is designed in physical units, at the grid's wavelength. Give the link a valid grid."));
        return new MapDesigner(values, fibers, Grid.physical(1024, 1e-9, wavelength), catalog).design();
    }

    /** The link's fibers, then the user's, then the built-in ones; of each name the first. */
    public static List<Fiber> fibersFor(Link link, List<Fiber> own) {
        Map<String, Fiber> byName = new LinkedHashMap<>();
        Stream.of(link.getFibers(), own, FiberLibrary.builtIn())
                .flatMap(List::stream)
                .forEach(fiber -> byName.putIfAbsent(Nodes.name(fiber), fiber));
        return List.copyOf(byName.values());
    }

    private Fiber named(Parameter key, List<Fiber> fibers) {
        String name = values.text(key);
        return fibers.stream()
                .filter(each -> Nodes.name(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        key,
                        "There is no fiber named \"" + name + "\". "
                                + Suggestion.among(
                                        fibers.stream().map(Nodes::name).toList(), name)));
    }

    /** A fiber of fewer components would act as a polariser, so it takes the other's model. */
    private static Fiber modelled(Glass glass, Glass other) {
        Fiber copy = EcoreUtil.copy(glass.fiber);
        copy.setModel(Nodes.text(other.fiber, OfFiber.MODEL));
        return copy;
    }

    private static Glass glass(Parameter key, Fiber fiber, Grid grid, Catalog catalog) {
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        FiberType type = Planner.fiber(fiber, grid, catalog, problems)
                .orElseThrow(() -> new ParameterException(
                        key,
                        "The fiber \"" + Nodes.name(fiber) + "\" has an error: "
                                + problems.list().getFirst().message()));
        Optics optics = Optics.of(type);
        return new Glass(
                fiber,
                optics.dispersion(grid),
                Math.max(0, optics.alpha()),
                type.equation().components());
    }

    private Design design() {
        long spans = values.integer(SPANS);
        double length = metres(values.number(LENGTH));
        double spanDispersion = line.dispersion * length;
        double inline = metres((values.number(RESIDUAL) - spanDispersion) / compensator.dispersion);
        if (inline < 0) {
            throw new ParameterException(
                    RESIDUAL,
                    "A span by itself leaves only "
                            + Quantity.format(Unit.of("ps/nm").fromSi(spanDispersion), 5)
                            + " ps/nm. Ask for no more than that.");
        }
        List<Element> elements = new ArrayList<>();
        Glass first = cancelling(-values.number(PRE));
        double pre = metres(values.number(PRE) / first.dispersion);
        if (pre > 0) {
            elements.addAll(precompensation(first, pre));
        }
        double reached =
                pre * first.dispersion + spans * spanDispersion + (spans - 1) * inline * compensator.dispersion;
        Glass last = cancelling(reached - values.number(FINAL));
        double post = metres((values.number(FINAL) - reached) / last.dispersion);
        // The rounding of the lengths alone must not split off the last span.
        boolean alike = last == compensator && Math.abs(post - inline) <= (spans + 1) / 2.0 || post == 0 && inline == 0;
        if (alike || spans > 1) {
            DispersionMap map = LinkFactory.eINSTANCE.createDispersionMap();
            map.setRepeat(Long.toString(alike ? spans : spans - 1));
            map.getElements().addAll(period(length, compensator, inline));
            elements.add(map);
        }
        if (!alike) {
            elements.addAll(period(length, last, post));
        }
        return new Design(
                elements,
                List.of(EcoreUtil.copy(line.fiber), EcoreUtil.copy(compensator.fiber)),
                elements.stream().map(MapDesigner::describe).toList());
    }

    /** The fiber that takes away a dispersion. */
    private Glass cancelling(double dispersion) {
        return dispersion * compensator.dispersion <= 0 ? compensator : line;
    }

    private List<Element> precompensation(Glass glass, double length) {
        List<Element> elements = new ArrayList<>();
        double backOff = values.number(BACK_OFF);
        if (backOff > 0) {
            Attenuator pad = LinkFactory.eINSTANCE.createAttenuator();
            pad.setLoss(decibels(backOff));
            elements.add(pad);
        }
        elements.add(span(glass, length));
        amplify(backOff + glass.alpha * length, elements);
        return elements;
    }

    private List<Element> period(double length, Glass after, double afterLength) {
        List<Element> elements = new ArrayList<>(List.of(span(line, length)));
        double loss = line.alpha * length;
        double backOff = afterLength > 0 ? Math.min(values.number(BACK_OFF), loss) : 0;
        amplify(loss - backOff, elements);
        if (afterLength > 0) {
            elements.add(span(after, afterLength));
            amplify(backOff + after.alpha * afterLength, elements);
        }
        return elements;
    }

    private static Span span(Glass glass, double length) {
        Span span = LinkFactory.eINSTANCE.createSpan();
        span.setFiber(Nodes.name(glass.fiber));
        span.setLength(new Quantity(length / 1000, Unit.of("km")).toString());
        return span;
    }

    private void amplify(double logGain, List<Element> elements) {
        if (DECIBELS.fromSi(logGain) > MOST_GAIN) {
            throw new ParameterException(
                    LENGTH,
                    "A fiber would lose more than any amplifier restores. Shorten the spans, or leave less to compensate.");
        }
        if (logGain > 1e-12) {
            Amplifier amplifier = LinkFactory.eINSTANCE.createAmplifier();
            amplifier.setGain(decibels(logGain));
            amplifier.setNoiseFigure(decibels(values.number(NOISE_FIGURE)));
            elements.add(amplifier);
        }
    }

    private static String describe(Element element) {
        return switch (element) {
            case Span span -> span.getLength() + " of " + span.getFiber();

            case DispersionMap map ->
                map.getRepeat() + " × ["
                        + map.getElements().stream().map(MapDesigner::describe).collect(Collectors.joining(", ")) + "]";
            default ->
                Stream.of("gain", "loss")
                        .filter(Nodes.attributes(element)::containsKey)
                        .map(key -> key + " " + Nodes.typed(element, key))
                        .collect(Collectors.joining(" "));
        };
    }

    private static String decibels(double logRatio) {
        return new Quantity(DECIBELS.fromSi(logRatio), DECIBELS).toString();
    }

    /** Fibers are cut to the metre. */
    private static double metres(double length) {
        return Math.rint(length);
    }
}
