package org.kerrline.workbench.base;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;

/** A copy of a link, for a check in the background while the user goes on editing. */
final class LinkCopy {

    private final Link link;
    private final Map<EObject, Node> originals = new HashMap<>();

    LinkCopy(Link original) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        link = (Link) copier.copy(original);
        copier.forEach((node, copy) -> originals.put(copy, (Node) node));
    }

    Link link() {
        return link;
    }

    /** Moves problems of the copy to the nodes that it was made from. */
    List<Problem> onOriginal(List<Problem> problems) {
        return problems.stream()
                .map(found -> new Problem(found.code(), found.message(), originals.get(found.node()), found.key(), 0))
                .toList();
    }
}
