package org.kerrline.gnpy;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must know about an import, each with the elements that it concerns. */
final class Notes {
    private static final int MOST_NAMED = 5;

    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

    /** @param text a sentence that the names follow after a colon */
    void add(String text, String name) {
        subjects.computeIfAbsent(text, _ -> new LinkedHashSet<>()).add(name);
    }

    Stream<String> sentences() {
        return subjects.entrySet().stream().map(note -> {
            int more = note.getValue().size() - MOST_NAMED;
            return note.getKey() + ": "
                    + note.getValue().stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more." : ".");
        });
    }
}
