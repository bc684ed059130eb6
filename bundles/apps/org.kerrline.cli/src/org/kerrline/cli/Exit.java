package org.kerrline.cli;

import org.kerrline.library.KerrlineException;

/** The exit statuses. A command that cannot go on throws a {@link KerrlineException}. */
final class Exit {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Exit() {}

    /** Prints the message, and returns the status. */
    static int report(KerrlineException ending) {
        System.err.println(ending.lines());
        return ending.isBadInput() ? BAD_INPUT : FAILED;
    }
}
