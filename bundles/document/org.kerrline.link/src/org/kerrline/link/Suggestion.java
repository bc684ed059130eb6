package org.kerrline.link;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Offers the name that a mistyped one was probably meant to be. */
public final class Suggestion {
    private Suggestion() {}

    /** A sentence that names the nearest of the known names, or lists them all if none is near. */
    public static String among(Collection<String> known, String typed) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        return nearest(known, typed)
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse("Use one of: " + String.join(", ", known) + ".");
    }

    public static Optional<String> nearest(Collection<String> known, String typed) {
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> edits(name.toLowerCase(Locale.ROOT), lower);
        return known.stream()
                .min(Comparator.comparingInt(distance)
                        .thenComparing(name -> !name.toLowerCase(Locale.ROOT).startsWith(lower)))
                .filter(name ->
                        distance.applyAsInt(name) <= Math.max(1, (Math.min(name.length(), typed.length()) + 2) / 3));
    }

    /** Levenshtein's distance. */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
