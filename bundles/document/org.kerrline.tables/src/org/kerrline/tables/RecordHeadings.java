package org.kerrline.tables;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The row of a text that heads a {@link RecordTable}, and the rows below it. */
record RecordHeadings(
        Dialect.Row row, SortedMap<Integer, RecordColumn> columns, char separator, List<Dialect.Row> below) {
    private static final String SEPARATORS = "\t;,|";

    /** The headings are sought among so many rows. */
    private static final int MOST_TITLES = 100;

    private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v\\p{Cc}]+");

    /** The separator and the row with which the most columns are named; nothing if none names two. */
    static Optional<RecordHeadings> in(String text, List<RecordColumn> declared) throws IOException {
        Optional<RecordHeadings> best = Optional.empty();
        for (char separator : SEPARATORS.toCharArray()) {
            List<Dialect.Row> rows = new ArrayList<>();
            new Dialect(separator, '.').split(text, rows::add);
            for (int k = 0; k < Math.min(rows.size(), MOST_TITLES); k++) {
                int most = best.map(RecordHeadings::size).orElse(1);
                List<String> cells = rows.get(k).cells();
                // Only a row with more words than that can name more columns.
                boolean wordy = cells.stream()
                                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                                .count()
                        > most;
                SortedMap<Integer, RecordColumn> named = named(wordy ? cells : List.of(), declared);
                if (named.size() > most) {
                    best = Optional.of(
                            new RecordHeadings(rows.get(k), named, separator, rows.subList(k + 1, rows.size())));
                }
            }
        }
        return best;
    }

    private static SortedMap<Integer, RecordColumn> named(List<String> cells, List<RecordColumn> declared) {
        SortedMap<Integer, RecordColumn> named = new TreeMap<>();
        for (int k = 0; k < Math.min(cells.size(), DataFile.MAX_COLUMNS); k++) {
            String heading = heading(cells, k);
            int index = k;
            declared.stream()
                    .filter(column -> column.unitIn(heading).isPresent())
                    .findFirst()
                    .ifPresent(column -> named.put(index, column));
        }
        return named;
    }

    private static String heading(List<String> cells, int index) {
        return tidied(index == 0 ? cells.getFirst().replaceFirst("^#\\s*(?=\\S)", "") : cells.get(index));
    }

    int size() {
        return columns.size();
    }

    /** @throws IOException if a column that is needed is lacking, or one is there twice */
    void requireWhole(List<RecordColumn> declared) throws IOException {
        for (RecordColumn column : declared) {
            int count = Collections.frequency(columns.values(), column);
            if (count == 0 && column.required()) {
                throw new IOException(
                        "row " + row.line() + " has no heading \"" + column.heading() + "\". Add that column.");
            }
            if (count > 1) {
                throw new IOException(
                        "row " + row.line() + " has two headings for \"" + column.label() + "\". Rename one of them.");
            }
        }
    }

    /** Whether the first row below holds nothing but units. */
    private boolean hasRowOfUnits() {
        return !below.isEmpty()
                && columns.entrySet().stream()
                        .anyMatch(column -> column.getValue().isNumeric()
                                && column.getValue().isUnit(unitBelow(column.getKey())))
                && columns.entrySet().stream()
                        .noneMatch(column -> column.getValue().isNumeric()
                                && unitBelow(column.getKey()).matches("[-+−]?\\d.*"));
    }

    private String unitBelow(int index) {
        return cell(below.getFirst(), index).replaceAll("^[(\\[](.*)[)\\]]$", "$1");
    }

    /** As the headings give it; empty if they do not. */
    String unit(int index) {
        String own = Objects.requireNonNull(columns.get(index))
                .unitIn(heading(row.cells(), index))
                .orElseThrow();
        return own.isEmpty() && hasRowOfUnits() && !Dialect.isGap(unitBelow(index)) ? unitBelow(index) : own;
    }

    /** Without the units, the comments, and the headings where they are repeated. */
    List<Dialect.Row> data() {
        return below.stream()
                .skip(hasRowOfUnits() ? 1 : 0)
                .filter(each -> !each.cells().getFirst().matches("(?s)(#|//)(\\D.*)?")
                        && !each.cells().equals(row.cells()))
                .toList();
    }

    /** The headings that name no column. */
    List<String> unused() {
        return IntStream.range(0, row.cells().size())
                .filter(k -> !columns.containsKey(k))
                .mapToObj(row.cells()::get)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    static String cell(Dialect.Row row, int index) {
        return index < row.cells().size() ? tidied(row.cells().get(index)) : "";
    }

    /** On one line, with no control characters, and with ASCII for the full-width forms that East Asian keyboards type. */
    private static String tidied(String cell) {
        String narrow = FULL_WIDTH
                .matcher(cell)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        return BLANKS.matcher(narrow).replaceAll(" ").strip();
    }
}
