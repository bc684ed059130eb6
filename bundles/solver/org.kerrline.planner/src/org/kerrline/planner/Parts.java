package org.kerrline.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Part;
import org.kerrline.api.part.Symbol;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.equation.TypedModel;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfPlugin;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.TimeGrid;
import org.kerrline.signal.TransmitterSettings;
import org.kerrline.signal.TransmitterSource;

/**
 * The mapping of tags: which plug-in stands behind a node of a link, and so declares its settings. Planner, forms, schematic,
 * studies and help all ask here, and none of them knows one part from another.
 */
public record Parts(Link link, Catalog catalog) {
    /**
     * The setting by which a node names its plug-in.
     *
     * @param kind what messages call that
     */
    public record Choice(String kind, Parameter key, List<? extends Contribution> installed) {
        /** A format or a measure may be typed in any letter case. */
        Optional<Contribution> find(String id) {
            return installed.stream()
                    .map(Contribution.class::cast)
                    .filter(each -> key == OfTransmitter.FORMAT || key == OfMeasure.METRIC
                            ? each.description().id().equalsIgnoreCase(id)
                            : each.description().id().equals(id))
                    .min(Comparator.comparing(each -> !each.description().id().equals(id)));
        }
    }

    public Optional<Choice> choice(Node node) {
        return Optional.ofNullable(
                switch (Tag.of(node)) {
                    case FIBER -> new Choice("model", OfFiber.MODEL, catalog.models());
                    case SOLVER -> new Choice("integrator", OfSolver.INTEGRATOR, catalog.solvers());
                    case ELEMENT -> new Choice("element", OfPlugin.TYPE, catalog.elements());
                    case SOURCE -> new Choice("source", OfPlugin.TYPE, catalog.sources());
                    case TRANSMITTER -> new Choice("format", OfTransmitter.FORMAT, catalog.formats());
                    case EXACT -> new Choice("solution", ExactSolution.NAME, solutions());
                    case MEASURE -> new Choice("measure", OfMeasure.METRIC, catalog.metrics());
                    default -> null;
                });
    }

    /** The exact solutions that the link can launch: those of the model of the first fiber that light meets. */
    private List<ExactSolution> solutions() {
        return firstModel().map(Model::solutions).orElse(List.of());
    }

    Optional<Model> firstModel() {
        return firstSpan(link)
                .or(() -> Nodes.all(link).filter(Span.class::isInstance).findFirst())
                .flatMap(span -> Nodes.fiber(link, Nodes.text(span, OfSpan.FIBER)))
                .flatMap(fiber -> Catalog.find(catalog.models(), Nodes.text(fiber, OfFiber.MODEL)));
    }

    /** Light never enters a map of no rounds. */
    private static Optional<Node> firstSpan(Node node) {
        if (node instanceof DispersionMap && Nodes.text(node, OfMap.REPEAT).matches("[+-]?0+\\.?0*")) {
            return Optional.empty();
        }
        return node instanceof Span
                ? Optional.of(node)
                : Nodes.children(node).stream()
                        .flatMap(child -> firstSpan(child).stream())
                        .findFirst();
    }

    /** The installed plug-in that a node names, or that its tag is short for. */
    public Optional<Contribution> named(Node node) {
        return choice(node)
                .map(choice -> choice.find(Nodes.text(node, choice.key())))
                .orElseGet(() -> behind(Tag.of(node), catalog));
    }

    private static Optional<Contribution> behind(Tag tag, Catalog catalog) {
        return Stream.of(PluginKind.SOURCE, PluginKind.ELEMENT)
                .filter(_ -> tag.isPart())
                .flatMap(kind -> Catalog.find(catalog.of(kind), tag.id()).stream())
                .findFirst();
    }

    /** What declares the node's settings beyond those of its tag. A format or an exact solution comes as a source, and
     * a typed equation with the parameters that its formulas name. */
    public Optional<Contribution> plugin(Node node) {
        return named(node).map(named -> asPart(named, node));
    }

    /** The same, if the node named another one. */
    public Optional<Contribution> pluginAs(Node node, String id) {
        return choice(node).flatMap(choice -> choice.find(id.strip())).map(named -> asPart(named, node));
    }

    private static Contribution asPart(Contribution named, Node node) {
        return switch (named) {
            case ModulationFormat format when Tag.of(node) == Tag.TRANSMITTER -> new TransmitterSource(format);
            case ExactSolution solution when Tag.of(node) == Tag.EXACT -> new ExactSource(solution);
            case TypedModel typed -> typed.declaredBy(Nodes.settings(node));
            default -> named;
        };
    }

