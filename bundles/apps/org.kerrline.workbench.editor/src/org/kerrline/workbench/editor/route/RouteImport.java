package org.kerrline.workbench.editor.route;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.editing.Fragment;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.route.RouteException;
import org.kerrline.route.RouteTable;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;

/** Puts a table of spans in the place of a link's line, as one step to undo. */
public record RouteImport(Shell shell, Workspace workspace, Document document) {
    private static final String TITLE = "The route cannot be imported";

    /** Reads the table from somewhere. */
    @FunctionalInterface
    private interface Reading {
        RouteTable from(Link link, List<Fiber> own) throws RouteException;
    }

    public void file(Path file) {
        lay((link, own) -> RouteTable.read(file.toString(), link, own));
    }

    void clipboard() {
        lay((link, own) -> RouteTable.pasted(Controls.clipboardText(), link, own));
    }

    private void lay(Reading reading) {
        try {
            RouteTable table = reading.from(document.link(), workspace.ownFibers());
            document.history()
                    .execute(
                            document.edits().layOut(new Fragment(List.copyOf(table.elements()), table.fibers()), true));
            if (!table.notes().isEmpty()) {
                MessageDialog.openInformation(
                        shell,
                        "The route is imported",
                        Controls.literal(String.join(
                                "\n", table.notes().stream().limit(12).toList())));
            }
        } catch (RouteException unreadable) {
            Controls.showError(shell, TITLE, String.valueOf(unreadable.getMessage()));
        }
    }
}
