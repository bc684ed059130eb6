package org.kerrline.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import org.kerrline.files.UserFolder;

/** Keeps the stack traces of faults, which no message shows. Any thread may use it. */
public final class FaultLog {
    /** A longer log is begun anew, and the old one is kept beside it. */
    private static final long MOST_BYTES = 1 << 20;

    /** A link that is being edited meets the same fault at every key. */
    private static String last = "";

    private FaultLog() {}

    /** @return the file that has the trace; nothing if neither the user's folder nor the temporary one can be written */
    public static synchronized Optional<Path> record(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Path usual = UserFolder.path().resolve("cache/faults.log");
        try {
            Files.createDirectories(usual.getParent());
            return Optional.of(append(usual, trace.toString()));
        } catch (IOException readOnly) {
            try {
                return Optional.of(append(Files.createTempFile("kerrline-fault", ".log"), trace.toString()));
            } catch (IOException nowhere) {
                return Optional.empty();
            }
        }
    }

    private static Path append(Path log, String trace) throws IOException {
        long size = Files.exists(log) ? Files.size(log) : 0;
        if (size > 0 && trace.equals(last)) {
            return log;
        }
        if (size > MOST_BYTES) {
            Files.move(log, log.resolveSibling("faults.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(
                log, Instant.now() + "\n" + trace + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        last = trace;
        return log;
    }
}
