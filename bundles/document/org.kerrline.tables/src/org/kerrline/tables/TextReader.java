package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads tables from text: any titles, then headings, a block of numbers, and perhaps a footer or the headings of another
 * block. A number that cannot be read is an error, never a gap.
 */
final class TextReader {

    private static final int MAX_NOTES = 1 << 14;
    private static final Pattern ACCOUNTANTS_NEGATIVE = Pattern.compile("\\([\\d.,]++\\)|[\\d.,]++-");
    private static final Pattern NAMES_COLUMNS = Pattern.compile(".*\\p{L}.*[\\s,;|].*\\p{L}.*");

    /** So many runs of comments among the numbers are searched for new headings. It bounds the time. */
    private static final int MAX_SEARCHES = 1000;

    private final Dialect dialect;
    private final BitSet numeric;
    private final List<TextBlock> blocks = new ArrayList<>();

    /** The rows of words and the comments since the last row of numbers. */
    private final List<Dialect.Row> pending = new ArrayList<>();

    private long numbers;
    private int searches;

    private TextReader(DialectTrial trial) {
        dialect = trial.dialect();
        numeric = trial.numeric();
    }

    static DataFile read(String text, DataFile.DecimalMark mark) throws IOException {
        TextReader reader = new TextReader(DialectTrial.best(text, mark));
        // Counting lines is quick, and reading them is not.
        if (text.length() > DataFile.MAX_NUMBERS
                && text.lines().filter(line -> !line.isBlank()).count() * reader.numeric.cardinality()
                        > DataFile.MAX_NUMBERS) {
            throw DataFile.tooManyNumbers();
        }
        reader.dialect.split(text, reader::take);
        return reader.finish(text);
    }

    private void take(Dialect.Row row) throws IOException {
        double[] values = values(row);
        long count = count(values);
        boolean worded = !words(row, values).isEmpty();
        boolean opening =
                blocks.isEmpty() || !pending.isEmpty() && !pending.getLast().isComment();
        if (row.isComment() || worded || opening && count < 2) {
            if (!opening) {
                requireNotMistyped(row);
            }
            pending.add(row);
        } else if (count > 0) {
            if (blocks.isEmpty() || !pending.isEmpty() && beginsBlock(row)) {
                open();
            }
            pending.clear();
            add(row, values);
        }
    }

    private double[] values(Dialect.Row row) {
        return row.cells().stream().mapToDouble(dialect::number).toArray();
    }

    private long count(double[] values) {
        return numeric.stream()
                .filter(column -> column < values.length && !Double.isNaN(values[column]))
                .count();
    }

    /** The cells of a row that are neither the number nor the gap that belongs there. */
    private List<String> words(Dialect.Row row, double[] values) {
        return numeric.stream()
                .filter(column -> column < values.length && Double.isNaN(values[column]))
                .mapToObj(row.cells()::get)
                .filter(cell -> !Dialect.isGap(cell))
                .toList();
    }

    /** Next to the numbers, a row with digits in every cell is meant as data, and not as a title or a footer. */
    private boolean isMistyped(Dialect.Row row) {
        double[] values = values(row);
        List<String> words = words(row, values);
        return !row.isComment()
                && !words.isEmpty()
                && (count(values) > 0
                        ? words.stream().allMatch(word -> word.chars().anyMatch(Character::isDigit))
                        : words.stream()
                                .allMatch(word ->
                                        ACCOUNTANTS_NEGATIVE.matcher(word).matches()));
    }

    private void requireNotMistyped(Dialect.Row row) throws IOException {
        if (isMistyped(row)) {
            throw new IOException("on line " + row.line() + ", "
                    + DataFile.quote(words(row, values(row)).getFirst())
                    + " is not a number like the others. Mend it, or begin the line with #.");
        }
    }

    /** Whether a row outside the numbers starts as they do, as "1260,saturated" or "1260," does. */
    private boolean resemblesData(Dialect.Row row) {
        int first = numeric.nextSetBit(0);
        double[] values = values(row);
        return !row.isComment()
                && (words(row, values).isEmpty()
                        ? count(values) > 0
                        : first < values.length && !Double.isNaN(values[first]) && hasWidth(row));
    }

