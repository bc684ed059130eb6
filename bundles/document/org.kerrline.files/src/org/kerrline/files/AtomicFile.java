package org.kerrline.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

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

    /** A symbolic link is followed, and an existing file keeps its permissions. A refused rename is tried again for some seconds. */
    public static void write(Path file, Content content) throws IOException {
        try (Replacement replacement = new Replacement()) {
            replacement.add(file, content);
            replacement.commit();
        }
    }
}
