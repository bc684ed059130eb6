package org.kerrline.files;

import java.nio.file.Path;

/** Where each user's settings, plug-ins and caches are kept. */
public final class UserFolder {
    private UserFolder() {}

    /** The start script passes on KERRLINE_HOME. The folder may not exist yet. */
    public static Path path() {
        return Path.of(System.getProperty("kerrline.home", standard().toString()));
    }

    /** Where it is unless the user moves it. */
    public static Path standard() {
        return Path.of(System.getProperty("user.home", "."), ".kerrline");
    }
}
