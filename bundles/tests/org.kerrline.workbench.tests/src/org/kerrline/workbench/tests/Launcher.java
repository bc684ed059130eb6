package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.cli.Desktop;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Opens the workbench. It is not part of {@link Window}, whose initialisation would block the window's thread. */
final class Launcher {
    static final List<Throwable> FAULTS = new CopyOnWriteArrayList<>();

    private static Thread thread;

    private Launcher() {}

    static void quit() throws InterruptedException {
        Window.reset(1366, 768, false);
        System.gc();
        Window.pause(300);
        Input.quit();
        assertTrue(thread.join(Duration.ofMinutes(1)), "The workbench does not end");
        assertEquals(List.of(), FAULTS);
    }

    static Display start() {
        BundleContext context = FrameworkUtil.getBundle(Launcher.class).getBundleContext();
        thread = Thread.ofPlatform().daemon().start(() -> {
            try {
                context.getService(context.getServiceReference(Desktop.class))
                        .open(List.of(), context.getService(context.getServiceReference(IApplicationContext.class)));
            } catch (IOException noWindow) {
                throw new UncheckedIOException(noWindow);
            }
        });
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                FAULTS.add(new AssertionError(status.getMessage(), status.getException()));
            }
        });
        for (int tries = 0; tries < 1200 && thread.isAlive(); tries++) {
            Display display = Display.findDisplay(thread);
            if (display != null
                    && display.syncCall(() -> Arrays.stream(display.getShells()).anyMatch(Shell::isVisible))) {
                Resource.setNonDisposeHandler(FAULTS::add);

                return display;
            }
            LockSupport.parkNanos(100_000_000);
        }
        throw new AssertionError("The window did not open " + FAULTS);
    }

    /** The system's dialog runs a loop of its own, in which nothing that is asked of the window is answered. */
    static boolean isInFileDialog() {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(FileDialog.class.getName()));
    }
}
