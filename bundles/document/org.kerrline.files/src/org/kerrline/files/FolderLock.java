package org.kerrline.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Lets one process or thread at a time change a folder. Many cluster and network file systems have no locks, so the lock is a
 * file that only one can create. It names its holder, who keeps adding to it. One whose holder is no process of this machine,
 * and that has stopped growing, was left by a crash and is taken over.
 */
public final class FolderLock {
    static final String NAME = ".kerrline-lock";

    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration SILENCE = HEARTBEAT.multipliedBy(10);
    private static final Duration POLL = Duration.ofMillis(50);

    /** What is done under the lock. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run() throws IOException, E;
    }

    private FolderLock() {}

    /** Waits for as long as the holder lives. The folder must exist. */
    public static <T, E extends Exception> T holding(Path folder, Work<T, E> work) throws IOException, E {
        return holding(folder, SILENCE, work);
    }

    static <T, E extends Exception> T holding(Path folder, Duration silence, Work<T, E> work) throws IOException, E {
        Path file = folder.resolve(NAME);
        String holder = identity(ProcessHandle.current()) + UUID.randomUUID();
        acquire(file, holder, silence);
        Thread heartbeat = Thread.ofPlatform().daemon().start(() -> beat(file));
        try {
            return work.run();
        } finally {
            heartbeat.interrupt();
            if (read(file).startsWith(holder)) {
                release(file);
            }
        }
    }

    /** One that cannot be deleted, as while a virus scanner reads it, must at least name no living holder. */
    private static void release(Path file) {
        try {
            if (!file.toFile().delete()) {
                Files.writeString(file, "", StandardOpenOption.TRUNCATE_EXISTING);
            }
        } catch (IOException refused) {
            // It is taken over once this process has ended.
        }
    }

    /** An id is used again, but not with the same start. */
    private static String identity(ProcessHandle process) {
        return process.pid() + " " + process.info().startInstant().orElse(Instant.EPOCH) + " ";
    }

    private static void acquire(Path file, String holder, Duration silence) throws IOException {
        String seen = "";
        long since = System.nanoTime();
        while (!create(file, holder)) {
            String now = read(file);
            if (!now.equals(seen) || isHeldHere(now)) {
                seen = now;
                since = System.nanoTime();
            } else if (System.nanoTime() - since > silence.toNanos()) {
                removeAbandoned(file, seen);
                since = System.nanoTime();
            }
            Replacement.sleep(POLL);
        }
    }

    private static boolean create(Path file, String text) throws IOException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
        try {
            Files.writeString(file, text);
            return true;
        } catch (IOException full) {
            Files.deleteIfExists(file);
            throw full;
        }
    }

    /** A holder that is suspended is silent, and yet will go on. One that has ended has no command, even while it is listed. */
    private static boolean isHeldHere(String text) {
        String pid = text.split(" ", 2)[0];
        return pid.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(pid))
                        .filter(process -> process.info().command().isPresent() && text.startsWith(identity(process)))
                        .isPresent();
    }

    /** Several may find it abandoned at once. They take turns, so that none deletes the lock that another has just made. */
    private static void removeAbandoned(Path file, String text) throws IOException {
        Path turn = file.resolveSibling(NAME + "-removal");
        try {
            if (create(turn, "") && read(file).equals(text)) {
                Files.deleteIfExists(file);
            }
            // This lets whoever has the turn finish. If that one crashed too, the turn is then free again.
            Replacement.sleep(POLL.multipliedBy(4));
        } finally {
            Files.deleteIfExists(turn);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException released) {
            return "";
        }
    }

    private static void beat(Path file) {
        try {
            while (true) {
                Thread.sleep(HEARTBEAT);
                Files.writeString(file, ".", StandardOpenOption.APPEND);
            }
        } catch (InterruptedException | IOException released) {
            // The work is over.
        }
    }
}
