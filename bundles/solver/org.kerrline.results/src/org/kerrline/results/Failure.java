package org.kerrline.results;

import java.util.Optional;

/**
 * Why a run, or the planning of one, ended early.
 *
 * @param culprit the plug-in at fault, such as "model gnlse"; empty if none is
 * @param message whole sentences that give the place, the cause and the remedy
 * @param cause what was thrown; a saved result has lost it
 */
public record Failure(Kind kind, String culprit, String message, Optional<Throwable> cause) {
    /** Who can mend it. The names are those in a saved summary. */
    public enum Kind {
        /** The link has no solution that the method can follow, as when a pulse collapses. */
        LINK,
        /** The memory ran out, so the same run may succeed with more. */
        MEMORY,
        /** A fault in a plug-in that the user installed. */
        PLUGIN,
        /** A fault in Kerrline itself, its own plug-ins included. */
        KERRLINE
    }

    public static Failure ofLink(String message) {
        return new Failure(Kind.LINK, "", message, Optional.empty());
    }

    public static Failure outOfMemory(OutOfMemoryError cause) {
        return new Failure(Kind.MEMORY, "", "The memory ran out. Use fewer points.", Optional.of(cause));
    }

    /** @param place such as "The run stopped at 3 km" */
    public Failure at(String place) {
        return new Failure(kind, culprit, place + ": " + message.replaceFirst("^The ", "the "), cause);
    }
}
