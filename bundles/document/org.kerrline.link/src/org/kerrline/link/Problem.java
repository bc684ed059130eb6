package org.kerrline.link;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.link.model.Node;

/**
 * Something wrong or doubtful in a link.
 *
 * @param code for a warning, the fixed name of its kind; empty for an error
 * @param message whole sentences that give the cause and the remedy
 * @param node where it is, unless the file could not be read that far
 * @param key the setting concerned, or empty
 * @param line in the file as it was read, from 1; 0 if not known
 */
public record Problem(String code, String message, @Nullable Node node, String key, int line) {

    static Problem inFile(int line, String message) {
        return new Problem("", message, null, "", line);
    }

    public boolean isError() {
        return code.isEmpty();
    }

    /** In the form that compilers use and editors follow: {@code file:line: error: message}. */
    public String describe(Path file) {
        return file + (line > 0 ? ":" + line : "") + (isError() ? ": error: " : ": warning: ") + message;
    }
}
