package org.kerrline.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** Work on whole folders. */
public final class Folders {
    private Folders() {}

    /** Deletes as much of a scratch folder as can be. Symbolic links are not followed. */
    public static void discard(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && folder.toFile().listFiles() instanceof File[] children) {
            Arrays.stream(children).forEach(child -> discard(child.toPath()));
        }
        folder.toFile().delete();
    }

    /** Where a path will lead once the folders that it lacks are made. {@code new/../a.csv} is no file until then. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            if (!(absolute.getParent() instanceof Path parent)) {
                return absolute;
            }
            Path real = realPath(parent).resolve(absolute.getFileName()).normalize();
            try {
                return real.toRealPath();
            } catch (IOException stillAbsent) {
                return real;
            }
        }
    }
}
