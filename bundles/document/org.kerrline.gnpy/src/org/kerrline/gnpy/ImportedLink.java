package org.kerrline.gnpy;

import java.util.List;
import org.kerrline.link.model.Link;

/** @param notes where the link differs from what GNPy would compute; they are also in its description */
public record ImportedLink(Link link, List<String> notes) {
    public ImportedLink {
        notes = List.copyOf(notes);
    }
}
