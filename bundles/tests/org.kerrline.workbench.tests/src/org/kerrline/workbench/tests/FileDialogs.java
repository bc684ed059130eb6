package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.moveTo;
import static org.kerrline.workbench.tests.Window.poll;
import static org.kerrline.workbench.tests.Window.press;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;

/**
 * Answers the system's file dialog, which SWT cannot see into. Its loop serves no requests but does serve timers, so
 * waits are counted in the ticks of one, and lengthen when the machine is busy.
 */
final class FileDialogs {
    private static final int TICK_MILLIS = 10;
    private static final int TRIES = 8;

    private final AtomicLong ticks = new AtomicLong();
    private volatile boolean answered;

    private FileDialogs() {}

    /** The path is pasted, since the dialog would try to complete one that is typed. */
    static void answer(Runnable opening, Path file) {
        FileDialogs dialog = new FileDialogs();
        act(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {file.toString()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            dialog.tick();
        });
        try {
            opening.run();
            poll("the file dialog", Launcher::isInFileDialog);
            for (int attempt = 1; attempt <= TRIES && Launcher.isInFileDialog(); attempt++) {
                dialog.paste(20 * attempt);
            }
            poll("the file dialog to close", () -> !Launcher.isInFileDialog());
        } finally {
            dialog.answered = true;
        }
    }

    /** A dialog that is still reading its folder misses keys. */
    private void paste(int patience) {
        waitFor(patience);
        moveTo(new Point(500, 300));
        Input.focusTopWindow();
        waitFor(patience / 4);
        if (Launcher.isInFileDialog()) {
            Input.pressInTurn("ctrl+l", "ctrl+a", "ctrl+v");
            waitFor(patience);
            press(SWT.CR);
            waitFor(5 * patience);
        }
    }

    private void tick() {
        ticks.incrementAndGet();
        if (!answered) {
            Display.getCurrent().timerExec(TICK_MILLIS, this::tick);
        }
    }

    private void waitFor(int count) {
        long end = ticks.get() + count;
        poll("the file dialog's loop", () -> ticks.get() >= end || !Launcher.isInFileDialog());
    }
}
