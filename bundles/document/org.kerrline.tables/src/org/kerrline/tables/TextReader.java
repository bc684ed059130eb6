package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads a table from text: any titles, then headings, one block of numbers, and perhaps a footer. A number that cannot be
 * read is an error, never a gap.
 */
final class TextReader {

    private static final int MAX_NOTES = 1 << 14;
    private static final Pattern ACCOUNTANTS_NEGATIVE = Pattern.compile("\\([\\d.,]++\\)|[\\d.,]++-");

    private final Dialect dialect;
    private final BitSet numeric;
    private final List<Dialect.Row> above = new ArrayList<>();
    private final List<DoubleStream.Builder> columns = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private int rows;
    private int widest;

    /** The first row of words after the numbers began: a footer, unless more numbers follow. */
    private Optional<Dialect.Row> interruption = Optional.empty();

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
        long numbers = numbers(values);
        OptionalInt word = words(row, values).findFirst();
        if (rows > 0 && interruption.isEmpty()) {
            requireNotMistyped(row, values);
        }
        if (rows == 0 && (row.isComment() || word.isPresent() || numbers < 2)) {
            above.add(row);
        } else if (row.isComment() || numbers == 0 && word.isEmpty()) {
            return;
        } else if (word.isPresent()) {
            interruption = interruption.or(() -> Optional.of(row));
        } else {
            add(row, values);
        }
    }

    private long numbers(double[] values) {
        return numeric.stream()
                .filter(column -> column < values.length && !Double.isNaN(values[column]))
                .count();
    }

    /** The columns in which a row has neither the number nor the gap that belongs there. */
    private IntStream words(Dialect.Row row, double[] values) {
        return numeric.stream()
                .filter(column -> column < values.length && Double.isNaN(values[column]))
                .filter(column -> !Dialect.isGap(row.cells().get(column)));
    }

    /** Next to the numbers, a row of their shape with digits in every cell is meant as data, and not as a title or a footer. */
    private void requireNotMistyped(Dialect.Row row, double[] values) throws IOException {
        List<String> words = words(row, values).mapToObj(row.cells()::get).toList();
        boolean meant = !row.isComment()
                && !words.isEmpty()
                && (rows > 0 || values.length == numeric.length())
                && (numbers(values) > 0
                        ? words.stream().allMatch(word -> word.chars().anyMatch(Character::isDigit))
                        : words.stream()
                                .allMatch(word ->
                                        ACCOUNTANTS_NEGATIVE.matcher(word).matches()));
        if (meant) {
            throw new IOException("on line " + row.line() + ", " + DataFile.quote(words.getFirst())
                    + " is not a number like the others, which are " + dialect.describe()
                    + ". Mend it, or begin the line with #.");
        }
    }

    private double[] values(Dialect.Row row) {
        return row.cells().stream().mapToDouble(dialect::number).toArray();
    }

    private void add(Dialect.Row row, double[] values) throws IOException {
        if (rows == 0 && !above.isEmpty()) {
            requireNotMistyped(above.getLast(), values(above.getLast()));
        }
        if (interruption.isPresent()) {
            Dialect.Row words = interruption.get();
            throw new IOException("line " + words.line() + ", " + DataFile.quote(String.join(" ", words.cells()))
                    + ", stands among the numbers. Keep one table in the file, or begin that line with #.");
        }
        if (dialect.separator() == ' ' && values.length < numeric.length() && values.length > 1) {
            throw new IOException("line " + row.line() + " has fewer numbers than the others, and spaces do not show"
                    + " which is missing. Write NaN in the gap.");
        }
        int width = values.length;
        while (width > 0 && Double.isNaN(values[width - 1])) {
            width--;
        }
        if (width > DataFile.MAX_COLUMNS || (rows + 1L) * Math.max(width, columns.size()) > DataFile.MAX_NUMBERS) {
            throw DataFile.tooManyNumbers();
        }
        if (width > numeric.length() && dialect.separator() == ' ') {
            throw new IOException("line " + row.line() + " has more numbers than the others. Mend it.");
        }
        while (columns.size() < width) {
            DoubleStream.Builder late = DoubleStream.builder();
            IntStream.range(0, rows).forEach(_ -> late.add(Double.NaN));
            columns.add(late);
        }
        for (int column = 0; column < columns.size(); column++) {
            columns.get(column).add(column < width ? values[column] : Double.NaN);
        }
        lines.add(row.line());
        widest = Math.max(widest, values.length);
        rows++;
    }

    private DataFile finish(String text) throws IOException {
        if (rows == 0) {
            throw new IOException("its numbers stand among words. Put them in columns of their own.");
        }
        int[] places = lines.build().toArray();
        List<String> preamble = text.lines().limit(places[0] - 1L).toList();
        List<String> headings = new HeadingRows(dialect, preamble, above).headings(columns.size(), widest);
        List<Column> all = IntStream.range(0, columns.size())
                .mapToObj(k -> new Column(
                        k < headings.size() ? headings.get(k) : "",
                        columns.get(k).build().toArray()))
                .toList();
        String notes = String.join("\n", preamble);
        return new DataFile(dialect.describe(), all, notes.substring(0, Math.min(notes.length(), MAX_NOTES)), places);
    }
}
