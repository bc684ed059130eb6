package org.kerrline.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes beside the target and renames, so that a full disk or a kill leaves the old file whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A symbolic link is followed, and an existing file keeps its permissions. */
    public static void write(Path file, Content content) throws IOException {
        writeAll(new LinkedHashMap<>(Map.of(file, content)), List.of());
    }

    /**
     * Replaces none of the files until all are written, and then replaces them in order.
     *
     * @param outdated are deleted between the two
     */
    public static void writeAll(SequencedMap<Path, Content> files, List<Path> outdated) throws IOException {
        SequencedMap<Path, Path> targets = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                Path target = Files.exists(file.getKey())
                        ? file.getKey().toRealPath()
                        : file.getKey().toAbsolutePath();
                Path draft = target.resolveSibling(".kerrline-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()));
                targets.put(draft, target);
                write(draft, target, file.getValue());
            }
            for (Path old : outdated) {
                Files.deleteIfExists(old);
            }
            for (Map.Entry<Path, Path> move : targets.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path draft : targets.keySet()) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void write(Path draft, Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }
}
