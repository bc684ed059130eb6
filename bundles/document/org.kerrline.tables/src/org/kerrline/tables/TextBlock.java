package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers one block of numbers in a text as columns. The imaginary parts of complex columns come after all the others. */
final class TextBlock {

    private final Dialect dialect;
    private final List<Dialect.Row> above;
    private final List<DoubleStream.Builder> columns = new ArrayList<>();
    private final SortedMap<Integer, DoubleStream.Builder> imaginary = new TreeMap<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final List<Dialect.Row> omitted = new ArrayList<>();
    private int firstLine;
    private int rows;
    private int widest;

    /** @param above the rows among which its headings are */
    TextBlock(Dialect dialect, List<Dialect.Row> above) {
        this.dialect = dialect;
        this.above = above;
    }

    int firstLine() {
        return firstLine;
    }

    /** How many more numbers it would hold with another row of this width. */
    long growth(int width) {
        return (rows + 1L) * Math.max(width, columns.size()) - (long) rows * columns.size() + imaginary.size();
    }

    void add(Dialect.Row row, double[] values) {
        while (columns.size() < values.length) {
            columns.add(late(Double.NaN));
        }
        for (int column = 0; column < columns.size(); column++) {
            boolean given = column < values.length && !Double.isNaN(values[column]);
            columns.get(column).add(given ? values[column] : Double.NaN);
            Optional<Double> part = given ? dialect.imaginary(row.cells().get(column)) : Optional.empty();
            if (part.isPresent() || imaginary.containsKey(column)) {
                imaginary.computeIfAbsent(column, _ -> late(0)).add(part.orElse(given ? 0 : Double.NaN));
            }
        }
        lines.add(row.line());
        firstLine = rows == 0 ? row.line() : firstLine;
        widest = Math.max(widest, row.cells().size());
        rows++;
    }

    /** A column that begins only now, with one value in all the rows so far. */
    private DoubleStream.Builder late(double value) {
        DoubleStream.Builder column = DoubleStream.builder();
        IntStream.range(0, rows).forEach(_ -> column.add(value));
        return column;
    }

    /** Notes a row that looks like one of its own, but lacks the numbers. */
    void omit(Dialect.Row row) {
        omitted.add(row);
    }

    List<String> headings() throws IOException {
        return new HeadingRows(dialect, above).headings(columns.size(), widest);
    }

    DataFile finish(String notes) throws IOException {
        List<String> headings = headings();
        BiFunction<Integer, String, String> heading =
                (k, part) -> ((k < headings.size() ? headings.get(k) : "") + part).strip();
        List<Column> all = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            all.add(new Column(
                    heading.apply(k, imaginary.containsKey(k) ? " real" : ""),
                    columns.get(k).build().toArray()));
        }
        imaginary.forEach((k, values) -> all.add(
                new Column(heading.apply(k, " imaginary"), values.build().toArray())));
        List<String> omissions = omitted.stream()
                .limit(1)
                .map(row -> "line " + row.line() + ", " + DataFile.quote(String.join(" ", row.cells())) + ", "
                        + (omitted.size() > 1 ? "and " + (omitted.size() - 1) + " more like it are" : "is")
                        + " left out, for want of numbers. Mend such lines, or begin them with #.")
                .toList();
        return new DataFile(dialect.describe(), all, notes, lines.build().toArray(), omissions);
    }
}
