package org.kerrline.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files that some work reads, and so must not replace or delete. The file system says whether two paths are one file,
 * which covers symbolic links, hard links and letter case.
 */
public final class ProtectedFiles {
    public static final ProtectedFiles NONE = new ProtectedFiles(List.of());

    private record Entry(Path file, String role) {}

    private final List<Entry> entries;

    private ProtectedFiles(List<Entry> entries) {
        this.entries = entries;
    }

    /** @param role completes "it is", as "the link itself" does */
    public ProtectedFiles and(Path file, String role) {
        return and(new ProtectedFiles(List.of(new Entry(file, role))));
    }

    public ProtectedFiles and(ProtectedFiles others) {
        return new ProtectedFiles(
                Stream.concat(entries.stream(), others.entries.stream()).toList());
    }

    public boolean contains(Path target) {
        return find(target).isPresent();
    }

    public void requireAbsent(Path target) throws OverwriteException {
        Optional<Entry> entry = find(target);
        if (entry.isPresent()) {
            throw new OverwriteException(target, "it is " + entry.get().role + ". Choose another name or folder.");
        }
    }

    private Optional<Entry> find(Path target) {
        Path real = Folders.realPath(target);
        return entries.stream().filter(entry -> isSame(real, entry.file)).findFirst();
    }

    private static boolean isSame(Path real, Path other) {
        try {
            return Files.isSameFile(real, Folders.realPath(other));
        } catch (IOException absent) {
            return false;
        }
    }
}
