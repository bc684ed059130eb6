package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.SequencedMap;
import java.util.UUID;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.files.Folders;
import org.kerrline.files.OutputFolder;
import org.kerrline.files.OverwriteException;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.files.UserFolder;
import org.kerrline.library.KerrlineException;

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

    /**
     * Checks a folder and makes it. Finding out after a run would waste that.
     *
     * @param names of the files that may be written
     */
    static void requireFolder(OutputFolder folder, Collection<String> names) {
        try {
            folder.check(names);
        } catch (IOException refused) {
            throw KerrlineException.badInput(cannotBeWritten(folder.path(), refused));
        }
        makeFolder(folder.path());
    }

    private static void makeFolder(Path folder) {
        try {
            // Each folder on the way is made, since the system cannot follow "new/.." otherwise.
            if (!Files.isDirectory(folder) && folder.getParent() instanceof Path parent && !Files.exists(parent)) {
                makeFolder(parent);
            }
            Files.createDirectories(folder);
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException refused) {
            throw KerrlineException.badInput("The folder " + cannotBeWritten(folder, refused));
        }
    }

    /** Makes the file's folder. */
    static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw KerrlineException.badInput(file + " cannot be written: it is a folder. Name a file in it.");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw KerrlineException.badInput(cannotBeWritten(file, new AccessDeniedException(file.toString())));
        }
        makeFolder(file.toAbsolutePath().resolveSibling(""));
    }

    /** Checks a file that the user has named, which may replace any but an input. */
    static void requireFile(Path file, ProtectedFiles inputs) {
        try {
            inputs.requireAbsent(file);
        } catch (OverwriteException refused) {
            throw KerrlineException.badInput(cannotBeWritten(file, refused));
        }
        requireFile(file);
    }

    static void write(OutputFolder folder, SequencedMap<String, AtomicFile.Content> files) {
        write(folder.path(), () -> folder.replace(files));
    }

    /** For what took long to compute: if the folder refuses it, it goes to the user's own. */
    static void writeOrKeep(OutputFolder folder, SequencedMap<String, AtomicFile.Content> files) {
        try {
            folder.replace(files);
        } catch (IOException failure) {
            throw KerrlineException.failed(cannotBeWritten(folder.path(), failure) + keep(folder, files));
        }
    }

    /** @return a sentence on where the files are, or nothing */
    private static String keep(OutputFolder folder, SequencedMap<String, AtomicFile.Content> files) {
        Path place = UserFolder.path().resolve("unsaved").resolve(folder.command() + "-" + UUID.randomUUID());
        try {
            new OutputFolder(place, folder.command(), folder.inputs(), folder.unrecorded()).replace(files);
            return " The new result is in " + place + ".";
        } catch (IOException alsoRefused) {
            Folders.discard(place);
            return "";
        }
    }

    /** @param target the file or folder to name if it fails */
    static void write(Path target, Writing writing) {
        try {
            writing.run();
        } catch (IOException failure) {
            throw KerrlineException.failed(cannotBeWritten(target, failure));
        }
    }

    private static String cannotBeWritten(Path target, IOException cause) {
        return (cause instanceof OverwriteException refused ? refused.getFile() : target.toString())
                + " cannot be written: " + FileErrors.explain(target, cause);
    }
}
