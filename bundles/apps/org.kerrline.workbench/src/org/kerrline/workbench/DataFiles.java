package org.kerrline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.gnpy.Network;
import org.kerrline.route.RouteTable;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.editor.route.RouteImport;
import org.kerrline.workbench.imports.NetworkImportDialog;
import org.kerrline.workbench.imports.TableImportDialog;

/** Opens the dialog that imports a table, a measurement or a GNPy network. A route needs none. */
record DataFiles(Shell window, Workspace workspace, LinkFiles links) {
    private static final String[] EXTENSIONS = {
        "csv", "txt", "dat", "tsv", "xlsx", "yml", "mat", "npy", "npz", "h5", "json", "CSV", "TXT", "DAT"
    };

    void askAndImport() {
        FileChooser.toOpen(window, "Import a table, a measurement or a GNPy network", EXTENSIONS).stream()
                .findFirst()
                .ifPresent(this::startImport);
    }

    /** A table goes into the link in front, or else into a new one. */
    void startImport(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            if (workspace.active().isEmpty()) {
                links.create(UnitSystem.PHYSICAL);
            }
            Document front = workspace.active().orElseGet(workspace.documents()::getLast);
            if (RouteTable.isIn(file)) {
                new RouteImport(window, workspace, front).file(file);
            } else {
                new TableImportDialog(window, front, workspace.catalog(), file).open();
            }
            return;
        }
        try {
            new NetworkImportDialog(window, new Network(file), workspace.catalog(), links::create).open();
        } catch (IOException unreadable) {
            Controls.showError(window, "The network cannot be imported", String.valueOf(unreadable.getMessage()));
        }
    }
}
