package org.kerrline.link;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Named;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.Study;

/** Reads any node of the document by its parameter keys. */
public final class Nodes {
    private Nodes() {}

    /** The Ecore attribute behind one of a tag's own keys. */
    public static EAttribute attribute(Node node, String key) {
        return (EAttribute) node.eClass().getEStructuralFeature(key);
    }

    /** The attributes that are set, by key, in the order of their declaration. */
    public static Map<String, String> attributes(Node node) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Parameter parameter : Tag.of(node).description().parameters()) {
            if (node.eGet(attribute(node, parameter.key())) instanceof String text) {
                texts.put(parameter.key(), text);
            }
        }
        return texts;
    }

    /** What was typed for one of a tag's own parameters, or else its default, or else nothing. */
    public static String text(Node node, Parameter parameter) {
        return node.eGet(attribute(node, parameter.key())) instanceof String text
                ? text.strip()
                : parameter.defaultText(UnitSystem.PHYSICAL).orElse("");
    }

    /** What is typed for an attribute or a param; empty if nothing is. */
    public static String typed(Node node, String key) {
        if (node instanceof Configured configured
                && Tag.of(node).description().parameter(key).isEmpty()) {
            return param(configured, key)
                    .map(param -> text(param, Declarations.OfParam.VALUE))
                    .orElse("");
        }
        return attributes(node).getOrDefault(key, "");
    }

    /** All that is typed for a node, by key: its attributes, and then its params. */
    public static Map<String, String> settings(Node node) {
        Map<String, String> texts = attributes(node);
        if (node instanceof Configured configured) {
            configured
                    .getParams()
                    .forEach(param -> texts.putIfAbsent(
                            text(param, Declarations.OfParam.NAME), text(param, Declarations.OfParam.VALUE)));
        }
        return texts;
    }

    public static Optional<Param> param(Configured node, String key) {
        return node.getParams().stream()
                .filter(param -> key.equals(text(param, Declarations.OfParam.NAME)))
                .findFirst();
    }

    /** A node in no link, with the settings that are not empty. */
    public static Node create(Tag tag, Map<String, String> settings) {
        Node node = tag.create();
        settings.forEach((key, text) -> {
            if (text.isEmpty()) {
                return;
            }
            if (tag.description().parameter(key).isPresent()) {
                node.eSet(attribute(node, key), text);
            } else {
                ((Configured) node).getParams().add(newParam(key, text));
            }
        });
        return node;
    }

    /** The same from each key and its text in turn. */
    public static Node create(Tag tag, String... keysAndTexts) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int k = 0; k < keysAndTexts.length; k += 2) {
            settings.put(keysAndTexts[k], keysAndTexts[k + 1]);
        }
        return create(tag, settings);
    }

    public static Param newParam(String key, String value) {
        Param param = LinkFactory.eINSTANCE.createParam();
        param.setName(key);
        param.setValue(value);
        return param;
    }

    /** The nodes inside, in the order of the file: elements come last but for the receiver and the study. */
    public static List<Node> children(Node node) {
        return node.eContents().stream()
                .map(Node.class::cast)
                .sorted(Comparator.comparingInt(child ->
                        child instanceof Study ? 3 : child instanceof Receiver ? 2 : child instanceof Element ? 1 : 0))
                .toList();
    }

    /** The node and all that it holds, in the order of the file. */
    public static Stream<Node> all(Node node) {
        return Stream.concat(Stream.of(node), children(node).stream().flatMap(Nodes::all));
    }

    public static UnitSystem units(Link link) {
        return "normalized".equalsIgnoreCase(text(link, Declarations.OfLink.UNITS))
                ? UnitSystem.NORMALIZED
                : UnitSystem.PHYSICAL;
    }

    /** The name that the user gave, or nothing. */
    public static String name(Node node) {
        return node instanceof Named ? text(node, Declarations.NAME) : "";
    }

    /** The names of the fibers that a node refers to: one or two for a span, and else none. */
    public static List<String> fiberNames(Node node) {
        return node instanceof Span
                ? Stream.of(text(node, Declarations.OfSpan.FIBER), text(node, Declarations.OfSpan.END_FIBER))
                        .filter(name -> !name.isEmpty())
                        .toList()
                : List.of();
    }

    public static Optional<Fiber> fiber(Link link, String name) {
        return link.getFibers().stream()
                .filter(fiber -> name(fiber).equals(name))
                .findFirst();
    }

    /** The setting of a node that may name a file. Only its plug-in knows whether a param does. */
    public static Optional<Parameter> fileSetting(Node node) {
        return node instanceof Param
                ? Optional.of(Declarations.OfParam.VALUE)
                : Tag.of(node).description().parameters().stream()
                        .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                        .findFirst();
    }
}
