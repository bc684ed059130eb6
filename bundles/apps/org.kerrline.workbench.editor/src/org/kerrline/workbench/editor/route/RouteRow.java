package org.kerrline.workbench.editor.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.kerrline.editing.Edits;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.Slot;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Span;
import org.kerrline.route.Route;
import org.kerrline.route.RouteTable;

/** One line span of a route, with the sites at both ends of its hop. */
record RouteRow(Route route, int hop, Span span) {
    static List<RouteRow> of(Route route) {
        return IntStream.range(0, route.hops().size())
                .boxed()
                .flatMap(hop -> route.hops().get(hop).spans().stream().map(span -> new RouteRow(route, hop, span)))
                .toList();
    }

    Route.Site from() {
        return route.sites().get(hop);
    }

    Route.Site to() {
        return route.sites().get(hop + 1);
    }

    /** Whether it ends at the site, and not at a splice. */
    boolean isLast() {
        return route.hops().get(hop).spans().getLast() == span;
    }

    /** A site that has no tag yet gets one after its equipment. */
    Command setSite(Edits edits, boolean far, String key, String text) {
        Route.Site site = far ? to() : from();
        if (site.marker().isPresent() || text.isBlank()) {
            return site.marker().map(marker -> edits.set(marker, key, text)).orElse(UnexecutableCommand.INSTANCE);
        }
        Slot slot = site.end() == 0
                ? new Slot(edits.link(), 0)
                : Slot.after(route.elements().get(site.end() - 1));
        return edits.insert(new Fragment(List.of(Nodes.create(Tag.SITE, key, text)), List.of()), slot);
    }

    /** A fiber of a library joins the link. */
    Command setFiber(Edits edits, Fiber fiber) {
        CompoundCommand all = new CompoundCommand("Set the fiber");
        if (fiber.eContainer() != edits.link()) {
            all.append(edits.insert(
                    new Fragment(List.of(), List.of(RouteTable.copyFor(edits.link(), fiber))),
                    Slot.endOf(edits.link())));
        }
        all.appendIfCanExecute(edits.set(span, OfSpan.FIBER.key(), Nodes.name(fiber)));
        return all;
    }

    /** The only span of a hop takes the site at its end along. */
    Command remove(Edits edits) {
        Route.Hop own = route.hops().get(hop);
        return edits.delete(
                own.spans().size() > 1 ? List.of(span) : route.elements().subList(own.from(), to().end()));
    }

    /** A span of the same fiber and length after its hop and site, and a new site after that. */
    Command repeat(Edits edits) {
        Node next = Nodes.create(
                Tag.SPAN,
                OfSpan.FIBER.key(),
                Nodes.text(span, OfSpan.FIBER),
                OfSpan.LENGTH.key(),
                Nodes.text(span, OfSpan.LENGTH));
        List<Node> nodes = new ArrayList<>(List.of(next, Tag.SITE.create()));
        if (to().equipment().isEmpty()) {
            nodes.addFirst(Tag.SITE.create());
        }
        return edits.insert(
                new Fragment(nodes, List.of()), Slot.after(route.elements().get(to().end() - 1)));
    }
}
