package org.kerrline.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Replaces and deletes several files as one step: if any part fails, all are as they were. */
final class Replacement implements AutoCloseable {
    /** Windows refuses to rename a file while it is open. A virus scanner or an indexer lets go within this time. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);

    /** Renames a file in one step, over any that has the new name. */
    @FunctionalInterface
    interface Renamer {
        void rename(Path from, Path to) throws IOException;
    }

    private final Renamer renamer;
    private final Duration patience;

    /** By their targets, in the order in which they are put in place. */
    private final SequencedMap<Path, Path> drafts = new LinkedHashMap<>();

    private final List<Path> outdated = new ArrayList<>();

    Replacement() {
        this((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PATIENCE);
    }

    Replacement(Renamer renamer, Duration patience) {
        this.renamer = renamer;
        this.patience = patience;
    }

    /**
     * Writes a file's new content beside it. A symbolic link is followed, and an existing file keeps its permissions.
     *
     * @return the draft
     */
    Path add(Path file, AtomicFile.Content content) throws IOException {
        Path target = Folders.realPath(file);
        boolean exists = Files.exists(target);
        if (Files.isDirectory(target)) {
            throw new OverwriteException(file, "it is a folder. Choose another name.");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        withdraw(target);
        Path draft = beside(target);
        drafts.put(target, draft);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return draft;
    }

    /** Leaves a file that was added as it is. */
    void withdraw(Path file) throws IOException {
        if (drafts.remove(Folders.realPath(file)) instanceof Path draft) {
            Files.deleteIfExists(draft);
        }
    }

    void delete(Path file) {
        outdated.add(file);
    }

    /**
     * Sets the old files aside, puts the new ones in place, and only then deletes the old. The file that was added last is the
     * first to go and the last to come, so even after a kill it is there only if all the others are.
     */
    void commit() throws IOException {
        SequencedMap<Path, Path> aside = new LinkedHashMap<>();
        List<Path> placed = new ArrayList<>();
        try {
            // A single file needs no such care: one rename replaces it, and it is never absent.
            if (drafts.size() != 1 || !outdated.isEmpty()) {
                for (Path old : Stream.concat(drafts.reversed().keySet().stream(), outdated.stream())
                        .toList()) {
                    if (Files.exists(old, LinkOption.NOFOLLOW_LINKS)) {
                        Path backup = beside(old);
                        rename(old, backup, old);
                        aside.put(old, backup);
                    }
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                rename(draft.getValue(), draft.getKey(), draft.getKey());
                placed.add(draft.getKey());
            }
        } catch (IOException refused) {
            placed.forEach(Folders::discard);
            restore(aside, refused);
            throw refused;
        }
        aside.values().forEach(backup -> backup.toFile().delete());
    }

    private void restore(SequencedMap<Path, Path> aside, IOException cause) throws IOException {
        List<String> stranded = new ArrayList<>();
        aside.reversed().forEach((file, backup) -> {
            try {
                restore(file, backup);
            } catch (IOException refused) {
                stranded.add(file.getFileName() + " is now " + backup);
            }
        });
        if (!stranded.isEmpty()) {
            throw new IOException(
                    "the old files could not be put back. Rename them: " + String.join(", ", stranded), cause);
        }
    }

    private void restore(Path file, Path backup) throws IOException {
        try {
            renamer.rename(backup, file);
        } catch (IOException refused) {
            Files.copy(backup, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            backup.toFile().delete();
        }
    }

    /** @param known the one of the two names that the user knows */
    private void rename(Path from, Path to, Path known) throws IOException {
        Duration waited = Duration.ZERO;
        for (Duration pause = FIRST_PAUSE; ; pause = pause.multipliedBy(2)) {
            try {
                renamer.rename(from, to);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException refused) {
                if (waited.compareTo(patience) >= 0) {
                    String reason = refused.getReason() instanceof String given ? " (" + given.strip() + ")" : "";
                    throw new IOException(
                            "the system refuses to replace " + known.getFileName() + reason
                                    + ". Close any program that has it open, and try again. The old files are unchanged.",
                            refused);
                }
            }
            sleep(pause);
            waited = waited.plus(pause);
        }
    }

    static void sleep(Duration pause) throws InterruptedIOException {
        try {
            Thread.sleep(pause);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was broken off.");
        }
    }

    private static Path beside(Path file) {
        return file.resolveSibling(
                ".kerrline-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** Deletes the drafts that were not put in place. */
    @Override
    public void close() {
        drafts.values().forEach(Folders::discard);
    }
}
