package org.kerrline.editing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kerrline.api.Contribution;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Node;
import org.kerrline.planner.Parts;

/** Which settings of a node have to go when another is typed, by the declarations of their plug-in. */
final class Displacement {
    private Displacement() {}

    /** The keys of those that the new text excludes or makes meaningless, in the order of the file. */
    static List<String> of(Parts parts, Node node, String key, String text) {
        Map<String, String> before = Nodes.settings(node);
        Map<String, String> after = new LinkedHashMap<>(before);
        after.remove(key);
        if (!text.isBlank()) {
            after.put(key, text);
        }
        if (parts.choice(node).filter(choice -> choice.key().key().equals(key)).isPresent()) {
            return byAnotherPlugin(parts, node, key, text, after);
        }
        List<Parameter> declared = parts.parameters(node);
        Optional<Parameter> typed =
                declared.stream().filter(each -> each.key().equals(key)).findFirst();
        Set<String> displaced = declared.stream()
                .filter(other ->
                        typed.filter(own -> own.clashesWith(other, after)).isPresent()
                                || other.appliesAmong(before) && !other.appliesAmong(after))
                .map(Parameter::key)
                .collect(Collectors.toSet());
        return before.keySet().stream().filter(displaced::contains).toList();
    }

    /** What the new plug-in lacks goes, and so does the later of two settings that it does not take together. */
    private static List<String> byAnotherPlugin(
            Parts parts, Node node, String key, String id, Map<String, String> settings) {
        Optional<Contribution> plugin = parts.pluginAs(node, id);
        if (plugin.isEmpty()) {
            return List.of();
        }
        List<Parameter> declared = plugin.get().description().parameters();
        Set<String> kept = Parts.ownParameters(Tag.of(node)).stream()
                .map(Parameter::key)
                .collect(Collectors.toCollection(HashSet::new));
        for (int k = 0; k < declared.size(); k++) {
            Parameter parameter = declared.get(k);
            if (declared.subList(0, k).stream().noneMatch(earlier -> earlier.clashesWith(parameter, settings))) {
                kept.add(parameter.key());
            }
        }
        return settings.keySet().stream()
                .filter(each -> !each.equals(key) && !kept.contains(each))
                .toList();
    }
}
