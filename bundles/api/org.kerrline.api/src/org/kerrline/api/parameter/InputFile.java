package org.kerrline.api.parameter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/** A file that a link names. A saved result keeps a copy of it. Two are equal if their name and content are. */
public final class InputFile {
    private final Parameter parameter;
    private final String typed;
    private final Path link;
    private final Path path;
    private final String version;

    /**
     * @param typed the setting, which may have options after the name
     * @param link what the name is relative to
     * @param version changes whenever the content does
     * @hidden for Kerrline itself
     */
    public InputFile(Parameter parameter, String typed, Path link, Path path, String version) {
        this.parameter = parameter;
        this.typed = typed;
        this.link = link;
        this.path = path.toAbsolutePath();
        this.version = version;
    }

    /** As it stands in the link, for messages. */
    public String name() {
        return typed;
    }

    /** Absolute. The file need not exist. */
    public Path path() {
        return path;
    }

    /** @hidden for Kerrline itself */
    public Path link() {
        return link;
    }

    /** @throws ParameterException with the cause, if it cannot be read */
    public byte[] bytes() {
        try {
            return Files.readAllBytes(path);
        } catch (NoSuchFileException absent) {
            throw problem("there is no such file. It is relative to the link file.");
        } catch (IOException unreadable) {
            throw problem(Files.isDirectory(path) ? "it is a folder." : unreadable + ".");
        }
    }

    /**
     * An error at this setting, for the plug-in to throw.
     *
     * @param reason the cause and the remedy, in words that can follow a colon
     */
    public ParameterException problem(String reason) {
        return new ParameterException(parameter, "The " + parameter + " \"" + typed + "\" cannot be read: " + reason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFile that
                && typed.equals(that.typed)
                && path.equals(that.path)
                && version.equals(that.version);
    }

    @Override
    public int hashCode() {
        return typed.hashCode();
    }
}
