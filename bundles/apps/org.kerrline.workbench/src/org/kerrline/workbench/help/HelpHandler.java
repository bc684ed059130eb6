package org.kerrline.workbench.help;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.workbench.base.Workspace;

/** Carries out the commands of the Help menu. */
public final class HelpHandler {
    @Execute
    void execute(ParameterizedCommand command, Workspace workspace, MWindow window) {
        Shell shell = (Shell) window.getWidget();
        if (command.getId().equals("ABOUT")) {
            new AboutDialog(shell, workspace.catalog()).open();
        } else {
            ReferenceWindow.show(
                    shell,
                    workspace,
                    workspace.active().map(Topic::idOfSelection).orElse(""));
        }
    }
}
