package org.kerrline.workbench.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.editing.Edits;
import org.kerrline.link.Declarations.OfAmplifier;
import org.kerrline.link.Declarations.OfElement;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Amplifier;
import org.kerrline.link.model.Compensator;
import org.kerrline.link.model.ContinuousWave;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Exact;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.Filter;
import org.kerrline.link.model.FormulaSource;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.ManagedSoliton;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Pulse;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.Transmitter;
import org.kerrline.tables.FileReference;

/** What a node is called, which of its values the schematic shows, and which problems are its own. */
public final class Captions {
    /** It is rounded, so that its unit still fits. */
    private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d+\\.\\d{5,}(?![\\deE])");

    private Captions() {}

    public static String title(Node node) {
        String name = Nodes.name(node);
        if (!name.isEmpty()) {
            return name;
        }
        return switch (node) {
            case Span _ when !Nodes.text(node, OfSpan.FIBER).isEmpty() -> Nodes.text(node, OfSpan.FIBER);
            case PluginElement _ when !Nodes.text(node, OfElement.TYPE).isEmpty() -> Nodes.text(node, OfElement.TYPE);
            case ContinuousWave _ -> "CW";
            case Exact _ -> "Exact";
            case DispersionMap _ -> "Map";
            case ManagedSoliton _ -> "DM soliton";
            default -> Tag.of(node).description().name();
        };
    }

    /** At most two lines, in the units that were typed. */
    static List<String> values(Node node, Link link) {
        Stream<String> lines = switch (node) {
            case Pulse _ ->
                Stream.of(
                        typed(node, "", "peakPower"),
                        typed(node, "", "energy"),
                        typed(node, "", "fwhm"),
                        typed(node, "t₀ ", "t0"));
            case PluginElement element -> element.getParams().stream().map(param -> Nodes.text(param, OfParam.VALUE));
            case FieldFile _ ->
                Stream.of(
                        FileReference.parse(Edits.text(node, "file")).name().replaceFirst(".*[/\\\\]", ""),
                        typed(node, "", "energy"));
            case FormulaSource _ -> Stream.of(typed(node, "", "value"));
            case Exact _ -> Stream.of(Nodes.text(node, ExactSolution.NAME));
            case Amplifier _ ->
                Stream.of(
                        Boolean.parseBoolean(Nodes.text(node, OfAmplifier.RESTORE_LOSS))
                                ? "restores loss"
                                : typed(node, "", "gain") + typed(node, "→ ", "outputPower"),
                        typed(node, "NF ", "noiseFigure"));
            case Transmitter _ ->
                Stream.of(
                        (typed(node, "", "format")
                                                .replace("managed-soliton", "dms")
                                                .toUpperCase(Locale.ROOT)
                                        + typed(node, " ", "symbolRate"))
                                .strip(),
                        (Edits.text(node, "channels").matches("1?") ? "" : Edits.text(node, "channels") + " × ")
                                + Stream.of("power", "energy", "fwhm")
                                        .map(key -> typed(node, "", key))
                                        .filter(text -> !text.isEmpty())
                                        .findFirst()
                                        .orElse(""));
            case Compensator _ ->
                Stream.of(
                        typed(node, "", "dispersion") + typed(node, "", "gdd").replace("^2", "²"),
                        typed(node, "loss ", "loss"));
            case Span _
            when !Edits.text(node, "endFiber").isEmpty()
                    || !Edits.text(node, "ramanGain").isEmpty() ->
                Stream.of(typed(node, "", "length"), typed(node, "→ ", "endFiber"), typed(node, "Raman ", "ramanGain"));
            case Filter _ ->
                Stream.of(
                        typed(node, "", "bandwidth"),
                        typed(node, "", "wavelength") + typed(node, "", "frequencyOffset"));
            case DispersionMap map ->
                Stream.of(
                        "× " + Nodes.text(map, OfMap.REPEAT), map.getElements().size() + " inside");
            case Span _ ->
                Stream.concat(
                        Stream.of(typed(node, "", "length")),
                        Nodes.fiber(link, Nodes.text(node, OfSpan.FIBER)).stream()
                                .map(fiber -> typed(fiber, "", "D").replace("(nm km)", "nm/km")
                                        + typed(fiber, "", "beta2").replace("^2", "²")));
            default ->
                Nodes.attributes(node).entrySet().stream()
                        .filter(entry -> !entry.getKey().equals("name"))
                        .map(Map.Entry::getValue);
        };
        return lines.filter(line -> !line.isEmpty()).limit(2).toList();
    }

    private static String typed(Node node, String prefix, String key) {
        String text = Edits.text(node, key);
        Matcher number = LONG_NUMBER.matcher(text);
        return text.isEmpty()
                ? ""
                : prefix
                        + (number.lookingAt()
                                ? Quantity.format(Double.parseDouble(number.group()), 5) + text.substring(number.end())
                                : text);
    }

    /** The node that a problem is edited on: a param's problem is its owner's. */
    public static Optional<Node> subject(Problem problem) {
        Node node = problem.node();
        if (node == null) {
            return Optional.empty();
        }
        return Optional.of(node instanceof Param && node.eContainer() instanceof Node owner ? owner : node);
    }

    static boolean concerns(Problem problem, Node node) {
        return subject(problem)
                .filter(subject -> subject == node
                        || subject instanceof Fiber && Nodes.fiberNames(node).contains(Nodes.name(subject)))
                .isPresent();
    }

    static boolean isGeneral(Problem problem) {
        return subject(problem)
                .filter(node -> node instanceof Source
                        || node instanceof Element
                        || node instanceof Fiber
                        || node instanceof Receiver)
                .isEmpty();
    }
}
