package org.kerrline.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.kerrline.files.WrittenFiles.Entry;

/**
 * A folder into which one command writes a set of files. The command replaces or deletes only what it wrote there itself, is
 * unchanged since, and is not read by the work in hand. The whole set changes in one step, one process at a time.
 *
 * @param command one word; each has its own set
 * @param unrecorded is asked if the folder has no record of this command
 */
public record OutputFolder(Path path, String command, ProtectedFiles inputs, Recogniser unrecorded) {

    /** Tells by their content which files of a folder the command wrote. */
    @FunctionalInterface
    public interface Recogniser {
        List<String> namesIn(Path folder) throws IOException;
    }

    /**
     * To be called before the work. It changes nothing.
     *
     * @param names of the files that may be written; one that ends in a slash is a folder
     * @throws OverwriteException if one of them must stay
     */
    public void check(Collection<String> names) throws IOException {
        Path folder = Folders.realPath(path);
        FolderLock.Work<Boolean, IOException> check = () -> {
            WrittenFiles written = written(folder);
            List<Entry> own = own(folder, written);
            for (String name : names) {
                requireFree(folder, name, written, own);
            }
            return true;
        };
        try {
            check.run();
        } catch (IOException suspect) {
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw suspect;
            }
            // Another process may have been replacing the files meanwhile.
            FolderLock.holding(folder, check);
        }
    }

    /**
     * Puts these files in the place of all that the command wrote before.
     *
     * @param files by their names; the last is there only while all the others are
     * @throws OverwriteException if a file is in the way, with nothing changed
     */
    public void replace(SequencedMap<String, AtomicFile.Content> files) throws IOException {
        Path folder = Files.createDirectories(Folders.realPath(path));
        FolderLock.holding(folder, () -> {
            try (Replacement replacement = new Replacement()) {
                replace(folder, files, replacement);
                return true;
            }
        });
    }

    void replace(Path folder, SequencedMap<String, AtomicFile.Content> files, Replacement replacement)
            throws IOException {
        WrittenFiles recorded = WrittenFiles.read(folder);
        WrittenFiles before = written(folder);
        List<Entry> own = own(folder, before);
        List<Entry> after = new ArrayList<>(before.entries());
        after.removeIf(entry -> entry.command().equals(command));
        for (Entry old : own) {
            if (inputs.contains(folder.resolve(old.name()))) {
                after.add(old);
            } else if (!files.containsKey(old.name())) {
                replacement.delete(folder.resolve(old.name()));
            }
        }
        for (Map.Entry<String, AtomicFile.Content> each : files.entrySet()) {
            String name = each.getKey();
            if (!isWithin(name)) {
                throw new OverwriteException(path, "\"" + name + "\" is no name for a file in it.");
            }
            Path file = folder.resolve(name);
            Files.createDirectories(file.resolveSibling(""));
            Path draft = replacement.add(file, each.getValue());
            try {
                requireFree(folder, name, before, own);
                after.add(new Entry(command, WrittenFiles.checksum(draft), name));
            } catch (OverwriteException inTheWay) {
                // A file that already has these very bytes need not be touched.
                if (!Files.isRegularFile(file) || Files.mismatch(draft, file) >= 0) {
                    throw inTheWay;
                }
                replacement.withdraw(file);
            }
        }
        // While the files change, the record vouches for old and new alike, so that a kill leaves none unknown.
        before.and(after).write(folder);
        try {
            replacement.commit();
        } catch (IOException refused) {
            narrow(recorded, folder);
            throw refused;
        }
        narrow(new WrittenFiles(after), folder);
    }

    private static void narrow(WrittenFiles written, Path folder) {
        try {
            written.write(folder);
        } catch (IOException harmless) {
            // The wider record holds all that this one does.
        }
    }

    static boolean isWithin(String name) {
        return Arrays.stream(name.split("/", -1)).noneMatch(part -> part.matches("(?s)\\.*|.*[\\\\:\\p{Cntrl}].*"));
    }

    private WrittenFiles written(Path folder) throws IOException {
        WrittenFiles written = WrittenFiles.read(folder);
        List<Entry> recognised = new ArrayList<>();
        if (written.entries().stream().noneMatch(entry -> entry.command().equals(command))) {
            for (String name : unrecorded.namesIn(folder)) {
                if (written.entries().stream().noneMatch(entry -> entry.name().equals(name))) {
                    recognised.add(new Entry(command, WrittenFiles.checksum(folder.resolve(name)), name));
                }
            }
        }
        return written.and(recognised);
    }

    /** The files of this command that are still as it wrote them, the last one first. */
    private List<Entry> own(Path folder, WrittenFiles written) throws IOException {
        List<Entry> own = new ArrayList<>();
        for (Entry entry : written.entries().reversed()) {
            Path file = folder.resolve(entry.name());
            if (entry.command().equals(command)
                    && Files.isRegularFile(file)
                    && WrittenFiles.checksum(file).equals(entry.checksum())) {
                own.add(entry);
            }
        }
        return own;
    }

    private void requireFree(Path folder, String name, WrittenFiles written, List<Entry> own) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || name.endsWith("/") && Files.isDirectory(file)) {
            return;
        }
        Path shown = path.resolve(name);
        inputs.requireAbsent(shown);
        if (own.stream().noneMatch(entry -> entry.name().equals(name))) {
            String cause = written.entries().stream()
                    .filter(entry -> entry.name().equals(name))
                    .findFirst()
                    .map(entry -> entry.command().equals(command)
                            ? "it has been changed since Kerrline wrote it"
                            : "it belongs to the output of \"kerrline " + entry.command() + "\"")
                    .orElse("it is already there, and is no output of \"kerrline " + command + "\"");
            throw new OverwriteException(shown, cause + ". Move it away, or choose another folder.");
        }
        if (!Files.isWritable(file)) {
            throw new OverwriteException(shown, "it is read-only. Check its rights, or choose another folder.");
        }
    }
}
