package org.kerrline.library;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.kerrline.link.Problem;

/** Bad input, or work that could not be done. Its message is the one that the command line gives. */
public final class KerrlineException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;
    private final boolean located;

    private KerrlineException(String message, boolean badInput, boolean located) {
        super(message);
        this.badInput = badInput;
        this.located = located;
    }

    /** @hidden for Kerrline itself */
    public static KerrlineException badInput(String message) {
        return new KerrlineException(message, true, false);
    }

    /** @hidden for Kerrline itself */
    public static KerrlineException ofLink(Path file, List<Problem> problems) {
        return new KerrlineException(
                problems.stream().map(problem -> problem.describe(file)).collect(Collectors.joining("\n")), true, true);
    }

    /** @hidden for Kerrline itself */
    public static KerrlineException failed(String message) {
        return new KerrlineException(message, false, false);
    }

    /** Whether the caller can mend it by changing the link or the request. */
    public boolean isBadInput() {
        return badInput;
    }

    /**
     * For a terminal, where each line begins with a place in a file or with the program's name.
     *
     * @hidden for Kerrline itself
     */
    public String lines() {
        return (located ? "" : "kerrline: error: ") + getMessage();
    }
}
