package org.kerrline.editing;

import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.provider.LinkItemProviderAdapterFactory;
import org.kerrline.planner.Catalog;

/** The undo stack of one link. A run of keystrokes or a drag becomes one step. */
public final class History {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final Edits edits;
    private final Runnable changed;
    private @Nullable Object gesture;

    /**
     * @param catalog gives the plug-ins that are installed now
     * @param changed called once after every change
     */
    public History(Link link, Supplier<Catalog> catalog, Runnable changed) {
        this.changed = changed;
        edits = new Edits(new AdapterFactoryEditingDomain(new LinkItemProviderAdapterFactory(), stack), link, catalog);
    }

    public Edits edits() {
        return edits;
    }

    /** @return whether the command could be executed */
    public boolean execute(Command command) {
        gesture = null;
        boolean possible = command.canExecute();
        if (possible) {
            stack.execute(new StudyPaths(command, edits));
            changed.run();
        }
        return possible;
    }

    /** If the last step came from the same gesture, it is taken back first, and the command is made after that. */
    public void amend(Object sameGesture, Supplier<Command> command) {
        boolean continued = gesture == sameGesture;
        if (continued) {
            stack.undo();
        }
        if (execute(command.get())) {
            gesture = sameGesture;
        } else if (continued) {
            changed.run();
        }
    }

    public boolean canUndo() {
        return stack.canUndo();
    }

    public boolean canRedo() {
        return stack.canRedo();
    }

    public void undo() {
        gesture = null;
        stack.undo();
        changed.run();
    }

    public void redo() {
        gesture = null;
        stack.redo();
        changed.run();
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    public void markSaved() {
        gesture = null;
        stack.saveIsDone();
    }
}
