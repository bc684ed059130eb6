package org.kerrline.workbench;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.editor.EditAction;
import org.kerrline.workbench.editor.Editors;

/** Passes the commands that {@link EditAction} names to the schematic in front. */
public final class EditHandler {
    @CanExecute
    boolean canExecute(ParameterizedCommand command, Workspace workspace) {
        return workspace
                .active()
                .filter(EditAction.valueOf(command.getId())::appliesTo)
                .isPresent();
    }

    @Execute
    void execute(ParameterizedCommand command, Editors editors) {
        editors.schematic().ifPresent(EditAction.valueOf(command.getId())::perform);
    }
}