    /** The source or the element that a node stands for, if it is installed. */
    public Optional<Part> part(Node node) {
        return plugin(node).filter(Part.class::isInstance).map(Part.class::cast);
    }

    /** That of its part, or else of a part with the same tag, or else a plug. */
    public Symbol symbol(Node node) {
        return part(node)
                .or(() -> (Tag.of(node).isPart() || Tag.of(node) == Tag.EXACT ? offers(catalog) : List.<Offer>of())
                        .stream()
                                .filter(offer -> offer.tag() == Tag.of(node))
                                .map(Offer::part)
                                .findFirst())
                .map(Part::symbol)
                .orElse(Symbol.PLUG_IN);
    }

    /** The same as {@link #plugin}, reporting it if it is missing. */
    public <T> Optional<T> required(Node node, Class<T> type, Problems problems) {
        Optional<T> found = plugin(node).map(type::cast);
        if (found.isEmpty()) {
            Optional<Choice> choice = choice(node);
            String id = choice.map(its -> Nodes.text(node, its.key()))
                    .orElse(Tag.of(node).id());
            List<? extends Contribution> installed =
                    choice.isPresent() ? choice.get().installed() : List.of();
            String kind = choice.map(Choice::kind).orElse("part");
            String key = choice.map(its -> its.key().key()).orElse("");
            String missing = id.isEmpty()
                    ? key + " is missing. Give it a value" + (installed.isEmpty() ? "" : ": ")
                            + String.join(" or ", Catalog.ids(installed)) + "."
                    : catalog.explainMissing(kind, id, installed);
            problems.error(node, key, Tag.of(node) == Tag.EXACT ? ExactSource.explainMissing(node, this) : missing);
        }
        return found;
    }

    /**
     * The values that a node gives its plug-in, with the files that they name read; nothing if one of them is wrong.
     *
     * @param file what file names are relative to
     */
    public static Optional<Values> values(Node node, Contribution plugin, Path file, Grid grid, Problems problems) {
        FileValues files = new FileValues(file, grid, problems.warningsOn(node));
        return problems.params(node, plugin.description())
                .flatMap(values -> problems.attempt(node, () -> files.read(plugin, values)));
    }

    /** The settings of a node's tag itself. */
    public static List<Parameter> ownParameters(Tag tag) {
        if (!tag.isPart()) {
            return tag.description().parameters();
        }
        return tag == Tag.TRANSMITTER ? List.of(Declarations.NAME, OfTransmitter.FORMAT) : List.of(Declarations.NAME);
    }

    /** The settings that its plug-in declares. */
    public List<Parameter> pluginParameters(Node node) {
        return plugin(node)
                .map(Contribution::description)
                .or(() -> Optional.of(TransmitterSettings.ofAnyFormat()).filter(_ -> Tag.of(node) == Tag.TRANSMITTER))
                .map(Description::parameters)
                .orElse(List.of());
    }

    /** All the settings of a node. */
    public List<Parameter> parameters(Node node) {
        return Stream.concat(ownParameters(Tag.of(node)).stream(), pluginParameters(node).stream())
                .toList();
    }

    /** Whether a setting means something, given the rest of the link. A receiver with no known format shows everything. */
    public boolean applies(Parameter parameter, Node node) {
        if (node instanceof DomainAxis) {
            return OfAxis.applies(parameter, node);
        }
        if (node instanceof TimeGrid grid && !grid.getAxes().isEmpty()) {
            return parameter == OfGrid.WAVELENGTH;
        }
        if (node instanceof Receiver) {
            List<Detector> detectors = link.getSources().stream()
                    .flatMap(source -> named(source).stream())
                    .filter(ModulationFormat.class::isInstance)
                    .map(format -> ((ModulationFormat) format).detector())
                    .toList();
            return detectors.isEmpty()
                    || detectors.stream().anyMatch(each -> OfReceiver.applies(parameter, each, Nodes.settings(node)));
        }
        return parameter.appliesAmong(Nodes.settings(node));
    }

    /** Whether a node sends data, in a format that it names. */
    public static boolean sendsData(Node node) {
        return Tag.of(node) == Tag.TRANSMITTER;
    }

    /** Whether a node is a flat loss. */
    public static boolean attenuates(Node node) {
        return Tag.of(node) == Tag.ATTENUATOR;
    }

    /** Whether a node is dispersion with no length. */
    public static boolean compensates(Node node) {
        return Tag.of(node) == Tag.COMPENSATOR;
    }

