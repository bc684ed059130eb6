package org.kerrline.workbench.base.look;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.files.FileErrors;

/** Reads or writes a file in the background, under a busy pointer. The window goes on, but cannot end before the file is whole. */
public final class Busy {
    /** What is done with the file. */
    @FunctionalInterface
    public interface Reading<T> {
        T run() throws IOException;
    }

    /** The same, with no result. */
    @FunctionalInterface
    public interface Writing {
        void run() throws IOException;
    }

    private Busy() {}

    public static <T> T reading(Reading<T> work) throws IOException {
        CompletableFuture<T> outcome = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return work.run();
                    } catch (IOException failure) {
                        throw new CompletionException(failure);
                    }
                },
                Thread.ofPlatform()::start);
        BusyIndicator.showWhile(outcome);
        if (outcome.isCompletedExceptionally() && outcome.exceptionNow() instanceof IOException failure) {
            throw failure;
        }
        return outcome.join();
    }

    /** Tells the user if it fails, or if an open link reads that file. */
    public static void exporting(Shell shell, Path file, Writing work) {
        try {
            FilesInUse.requireAbsent(file);
            reading(() -> {
                work.run();
                return file;
            });
        } catch (IOException failure) {
            Controls.showError(
                    shell, "Export failed", file + " cannot be written: " + FileErrors.explain(file, failure));
        }
    }
}
