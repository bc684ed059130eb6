package org.kerrline.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntSupplier;
import org.kerrline.library.KerrlineException;

/** What a command prints may be a link or JSON on its way to a file, which must be whole and in UTF-8. */
final class StandardOutput {
    private StandardOutput() {}

    /** Runs a command, and returns its status. Only a terminal is written to in the system's code page. */
    static int guard(IntSupplier command) {
        if (!System.out.charset().equals(StandardCharsets.UTF_8) && System.console() == null) {
            System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        }
        int status = command.getAsInt();
        if (System.out.checkError()) {
            int failed = Exit.report(
                    KerrlineException.failed(
                            "Standard output cannot be written, so what was printed is incomplete. The disk may be full, or the pipe closed."));
            return Math.max(status, failed);
        }
        return status;
    }
}
