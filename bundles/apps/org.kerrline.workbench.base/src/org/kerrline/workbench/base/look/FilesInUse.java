package org.kerrline.workbench.base.look;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.kerrline.files.OverwriteException;
import org.kerrline.files.ProtectedFiles;

/** The files that the open links read, which no export from the window may replace. */
public final class FilesInUse {
    private static Supplier<ProtectedFiles> source = () -> ProtectedFiles.NONE;

    private FilesInUse() {}

    /** @param files is asked on the display's thread, before each export */
    public static void takeFrom(Supplier<ProtectedFiles> files) {
        source = files;
    }

    static void requireAbsent(Path file) throws OverwriteException {
        source.get().requireAbsent(file);
    }
}
