package org.kerrline.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Study;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;

/**
 * A setting that a study can change.
 *
 * @param present the link's own text for it, or else its default
 */
public record Target(String path, Parameter parameter, Optional<String> present) {
    private static final Set<String> LABELS = Set.of("name", "description", "units");

    /** @throws IllegalArgumentException with cause and remedy, if the path leads nowhere */
    public static Target at(String path, Link link, Catalog catalog) {
        if (path.strip().equals(SweptLinks.PATH)) {
            return new Target(SweptLinks.PATH, SweptLinks.FILE, Optional.empty());
        }
        Overrides.Place place = Overrides.locate(link, path);
        List<Parameter> declared = declared(place.node(), link, catalog);
        Parameter parameter = declared.stream()
                .filter(each -> each.key().equals(place.key()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no such setting to vary. "
                        + Suggestion.among(declared.stream().map(Parameter::key).toList(), place.key())));
        String owner = Overrides.targets(link).getOrDefault(place.node(), Tag.SOLVER.id());
        return of(owner, place.node(), parameter, link);
    }

    /** All of a link, in the order of its file. */
    public static List<Target> all(Link link, Catalog catalog) {
        List<Target> all = new ArrayList<>();
        Overrides.targets(link)
                .forEach((node, owner) ->
                        declared(node, link, catalog).forEach(parameter -> all.add(of(owner, node, parameter, link))));
        return all;
    }

    private static Target of(String owner, Node node, Parameter parameter, Link link) {
        String typed = Nodes.typed(node, parameter.key()).strip();
        return new Target(
                owner + "." + parameter.key(),
                parameter,
                typed.isEmpty() ? parameter.defaultText(Nodes.units(link)) : Optional.of(typed));
    }

    private static List<Parameter> declared(Node node, Link link, Catalog catalog) {
        return new Parts(link, catalog)
                .parameters(node).stream()
                        .filter(parameter -> !(node instanceof Study) && !LABELS.contains(parameter.key()))
                        .filter(parameter -> parameter.appliesTo(Nodes.units(link)))
                        .toList();
    }

    public boolean isNumeric() {
        return parameter.kind() == Parameter.Kind.QUANTITY || parameter.kind() == Parameter.Kind.INTEGER;
    }
}