    /** Whether a node pumps the spans beside it. */
    public static boolean pumps(Node node) {
        return Tag.of(node) == Tag.ELEMENT && Nodes.text(node, OfPlugin.TYPE).equals("raman-pump");
    }

    public boolean amplifies(Node node) {
        return part(node)
                .filter(part -> part instanceof LumpedElement element && element.isAmplifier())
                .isPresent();
    }

    /** Whether what a node names belongs to the first fiber's model, and so is no plug-in by itself. */
    static boolean belongsToModel(Node node) {
        return Tag.of(node) == Tag.EXACT;
    }

    /** The text of the link's only source, if that is a formula. */
    Optional<String> onlyFormula() {
        return link.getSources().size() == 1 && Tag.of(link.getSources().getFirst()) == Tag.FORMULA
                ? Optional.of(Nodes.typed(link.getSources().getFirst(), "value"))
                : Optional.empty();
    }

    /** A source or an element that can be put into a link, with the tag that it is written by. */
    public record Offer(Tag tag, Part part) {}

    /** Those with tags of their own, and then the rest. */
    public static List<Offer> offers(Catalog catalog) {
        List<Offer> offers = new ArrayList<>();
        for (Tag tag : Tag.values()) {
            switch (tag) {
                case TRANSMITTER ->
                    catalog.formats().stream()
                            .limit(1)
                            .forEach(format -> offers.add(new Offer(tag, new TransmitterSource(format))));
                case EXACT -> offers.add(new Offer(tag, ExactSource.ANY));
                default -> behind(tag, catalog).ifPresent(plugin -> offers.add(new Offer(tag, (Part) plugin)));
            }
        }
        untagged(catalog.sources()).forEach(source -> offers.add(new Offer(Tag.SOURCE, source)));
        untagged(catalog.elements()).forEach(element -> offers.add(new Offer(Tag.ELEMENT, element)));
        return offers;
    }

    /** Those that no tag is short for. */
    public static <T extends Contribution> List<T> untagged(List<T> plugins) {
        return plugins.stream()
                .filter(plugin ->
                        Tag.named(plugin.description().id()).filter(Tag::isPart).isEmpty())
                .toList();
    }

    /** A tag as the help shows it, with all that its attributes mean. */
    public static Description describe(Tag tag, Catalog catalog) {
        Description meant = tag == Tag.TRANSMITTER
                ? TransmitterSettings.ofAnyFormat()
                : behind(tag, catalog).orElse(tag).description();
        if (meant == tag.description()) {
            return meant;
        }
        return Description.of(tag.id(), meant.name(), meant.summary())
                .withEquation(meant.equation())
                .withCitation(meant.citation())
                .withParameters(ownParameters(tag))
                .withParameters(meant.parameters());
    }

    /** A measure as the help shows it, with its unit, its source and its channels. */
    public static Description describe(Metric metric) {
        Description own = metric.description();
        String source = switch (metric.needs()) {
            case RECEIVER -> " From the receiver";
            case FIELD -> " From the output field";
            case BUDGET -> " From the budget";
        };
        String channels = switch (metric.channels()) {
            case NONE -> "";
            case LOWEST -> " Without a channel, the lowest.";
            case HIGHEST -> " Without a channel, the highest.";
            case CHOSEN -> " Without a channel, the receiver's.";
            case SUM -> " Without a channel, the sum.";
        };
        String unit = metric.unit().isEmpty() ? "." : ", in " + metric.unit() + ".";
        return Description.of(own.id(), own.name(), own.summary() + source + unit + channels)
                .withEquation(own.equation())
                .withCitation(own.citation())
                .withParameters(own.parameters());
    }

    /** All that the help tells of, by heading. Each kind has its own ids. */
    public static SequencedMap<String, List<Contribution>> topics(Catalog catalog) {
        SequencedMap<String, List<Contribution>> topics = new LinkedHashMap<>();
        for (PluginKind kind : PluginKind.values()) {
            String word = kind.word();
            List<Contribution> all = switch (kind) {
                case INTEGRATOR -> catalog.solvers();
                case SOURCE, ELEMENT -> untagged(catalog.of(kind));
                case MEASURE ->
                    catalog.metrics().stream()
                            .<Contribution>map(metric -> () -> describe(metric))
                            .toList();
                default -> catalog.of(kind);
            };
            topics.put(Character.toUpperCase(word.charAt(0)) + word.substring(1) + "s", all);
        }
        topics.put(
                "Tags",
                Arrays.stream(Tag.values())
                        .map(tag -> describe(tag, catalog))
                        .<Contribution>map(description -> () -> description)
                        .toList());
        topics.values().removeIf(List::isEmpty);
        return topics;
    }
}
