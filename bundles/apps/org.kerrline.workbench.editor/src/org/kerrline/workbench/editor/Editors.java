package org.kerrline.workbench.editor;

import java.util.Optional;

/** Finds the editor in front. The application provides it. */
@FunctionalInterface
public interface Editors {
    Optional<LinkEditor> front();

    default Optional<Schematic> schematic() {
        return front().map(LinkEditor::schematic);
    }
}
