package org.kerrline.files;

import java.io.File;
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
}
