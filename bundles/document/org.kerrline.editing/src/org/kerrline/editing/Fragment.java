package org.kerrline.editing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Source;

/** Sources, elements and perhaps a receiver that belong to no link yet, with the fibers that their spans name. */
public record Fragment(List<Node> nodes, List<Fiber> fibers) {
    private static final Path NOWHERE = Path.of("fragment.link");

    /** Copies of nodes of a link. */
    public static Fragment copyOf(List<Node> nodes, Link link) {
        Stream<String> names = nodes.stream().flatMap(Nodes::all).flatMap(node -> Nodes.fiberNames(node).stream());
        List<Fiber> used = names.distinct()
                .flatMap(name -> Nodes.fiber(link, name).stream())
                .toList();
        return new Fragment(List.copyOf(EcoreUtil.copyAll(nodes)), List.copyOf(EcoreUtil.copyAll(used)));
    }

    /** Reads what {@link #text} wrote, or any whole link; nothing if the text is neither. */
    public static Optional<Fragment> parse(String text) {
        try {
            Link link = LinkResource.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), NOWHERE)
                    .link();
            return Optional.of(copyOf(
                    Stream.<Stream<? extends Node>>of(
                                    Stream.ofNullable(link.getReceiver()),
                                    link.getSources().stream(),
                                    link.getElements().stream())
                            .<Node>flatMap(nodes -> nodes)
                            .toList(),
                    link));
        } catch (IOException notALink) {
            return Optional.empty();
        }
    }

    /** As a link file, for the clipboard. */
    public String text() {
        Link link = LinkFactory.eINSTANCE.createLink();
        link.getFibers().addAll(EcoreUtil.copyAll(fibers));
        link.getSources().addAll(EcoreUtil.copyAll(only(Source.class, nodes)));
        link.getElements().addAll(EcoreUtil.copyAll(only(Element.class, nodes)));
        only(Receiver.class, nodes).forEach(receiver -> link.setReceiver(EcoreUtil.copy(receiver)));
        return LinkWriter.write(link);
    }

    static <T> List<T> only(Class<T> type, List<Node> nodes) {
        return nodes.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
