package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the headings among the lines above the numbers. They may be a comment, and their units may have a row of their
 * own.
 */
record HeadingRows(Dialect dialect, List<Dialect.Row> rows) {

    private static final int REACH = 8;
    private static final int LONGEST_LINE = 1 << 14;
    private static final Pattern MARKER = Pattern.compile("^(?:[#%!]++|//)\\s*+(?:(?i:columns?)\\s*+:\\s*+)?");

    /** A line with which an instrument opens its numbers. */
    private static final Pattern SECTION = Pattern.compile("(?i)\\[.*data.*]|\\W*(?:begin|start)\\b.*data.*");

    /** Ways in which people part headings whose numbers are parted by blanks, or which stand in a comment. */
    private static final List<Pattern> BREAKS = Stream.of(
                    "\\s*\\t\\s*",
                    "\\s*[,;|]\\s*",
                    "\\s{2,}+(?![(\\[])",
                    "(?<=\")\\s+(?=\")",
                    "\\s++(?![(\\[/])(?<!/\\s)(?![^(\\[]*+(?<=[)\\]]))(?![^(\\[]{0,40}[)\\]])",
                    "(?<=[)\\]])\\s++",
                    "(?:(?<=[)\\]])\\s++|\\s{2,}+)(?![(\\[])",
                    "\\s++")
            .map(Pattern::compile)
            .toList();

    /**
     * @param columns up to the last that holds a number
     * @param widest the most cells in a row of numbers
     * @return perhaps none
     */
    List<String> headings(int columns, int widest) throws IOException {
        List<Dialect.Row> near = rows.subList(Math.max(0, rows.size() - REACH), rows.size());
        List<List<String>> candidates = new ArrayList<>();
        for (Dialect.Row row : near) {
            if (row.cells().size() == 1
                    && SECTION.matcher(row.cells().getFirst()).matches()) {
                // What stands above it are settings, unless it plainly names the columns.
                candidates.removeIf(cells -> known(cells) < 2);
                continue;
            }
            cells(row, columns, widest).ifPresent(cells -> {
                boolean units = cells.stream()
                        .allMatch(
                                cell -> Dialect.isGap(cell) || Heading.isUnit(cell) || cell.matches("\\[.*]|\\(.*\\)"));
                candidates.add(units && !candidates.isEmpty() ? withUnits(candidates.removeLast(), cells) : cells);
            });
        }
        Optional<List<String>> best = candidates.reversed().stream().max(Comparator.comparingLong(HeadingRows::known));
        if (best.isEmpty() && dialect.separator() == ',' && !near.isEmpty()) {
            Dialect.Row last = near.getLast();
            if (last.cells().size() > 1 && last.cells().size() < columns && known(last.cells()) > 1) {
                throw new IOException("its rows have more numbers than line " + last.line() + " has headings, as if"
                        + " commas marked decimals too. Part the columns with semicolons or tabs.");
            }
        }
        return best.orElse(List.of());
    }

    static long known(List<String> cells) {
        return cells.stream().map(Heading::new).filter(Heading::isKnown).count();
    }

    private Optional<List<String>> cells(Dialect.Row row, int columns, int widest) {
        String whole = row.text().strip();
        String line = MARKER.matcher(whole.length() > LONGEST_LINE ? "" : whole).replaceFirst("");
        Stream<List<String>> loose = BREAKS.stream()
                .map(pattern -> List.of(pattern.split(line)))
                .filter(cells -> cells.size() == columns || cells.size() == widest)
                .filter(cells -> dialect.separator() == ' ' || row.cells().size() == 1 && known(cells) > 1);
        List<String> own = new ArrayList<>(row.cells());
        own.set(0, MARKER.matcher(own.getFirst()).replaceFirst(""));
        // A row of units may end early, with a quantity that has none.
        boolean fits = own.size() >= columns
                || dialect.separator() != ',' && known(own) > 1
                || own.stream().allMatch(cell -> cell.isEmpty() || Heading.isUnit(cell));
        return Stream.concat(dialect.separator() != ' ' && fits ? Stream.of(own) : Stream.<List<String>>empty(), loose)
                .filter(cells ->
                        cells.stream().allMatch(cell -> cell.equals("1") || Double.isNaN(dialect.number(cell))))
                .filter(cells -> cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter)))
                .findFirst()
                .map(cells -> cells.stream().map(HeadingRows::tidy).toList());
    }

    private static String tidy(String cell) {
        return cell.substring(0, Math.min(cell.length(), 200))
                .replace("\"", "")
                .replaceAll("[\\h\\v]+", " ")
                .strip();
    }

    private static List<String> withUnits(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> k >= units.size() || Dialect.isGap(units.get(k))
                        ? names.get(k)
                        : names.get(k) + " [" + units.get(k).replaceAll("^\\[(.*)]$|^\\((.*)\\)$", "$1$2") + "]")
                .toList();
    }
}
