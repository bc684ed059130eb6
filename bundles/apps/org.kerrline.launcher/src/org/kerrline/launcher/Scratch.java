package org.kerrline.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A folder that goes with the process. Equinox works in it and loads the user's plug-ins there, so any number of commands
 * can run at once, and one that is killed spoils nothing. It holds a lock, by which a later one knows whether it was
 * left behind.
 */
final class Scratch {
    private static final String PREFIX = "kerrline-process-";
    private static final String LOCK = "alive";

    /** A folder this new may not have its lock yet. */
    private static final Duration NEW = Duration.ofMinutes(1);

    private Scratch() {}

    /** @param fallback where to make it if the system's temporary folder cannot be written */
    static Path create(Path fallback) throws IOException {
        Path temporary =
                Path.of(Objects.requireNonNullElse(System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir", "")));
        for (Path parent : new Path[] {temporary.toAbsolutePath(), fallback}) {
            if (isWritable(parent)) {
                return createIn(parent);
            }
        }
        throw new IOException(
                "neither " + temporary + " nor " + fallback + " can be written. Point TMPDIR at a folder that can.");
    }

    /** Makes the folder if it is missing. */
    static boolean isWritable(Path folder) {
        folder.toFile().mkdirs();
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }

    @SuppressWarnings("resource") // The lock lasts until the process ends.
    private static Path createIn(Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, PREFIX);
        FileChannel lock =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        acquire(lock);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            sweep(parent, folder);
            release(lock, folder);
        }));
        return folder.resolve("configuration");
    }

    /** False if another process has it, or the file system has no locks. */
    @SuppressWarnings("resource") // It is released with its channel.
    static boolean acquire(FileChannel lock) {
        try {
            return lock.tryLock() != null;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static void release(FileChannel lock, Path folder) {
        try {
            lock.close();
            discard(folder);
        } catch (IOException ignored) {
            // A later process sweeps it up.
        }
    }

    private static void sweep(Path parent, Path own) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(
                parent, each -> String.valueOf(each.getFileName()).startsWith(PREFIX))) {
            for (Path folder : folders) {
                if (!folder.equals(own) && isAbandoned(folder, own)) {
                    discard(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // A temporary folder need not be readable.
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
                    || !isOlder(folder, NEW)) {
                return false;
            }
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                return acquire(lock);
            }
        } catch (IOException gone) {
            return false;
        }
    }

    static boolean isOlder(Path file, Duration age) throws IOException {
        return Files.getLastModifiedTime(file).toInstant().plus(age).isBefore(Instant.now());
    }

    /** Deletes as much as can be. Symbolic links are not followed. */
    static void discard(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.toList().reversed().forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // It is gone, or going.
        }
    }
}
