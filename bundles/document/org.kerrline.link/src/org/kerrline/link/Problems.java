package org.kerrline.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;

/** Checks the settings of nodes against their declarations, and gathers all that is wrong. */
public final class Problems {
    private final UnitSystem units;
    private final List<Problem> found = new ArrayList<>();
    private int errors;

    public Problems(UnitSystem units) {
        this.units = units;
    }

    /** The attributes of a tag; nothing if one of them is wrong. */
    public Optional<Values> attributes(Node node) {
        int before = errors;
        List<Parameter> declared = Tag.of(node).description().parameters();
        Values values =
                Values.of(declared, Nodes.attributes(node), units, wavelength(node), problem -> error(node, problem));
        return errors == before ? Optional.of(values) : Optional.empty();
    }

    /**
     * The settings that a plug-in declares; nothing if one of them is wrong. They are the node's params, and its attributes too
     * if its tag is short for the plug-in.
     */
    public Optional<Values> params(Node node, Description plugin) {
        int before = errors;
        Map<String, String> texts = new HashMap<>();
        if (Tag.of(node).isPart()) {
            texts.putAll(Nodes.attributes(node));
            texts.keySet().removeAll(Set.of(Declarations.NAME.key(), OfTransmitter.FORMAT.key()));
            // Only a transmitter has attributes that its plug-in may lack.
            texts.keySet().stream()
                    .filter(key -> plugin.parameter(key).isEmpty())
                    .forEach(key -> error(
                            node,
                            key,
                            key + " has no meaning for " + Nodes.typed(node, OfTransmitter.FORMAT.key())
                                    + ". Remove it, or change the format."));
        }
        for (Param param : node instanceof Configured configured ? configured.getParams() : List.<Param>of()) {
            attributes(param).ifPresent(values -> {
                String key = values.text(Declarations.OfParam.NAME);
                if (plugin.parameter(key).isEmpty()) {
                    List<String> keys =
                            plugin.parameters().stream().map(Parameter::key).toList();
                    error(param, "", plugin.id() + " has no parameter \"" + key + "\". " + Suggestion.among(keys, key));
                } else if (texts.putIfAbsent(key, values.text(Declarations.OfParam.VALUE)) != null) {
                    error(param, "", key + " is given twice. Keep one of them.");
                }
            });
        }
        Values values = Values.of(plugin.parameters(), texts, units, wavelength(node), problem -> error(node, problem));
        return errors == before ? Optional.of(values) : Optional.empty();
    }

    /** That of the grid of the node's link, if it has a sound one. */
    private OptionalDouble wavelength(Node node) {
        if (node instanceof Param
                || !(EcoreUtil.getRootContainer(node) instanceof Link link)
                || link.getGrid() == null) {
            return OptionalDouble.empty();
        }
        Values grid = Values.of(List.of(OfGrid.WAVELENGTH), Nodes.attributes(link.getGrid()), units, _ -> {});
        return grid.has(OfGrid.WAVELENGTH) ? OptionalDouble.of(grid.number(OfGrid.WAVELENGTH)) : OptionalDouble.empty();
    }

    /** Makes something from a node's values, and records the reason if they do not go together. */
    public <T> Optional<T> attempt(Node node, Supplier<@NonNull T> making) {
        try {
            return Optional.of(making.get());
        } catch (ParameterException problem) {
            error(node, problem);
            return Optional.empty();
        }
    }

    public void error(Node node, String key, String message) {
        found.add(new Problem("", message, node, key, line(node, key)));
        errors++;
    }

    private void error(Node node, ParameterException problem) {
        error(node, problem.key(), problem.getMessage());
    }

    public Warnings warningsOn(Node node) {
        return (code, message) -> found.add(new Problem(code, message, node, "", line(node, "")));
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** In the order of the file. */
    public List<Problem> list() {
        return found.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }

    private static int line(Node node, String key) {
        if (node instanceof Configured configured
                && Nodes.param(configured, key).isPresent()) {
            return line(Nodes.param(configured, key).get(), Declarations.OfParam.VALUE.key());
        }
        return node.eResource() instanceof LinkResource resource ? resource.line(node, key) : 0;
    }
}
