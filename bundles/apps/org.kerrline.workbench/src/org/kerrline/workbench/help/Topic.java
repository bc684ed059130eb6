package org.kerrline.workbench.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfPlugin;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.PluginSource;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.workbench.base.Document;

/**
 * One page of the reference.
 *
 * @param solutions the exact solutions that a model offers
 */
record Topic(String group, Description description, List<Description> solutions) {
    static List<Topic> all(Catalog catalog) {
        return Parts.topics(catalog).entrySet().stream()
                .flatMap(group -> of(group.getKey(), group.getValue()))
                .toList();
    }

    private static Stream<Topic> of(String group, List<? extends Contribution> members) {
        return members.stream()
                .map(member -> new Topic(
                        group,
                        member.description(),
                        member instanceof Model model
                                ? model.solutions().stream()
                                        .map(ExactSolution::description)
                                        .toList()
                                : List.of()))
                .sorted(Comparator.comparing(topic -> topic.description.name(), String.CASE_INSENSITIVE_ORDER));
    }

    /** The model of a span, the type of an element, or with nothing selected the integrator. */
    static String idOfSelection(Document document) {
        Link link = document.link();
        if (document.selection().isEmpty()) {
            return chosen(Objects.requireNonNullElseGet(link.getSolver(), Tag.SOLVER::create), OfSolver.INTEGRATOR);
        }
        Node node = document.selection().getLast();
        return switch (node) {
            case Span _ ->
                Nodes.fiber(link, Nodes.text(node, OfSpan.FIBER))
                        .map(fiber -> chosen(fiber, OfFiber.MODEL))
                        .orElse(Tag.SPAN.id());
            case PluginElement _, PluginSource _ -> chosen(node, OfPlugin.TYPE);
            default -> Tag.of(node).id();
        };
    }

    private static String chosen(Node node, Parameter key) {
        String text = Nodes.text(node, key);
        return text.isEmpty() ? key.defaultText(UnitSystem.PHYSICAL).orElse("") : text;
    }

    /** Whether each of the words occurs on the page, in any letter case. */
    boolean mentions(String words) {
        String text = Stream.concat(
                        Stream.of(description.id(), description.name(), description.summary(), description.citation()),
                        description.parameters().stream()
                                .flatMap(each -> Stream.of(each.key(), each.label(), each.help())))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
