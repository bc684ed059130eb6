package org.kerrline.files;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file may not be replaced, since something of the user's would be lost. Nothing has been written. */
public final class OverwriteException extends FileSystemException {
    private static final long serialVersionUID = 1;

    /** @param reason the cause and the remedy, to follow a colon */
    public OverwriteException(Path file, String reason) {
        super(file.toString(), null, reason);
    }
}
