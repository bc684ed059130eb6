package org.kerrline.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.jdt.annotation.Nullable;

/** The bytes of a file as it was once read. It is immutable. */
public final class FileContent {
    /** The many plans of a study read the same files, and so share one copy of each. */
    private static final Map<FileContent, WeakReference<FileContent>> SHARED = new WeakHashMap<>();

    private final byte[] bytes;
    private final String digest;

    private FileContent(byte[] bytes) {
        this.bytes = bytes;
        digest = Digests.of(bytes);
    }

    public static FileContent read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, Integer.MAX_VALUE);
        }
    }

    /** What lies past so many bytes is left unread. */
    public static FileContent read(InputStream in, long most) throws IOException {
        FileContent fresh = new FileContent(in.readNBytes(Math.clamp(most, 0, Integer.MAX_VALUE)));
        synchronized (SHARED) {
            return SHARED.computeIfAbsent(fresh, WeakReference::new).get() instanceof FileContent known ? known : fresh;
        }
    }

    /** SHA-256, in hexadecimal. */
    public String digest() {
        return digest;
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    /** Whether a file can be read, and has just these bytes. */
    public boolean isIn(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Digests.of(file).equals(digest);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Keeps a copy within a folder, at a place that no other content takes.
     *
     * @param name what the file was called; the copy keeps its last part, since readers and messages go by that
     */
    public Path keepIn(Path store, String name) throws IOException {
        String last = name.replaceFirst("(?s).*[/\\\\]", "").replaceAll("[^\\w.-]|^\\.", "_");
        Path folder = store.toAbsolutePath().resolve(digest.substring(0, 16));
        Path copy = folder.resolve(last.isEmpty() ? "_" : last);
        if (!isIn(copy)) {
            Files.createDirectories(folder);
            AtomicFile.write(copy, this::writeTo);
        }
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileContent that && digest.equals(that.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }
}
