package org.kerrline.link;

import java.io.IOException;
import java.util.List;

/** A file is not a link, or holds something that the document could not keep. */
public final class UnreadableLinkException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    UnreadableLinkException(List<Problem> problems) {
        super(problems.getFirst().message());
        this.problems = List.copyOf(problems);
    }

    UnreadableLinkException(int line, String message) {
        this(List.of(Problem.inFile(line, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
