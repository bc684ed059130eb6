package org.kerrline.tests;

import java.nio.file.Path;
import org.kerrline.files.UserFolder;

/** Moves the user's folder until it is closed. */
public final class Home implements AutoCloseable {
    private static final String KEY = "kerrline.home";

    private final Path before = UserFolder.path();

    public Home(Path folder) {
        System.setProperty(KEY, folder.toString());
    }

    @Override
    public void close() {
        System.setProperty(KEY, before.toString());
    }
}
