package org.kerrline.workbench.base.look;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Shell;

/** Lets a window take files that are dragged onto it. */
public final class FileDrop {
    private FileDrop() {}

    /** The drop ends first, so that no dialog holds up the program that the file came from. */
    public static void attach(Shell shell, Consumer<String> action) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            @NonNullByDefault({})
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            @NonNullByDefault({})
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] files) {
                    Controls.later(shell, () -> List.of(files).forEach(action));
                }
            }
        });
    }
}
