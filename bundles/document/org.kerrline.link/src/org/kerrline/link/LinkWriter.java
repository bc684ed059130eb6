package org.kerrline.link;

import java.util.List;
import org.kerrline.files.Xml;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkPackage;
import org.kerrline.link.model.Node;

/** Writes the document as a person would type it: one tag to a line, and attributes in their declared order. */
public final class LinkWriter {
    private static final String INDENT = "  ";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private LinkWriter() {}

    public static String write(Link link) {
        LinkWriter writer = new LinkWriter();
        writer.node(link, "");
        return writer.xml.toString();
    }

    private void node(Node node, String indent) {
        comments(node.getComments(), indent);
        String tag = Tag.of(node).id();
        xml.append(indent).append('<').append(tag);
        if (node instanceof Link) {
            attribute("xmlns", LinkPackage.eNS_URI);
        }
        Nodes.attributes(node).forEach(this::attribute);
        List<Node> children = Nodes.children(node);
        if (children.isEmpty() && node.getClosingComments().isEmpty()) {
            xml.append("/>\n");
            return;
        }
        xml.append(">\n");
        children.forEach(child -> node(child, indent + INDENT));
        comments(node.getClosingComments(), indent + INDENT);
        xml.append(indent).append("</").append(tag).append(">\n");
    }

    private void comments(List<String> comments, String indent) {
        comments.forEach(
                comment -> xml.append(indent).append("<!--").append(comment).append("-->\n"));
    }

    private void attribute(String key, String value) {
        xml.append(' ').append(key).append("=\"").append(Xml.escape(value)).append('"');
    }
}
