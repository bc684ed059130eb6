package org.kerrline.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.model.CataloguePart;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.DesignLimits;
import org.kerrline.link.model.Drive;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Solver;
import org.kerrline.link.model.Study;

/**
 * Changes one setting by its path, {@code TARGET.key}. The target is a name ({@code SSMF.loss}), a tag that occurs once
 * ({@code grid.points}), or a tag with its number in the file, from 1 ({@code span[2].length}).
 */
public final class Overrides {
    private static final Pattern PATH = Pattern.compile("(.+?)(?:\\[(\\d{1,6})])?\\.([\\p{L}\\w]+)");

    private Overrides() {}

    /** One setting: an attribute of the node, or else a param. A solver or limits that the link lacks are in no link yet. */
    public record Place(Node node, String key) {}

    /**
     * @param value the new text; an empty one removes the setting
     * @throws IllegalArgumentException with cause and remedy, if the path leads nowhere
     */
    public static void set(Link link, String path, String value) {
        set(link, locate(link, path), value);
    }

    private static void set(Link link, Place place, String value) {
        Node node = place.node();
        if (node instanceof Solver solver) {
            link.setSolver(solver);
        } else if (node instanceof DesignLimits limits) {
            link.setLimits(limits);
        }
        if (Tag.of(node).description().parameter(place.key()).isPresent()) {
            node.eSet(Nodes.attribute(node, place.key()), value.isEmpty() ? null : value);
        } else if (node instanceof Configured configured) {
            Nodes.param(configured, place.key()).ifPresent(configured.getParams()::remove);
            if (!value.isEmpty()) {
                configured.getParams().add(Nodes.newParam(place.key(), value));
            }
        }
    }

    /** Changes a setting where it stands, so that a param keeps its place and its comments. */
    public static void replace(Link link, Place place, String value) {
        if (place.node() instanceof Configured configured
                && Tag.of(configured).description().parameter(place.key()).isEmpty()
                && Nodes.param(configured, place.key()).isPresent()
                && !value.isEmpty()) {
            Nodes.param(configured, place.key()).get().setValue(value);
        } else {
            set(link, place, value);
        }
    }

    /** @throws IllegalArgumentException with cause and remedy, if the path leads nowhere */
    public static Place locate(Link link, String path) {
        Matcher parts = PATH.matcher(path.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("A path looks like grid.points, SSMF.loss or span[2].length.");
        }
        Node node = Stream.of(Tag.SOLVER, Tag.LIMITS)
                .filter(tag -> tag.id().equals(parts.group(1))
                        && !link.eIsSet(tag.placeIn(link).orElseThrow()))
                .filter(tag -> tag == Tag.SOLVER
                        || reachable(link).stream()
                                .noneMatch(other -> Nodes.name(other).equals(tag.id())))
                .findFirst()
                .map(Tag::create)
                .orElseGet(
                        () -> find(link, parts.group(1), parts.start(2) < 0 ? -1 : Integer.parseInt(parts.group(2))));
        String key = parts.group(3);
        Description tag = Tag.of(node).description();
        if (tag.parameter(key).isEmpty() && !(node instanceof Configured)) {
            List<String> keys = tag.parameters().stream().map(Parameter::key).toList();
            throw new IllegalArgumentException(
                    "<" + tag.id() + "> has no attribute \"" + key + "\". " + Suggestion.among(keys, key));
        }
        return new Place(node, key);
    }

    /** What a path can lead to, each with the target that names it. */
    public static SequencedMap<Node, String> targets(Link link) {
        Map<String, List<Node>> found = new HashMap<>();
        SequencedMap<Node, String> targets = new LinkedHashMap<>();
        for (Node node : reachable(link)) {
            String name = node == link ? "" : Nodes.name(node);
            Stream.of(name, Tag.of(node).id())
                    .distinct()
                    .forEach(word ->
                            found.computeIfAbsent(word, _ -> new ArrayList<>()).add(node));
            // A path would take the end of such a name for a number.
            targets.put(
                    node, name.isEmpty() || name.endsWith("]") ? Tag.of(node).id() : name);
        }
        targets.replaceAll((node, word) -> {
            List<Node> alike = found.getOrDefault(word, List.of());
            return alike.size() > 1 ? word + "[" + (alike.indexOf(node) + 1) + "]" : word;
        });
        return targets;
    }

    /** A variable or a catalogue part may share its name with an element, so those are left out. */
    private static List<Node> reachable(Link link) {
        return Nodes.all(link)
                .filter(node -> !(node instanceof Param
                        || node instanceof CataloguePart
                        || node instanceof Drive
                        || node.eContainer() instanceof Study))
                .toList();
    }

    private static Node find(Link link, String target, int number) {
        List<Node> nodes = reachable(link);
        List<Node> found = nodes.stream()
                .filter(node -> Tag.of(node).id().equals(target)
                        || node != link && Nodes.name(node).equals(target))
                .toList();
        if (found.isEmpty()) {
            List<String> known = nodes.stream()
                    .flatMap(node -> Stream.of(
                            node == link ? "" : Nodes.name(node), Tag.of(node).id()))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            throw new IllegalArgumentException(
                    "The link has no \"" + target + "\". " + Suggestion.among(known, target));
        }
        if (number < 0 ? found.size() > 1 : number < 1 || number > found.size()) {
            throw new IllegalArgumentException("The link has " + found.size() + " of \"" + target + "\". Choose from "
                    + target + "[1] to " + target + "[" + found.size() + "].");
        }
        return found.get(Math.max(0, number - 1));
    }
}
