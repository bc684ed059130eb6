package org.kerrline.workbench;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.editor.Editors;
import org.kerrline.workbench.editor.LinkEditor;

/** Shares the window among the parts. The editor gets the height that its link needs, until the user moves the sash under it. */
final class WindowLayout {
    /** The menu, the tools and the status line, in pixels. */
    private static final int BARS = 90;

    private static final int TABS = 30;
    private static final int WHOLE = 10_000;

    private final MWindow window;
    private final EModelService model;
    private final Editors editors;
    private String givenShare;
    private boolean resultsOnly;

    WindowLayout(MWindow window, EModelService model, Editors editors) {
        this.window = window;
        this.model = model;
        this.editors = editors;
        givenShare = model.find("editors", window).getContainerData();
    }

    /** Starts to follow changes, once the window exists. */
    void follow(Workspace workspace) {
        Shell shell = (Shell) window.getWidget();
        Runnable arranging = () -> arrange(workspace.active().isPresent());
        shell.addListener(SWT.Resize, _ -> Controls.later(shell, arranging));
        workspace.listen(shell, change -> {
            if (change == Change.ACTIVE) {
                arranging.run();
            }
            // Later, when the schematic has been laid out.
            if (change == Change.ACTIVE || change == Change.CHECK || change == Change.BUDGET) {
                Controls.later(shell, arranging);
            }
        });
    }

    /** Whether the user has moved the sash under the editor. */
    boolean isChosen() {
        return !givenShare.equals(model.find("editors", window).getContainerData());
    }

    boolean isResultsOnly() {
        return resultsOnly;
    }

    /** Folds the editor down to its tabs and verdict and hides the palette, or brings both back. */
    void setResultsOnly(boolean only) {
        if (only != resultsOnly) {
            resultsOnly = only;
            givenShare = model.find("editors", window).getContainerData();
            arrange(true);
            Controls.later(
                    (Shell) window.getWidget(), () -> arrange(editors.front().isPresent()));
        }
    }

    /** The gallery has the window to itself. */
    private void arrange(boolean linkInFront) {
        resultsOnly &= linkInFront;
        model.find("palette.stack", window).setVisible(linkInFront && !resultsOnly);
        model.find("results", window).setVisible(linkInFront);
        model.find("properties.stack", window).setVisible(linkInFront);

        MUIElement stack = model.find("editors", window);
        if (linkInFront && !isChosen()) {
            int room = Math.max(1, ((Shell) window.getWidget()).getClientArea().height - BARS);
            int height = resultsOnly
                    ? LinkEditor.verdictHeight()
                    : editors.front().map(editor -> editor.heightWithin(room)).orElse(room / 3);
            int share = Math.min(WHOLE, WHOLE * (TABS + height) / room);
            givenShare = Integer.toString(share);
            if (!givenShare.equals(stack.getContainerData())) {
                stack.setContainerData(givenShare);
                model.find("results", window).setContainerData(Integer.toString(WHOLE - share));
            }
        }
    }
}
