package org.kerrline.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sets an equation that is written in plain Unicode: where its lines break, and which letters are variables. */
public final class Typesetting {
    /** How a piece is drawn. */
    public enum Style {
        UPRIGHT,
        ITALIC,
        SUPERSCRIPT,
        SUBSCRIPT
    }

    /** Text in one style. */
    public record Piece(String text, Style style) {}

    private static final String INDENT = "    ";
    private static final String OPENING = "([{⟨";
    private static final String CLOSING = ")]}⟩";

    /** From the place where a line would best begin to the worst: a new statement, a new term, a new factor. */
    private static final List<Pattern> BREAKS = Stream.of(
                    "(?<=[,;] ) *", " (?=[-+−=←≈] )", " |(?<=[)\\]²])(?=[(\\[])|(?<=[*·])")
            .map(Pattern::compile)
            .toList();

    private static final int DEEPEST = 4;
    private static final Pattern PIECE =
            Pattern.compile("([_^])(?:\\(([^()]*)\\)|(\\d[\\d.]*|[a-zA-Z]+|\\p{L}))|([a-zA-Zα-ω]+)|[^_^a-zA-Zα-ω]+|.");
    private static final Pattern WORD = Pattern.compile("[A-Z]?[a-z]{3,}|Re|Im|ln|re|im|or|of|if|in|is|at|to|dt");

    private Typesetting() {}

    /** A bracket is broken only if it cannot stand on a line of its own, and a term only if it is too wide by itself. */
    public static List<String> lines(String equation, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        for (String statement : fits.test(equation) ? List.of(equation) : split(equation, BREAKS.getFirst(), 0)) {
            List<String> words = words(statement.strip(), 0, text -> fits.test(INDENT + text.strip()));
            lines.add(words.getFirst());
            for (String word : words.subList(1, words.size())) {
                lines.add(fits.test(lines.getLast() + word) ? lines.removeLast() + word : INDENT + word.strip());
            }
        }
        return lines;
    }

    /** @param level counts through the depths of brackets for terms, and then again for factors */
    private static List<String> words(String text, int level, Predicate<String> fits) {
        if (fits.test(text) || level == 2 * DEEPEST) {
            return List.of(text);
        }
        return split(text, BREAKS.get(1 + level / DEEPEST), level % DEEPEST).stream()
                .flatMap(part -> words(part, level + 1, fits).stream())
                .toList();
    }

    private static List<String> split(String text, Pattern places, int depth) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (MatchResult place : places.matcher(text).results().toList()) {
            int open = text.chars()
                    .limit(place.start())
                    .map(c -> OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0)
                    .sum();
            if (open <= depth && !text.substring(from, place.start()).isBlank() && place.start() < text.length()) {
                parts.add(text.substring(from, place.start()));
                from = place.start();
            }
        }
        parts.add(text.substring(from));
        return parts;
    }

    /** Letters are variables unless they spell a word. What follows ^ is raised, and what follows _ is lowered. */
    public static List<Piece> pieces(String line) {
        return PIECE.matcher(line)
                .results()
                .map(found -> found.group(1) != null
                        ? new Piece(
                                found.group(found.group(2) != null ? 2 : 3),
                                found.group(1).equals("^") ? Style.SUPERSCRIPT : Style.SUBSCRIPT)
                        : new Piece(
                                found.group(),
                                found.group(4) != null
                                                && !WORD.matcher(found.group()).matches()
                                        ? Style.ITALIC
                                        : Style.UPRIGHT))
                .toList();
    }
}
