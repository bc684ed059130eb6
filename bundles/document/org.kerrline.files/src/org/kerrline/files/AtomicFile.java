package org.kerrline.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;

/** Writes beside the target and renames, so that a full disk or a kill leaves the old file whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        /** In UTF-8. */
        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    public static void write(Path file, String text) throws IOException {
        write(file, Content.of(text));
    }

    /** A symbolic link is followed, and an existing file keeps its permissions. */
    public static void write(Path file, Content content) throws IOException {
        writeAll(new LinkedHashMap<>(Map.of(file, content)), List.of());
    }

    /**
     * Replaces all of the files or none. A rename that the system refuses is tried again for some seconds.
     *
     * @param outdated are deleted in the same step
     */
    public static void writeAll(SequencedMap<Path, Content> files, List<Path> outdated) throws IOException {
        try (Replacement replacement = new Replacement()) {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                replacement.add(file.getKey(), file.getValue());
            }
            outdated.forEach(replacement::delete);
            replacement.commit();
        }
    }
}
