package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kerrline.files.FileErrors;

/**
 * Writes what a command was asked for. A place that is seen to be unfit beforehand is bad input, and a failure while writing
 * is a failure of the command.
 */
final class Output {
    /** Something that writes files. */
    @FunctionalInterface
    interface Writing {
        void run() throws IOException;
    }

    private Output() {}

    /** Makes the folder. Finding out after a run would waste it. */
    static void requireFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException refused) {
            throw Exit.badInput("The folder " + cannotBeWritten(folder, refused));
        }
    }

    /** Makes the file's folder. */
    static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw Exit.badInput(file + " cannot be written: it is a folder. Name a file in it.");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw Exit.badInput(cannotBeWritten(file, new AccessDeniedException(file.toString())));
        }
        requireFolder(file.toAbsolutePath().resolveSibling(""));
    }

    /** As {@link #requireFile(Path)}, for a file that must not replace the command's input. */
    static void requireFile(Path file, Path input) {
        requireFile(file);
        write(file, () -> {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw Exit.badInput(file + " cannot be written: it is the input. Choose another name.");
            }
        });
    }

    /** @param target the file or folder to name if it fails */
    static void write(Path target, Writing writing) {
        try {
            writing.run();
        } catch (IOException failure) {
            throw Exit.failed(cannotBeWritten(target, failure));
        }
    }

    private static String cannotBeWritten(Path target, IOException cause) {
        return target + " cannot be written: " + FileErrors.explain(target, cause);
    }
}
