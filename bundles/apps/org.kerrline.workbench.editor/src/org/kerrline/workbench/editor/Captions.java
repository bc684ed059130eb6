package org.kerrline.workbench.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.part.Part;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfPlugin;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.SiteMarker;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;

/** What a node is called, which of its values the schematic shows, and which problems are its own. */
public final class Captions {
    /** It is rounded, so that its unit still fits. */
    private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d+\\.\\d{5,}(?![\\deE])");

    private Captions() {}

    public static String title(Node node, Parts parts) {
        String name = Nodes.name(node);
        if (!name.isEmpty()) {
            return name;
        }
        return switch (node) {
            case Span _ when !Nodes.text(node, OfSpan.FIBER).isEmpty() -> Nodes.text(node, OfSpan.FIBER);
            case DispersionMap _ -> "Map";
            default ->
                parts.part(node)
                        .map(Part::shortName)
                        .or(() -> parts.choice(node)
                                .filter(choice -> choice.key() == OfPlugin.TYPE)
                                .map(choice -> Nodes.text(node, choice.key())))
                        .filter(text -> !text.isEmpty())
                        .orElse(Tag.of(node).description().name());
        };
    }

    /** At most two lines, in the units that were typed. */
    static List<String> values(Node node, Parts parts) {
        Link link = parts.link();
        Stream<String> lines = switch (node) {
            case Span _
            when !Nodes.typed(node, "endFiber").isEmpty()
                    || !Nodes.typed(node, "ramanGain").isEmpty() ->
                Stream.of(typed(node, "", "length"), typed(node, "→ ", "endFiber"), typed(node, "Raman ", "ramanGain"));
            case DispersionMap map ->
                Stream.of(
                        "× " + Nodes.text(map, OfMap.REPEAT), map.getElements().size() + " inside");
            case Span _ ->
                Stream.concat(
                        Stream.of(typed(node, "", "length")),
                        Nodes.fiber(link, Nodes.text(node, OfSpan.FIBER)).stream()
                                .map(fiber -> typed(fiber, "", "D").replace("(nm km)", "nm/km")
                                        + typed(fiber, "", "beta2").replace("^2", "²")));
            case SiteMarker _ -> Stream.of(typed(node, "drops ", OfSite.DROP.key()));
            default ->
                parts.part(node)
                        .map(part -> part.caption(key -> typed(node, "", key)).stream())
                        .orElseGet(() -> Nodes.settings(node).entrySet().stream()
                                .filter(entry -> !Set.of("name", "type").contains(entry.getKey()))
                                .map(Map.Entry::getValue));
        };
        return lines.filter(line -> !line.isEmpty()).limit(2).toList();
    }

    private static String typed(Node node, String prefix, String key) {
        String text = Nodes.typed(node, key);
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
