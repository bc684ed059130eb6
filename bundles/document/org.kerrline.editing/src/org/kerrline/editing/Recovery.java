package org.kerrline.editing;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kerrline.files.AtomicFile;

/**
 * Copies of unsaved links, for after a crash. Each process has a folder of its own and holds a lock on it, so a folder
 * that can be locked is one whose process has died.
 */
public final class Recovery implements Closeable {
    private static final String LOCK = "lock";
    private static final String DRAFT = ".draft";

    /**
     * An unsaved link.
     *
     * @param file its own file, or else only what its file names are relative to
     */
    public record Draft(Path file, boolean ownsFile, String text) {}

    private final Path root;
    private final Path folder;
    private final FileChannel lock;

    public Recovery(Path root) throws IOException {
        this.root = Files.createDirectories(root);
        folder = Files.createTempDirectory(root, "");
        lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
    }

    public synchronized void keep(String id, Draft draft) throws IOException {
        if (lock.isOpen()) {
            AtomicFile.write(
                    folder.resolve(id + DRAFT), draft.ownsFile + "\n" + draft.file.toUri() + "\n" + draft.text);
        }
    }

    public synchronized void forget(String id) throws IOException {
        Files.deleteIfExists(folder.resolve(id + DRAFT));
    }

    /** Moves the drafts of dead processes into this one's folder, so that a second crash loses nothing, and lists them by id. */
    public synchronized Map<String, Draft> adopt() throws IOException {
        for (Path other : list(root)) {
            if (other.equals(folder) || !Files.exists(other.resolve(LOCK))) {
                continue;
            }
            try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                if (channel.tryLock() == null) {
                    continue;
                }
                for (Path draft : drafts(other)) {
                    Files.move(draft, folder.resolve(draft.getFileName()));
                }
            } catch (OverlappingFileLockException aliveInThisProcess) {
                continue;
            }
            delete(other);
        }
        Map<String, Draft> found = new TreeMap<>();
        for (Path file : drafts(folder)) {
            String[] parts = Files.readString(file).split("\n", 3);
            if (parts.length == 3) {
                String id = file.getFileName().toString().replace(DRAFT, "");
                found.put(id, new Draft(Path.of(URI.create(parts[1])), Boolean.parseBoolean(parts[0]), parts[2]));
            }
        }
        return found;
    }

    /** Drafts that were not forgotten stay for the next start. */
    @Override
    public synchronized void close() throws IOException {
        lock.close();
        if (drafts(folder).isEmpty()) {
            delete(folder);
        }
    }

    private static void delete(Path folder) throws IOException {
        for (Path file : list(folder)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    private static List<Path> drafts(Path folder) throws IOException {
        return list(folder).stream()
                .filter(file -> file.toString().endsWith(DRAFT))
                .toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
