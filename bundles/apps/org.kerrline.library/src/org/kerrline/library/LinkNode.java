package org.kerrline.library;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.files.Xml;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.LinkPackage;

/**
 * A tag of a link that is built in code, with its settings and what it holds. It is immutable. A setting that the tag does not have
 * goes to its plug-in.
 *
 * {@snippet :
 * LinkNode.of("fiber").set("name", "SMF").set("model", "gnlse").set("D", "17 ps/(nm km)")
 * }
 */
public final class LinkNode {
    private final Tag tag;
    private final Map<String, String> settings;
    private final List<LinkNode> children;

    private LinkNode(Tag tag, Map<String, String> settings, List<LinkNode> children) {
        this.tag = tag;
        this.settings = settings;
        this.children = children;
    }

    /** @throws KerrlineException if link files have no such tag */
    public static LinkNode of(String tag) {
        return new LinkNode(
                Tag.named(tag)
                        .orElseThrow(() -> KerrlineException.badInput("There is no tag \"" + tag + "\". "
                                + Suggestion.among(
                                        Arrays.stream(Tag.values()).map(Tag::id).toList(), tag))),
                Map.of(),
                List.of());
    }

    /** @param value as in a link file, with its unit; an empty one removes the setting */
    public LinkNode set(String key, String value) {
        List<String> keys =
                tag.description().parameters().stream().map(Parameter::key).toList();
        if (!keys.contains(key) && !(tag.create() instanceof Configured)) {
            throw KerrlineException.badInput(
                    "<" + tag.id() + "> has no attribute \"" + key + "\". " + Suggestion.among(keys, key));
        }
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(key, value);
        changed.values().removeIf(String::isEmpty);
        return new LinkNode(tag, changed, children);
    }

    /** With more tags inside it, after those that it has. */
    public LinkNode add(LinkNode... inside) {
        return new LinkNode(
                tag,
                settings,
                Stream.concat(children.stream(), Arrays.stream(inside)).toList());
    }

    /** As XML, so that the reader of files checks where each tag stands. */
    String text() {
        StringBuilder attributes = new StringBuilder(tag == Tag.LINK ? " xmlns=\"" + LinkPackage.eNS_URI + "\"" : "");
        StringBuilder inside = new StringBuilder();
        settings.forEach((key, value) -> {
            if (tag.description().parameter(key).isPresent()) {
                attributes.append(" " + key + "=\"" + Xml.escape(value) + "\"");
            } else {
                inside.append("\n<param name=\"" + Xml.escape(key) + "\" value=\"" + Xml.escape(value) + "\"/>");
            }
        });
        children.forEach(child -> inside.append('\n').append(child.text()));
        return "<" + tag.id() + attributes + (inside.isEmpty() ? "/>" : ">" + inside + "\n</" + tag.id() + ">");
    }
}
