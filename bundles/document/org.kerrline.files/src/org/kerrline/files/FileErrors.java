package org.kerrline.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The JDK's file exceptions often carry only a path. This gives the cause and a remedy. */
public final class FileErrors {
    private FileErrors() {}

    /** Text to follow a colon, with its full stop. */
    public static String explain(Path file, IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> "there is no such file or folder. Check the name.";
            case AccessDeniedException _ -> "permission is denied. Check its rights, or choose another place.";
            case FileAlreadyExistsException _ -> "a file of that name is in the way. Choose another name.";
            case FileSystemException other when other.getReason() != null -> sentence(other.getReason());
            default ->
                Files.isDirectory(file) && String.valueOf(failure.getMessage()).contains("directory")
                        ? "it is a folder. Name a file in it."
                        : sentence(String.valueOf(failure.getMessage()));
        };
    }

    private static String sentence(String reason) {
        return reason.endsWith(".") ? reason : reason + ".";
    }
}