    private boolean hasWidth(Dialect.Row row) {
        return dialect.separator() == ' '
                ? row.cells().size() == numeric.length()
                : row.cells().size() >= numeric.length();
    }

    /** Whether the rows since the last numbers head another table. Other words among the numbers are an error. */
    private boolean beginsBlock(Dialect.Row first) throws IOException {
        Optional<Dialect.Row> words =
                pending.stream().filter(row -> !row.isComment()).findFirst();
        int width = first.cells().size();
        boolean searched = words.isPresent()
                || pending.stream()
                                .anyMatch(row -> NAMES_COLUMNS
                                        .matcher(DataFile.quote(String.join(" ", row.cells())))
                                        .matches())
                        && searches++ < MAX_SEARCHES;
        List<String> headings = searched ? new HeadingRows(dialect, pending).headings(width, width) : List.of();
        if (words.isEmpty()) {
            return HeadingRows.known(headings) > 1
                    && !headings.equals(blocks.getLast().headings());
        }
        if (HeadingRows.known(headings) == 0) {
            throw new IOException("line " + words.get().line() + ", "
                    + DataFile.quote(String.join(" ", words.get().cells()))
                    + ", stands among the numbers. Keep one table in the file, or begin that line with #.");
        }
        return true;
    }

    /** Starts a block below the pending rows. The last of those may be its own first rows, which could not be read. */
    private void open() throws IOException {
        int end = pending.size();
        while (end > 0
                && (resemblesData(pending.get(end - 1))
                        || isMistyped(pending.get(end - 1)) && hasWidth(pending.get(end - 1))
                        || pending.get(end - 1).isComment() && end > 1 && resemblesData(pending.get(end - 2)))) {
            end--;
        }
        if (!blocks.isEmpty()) {
            pending.stream().takeWhile(this::resemblesData).forEach(blocks.getLast()::omit);
        }
        TextBlock block = new TextBlock(dialect, List.copyOf(pending.subList(0, end)));
        for (Dialect.Row row : pending.subList(end, pending.size())) {
            requireNotMistyped(row);
            // A lone number with no headings above it is a count of the rows.
            if (!row.isComment()
                    && (row.cells().size() > 1
                            || end > 0 && pending.get(end - 1).cells().size() > 1)) {
                block.omit(row);
            }
        }
        blocks.add(block);
        if (blocks.size() > DataFile.MAX_SHEETS) {
            throw DataFile.tooManySheets();
        }
    }

    private void add(Dialect.Row row, double[] values) throws IOException {
        if (dialect.separator() == ' ' && values.length < numeric.length() && values.length > 1) {
            throw new IOException("line " + row.line() + " has fewer numbers than the others, and spaces do not show"
                    + " which is missing. Write NaN in the gap.");
        }
        int width = values.length;
        while (width > 0 && Double.isNaN(values[width - 1])) {
            width--;
        }
        if (width > DataFile.MAX_COLUMNS || numbers + blocks.getLast().growth(width) > DataFile.MAX_NUMBERS) {
            throw DataFile.tooManyNumbers();
        }
        if (width > numeric.length() && dialect.separator() == ' ') {
            throw new IOException("line " + row.line() + " has more numbers than the others. Mend it.");
        }
        numbers += blocks.getLast().growth(width);
        blocks.getLast().add(row, Arrays.copyOf(values, width));
    }

    private DataFile finish(String text) throws IOException {
        if (blocks.isEmpty()) {
            throw new DialectTrial.NoNumbers("its numbers stand among words. Put them in columns of their own.");
        }
        pending.stream().filter(this::resemblesData).forEach(blocks.getLast()::omit);
        String preamble = text.lines().limit(blocks.getFirst().firstLine() - 1L).collect(Collectors.joining("\n"));
        String notes = preamble.substring(0, Math.min(preamble.length(), MAX_NOTES));
        if (blocks.size() == 1) {
            return blocks.getFirst().finish(notes);
        }
        List<DataFile.Sheet> sheets = new ArrayList<>();
        for (TextBlock block : blocks) {
            sheets.add(new DataFile.Sheet(Integer.toString(sheets.size() + 1), Optional.of(block.finish(notes)), ""));
        }
        return DataFile.of(sheets);
    }
}
