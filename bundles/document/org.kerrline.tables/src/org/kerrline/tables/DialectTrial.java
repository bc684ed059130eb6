package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How well a dialect reads the start of a text.
 *
 * @param numeric the columns in which most rows have their numbers
 * @param rows how many rows have two or more numbers, all in those columns
 * @param words how many other cells those rows have
 * @param grouped whether one of their numbers needs the other mark to part its thousands
 */
record DialectTrial(Dialect dialect, BitSet numeric, int rows, int words, boolean grouped) {

    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARACTERS = 1 << 18;

    private static final Comparator<DialectTrial> BEST_FIRST =
            Comparator.comparingInt((DialectTrial trial) -> -trial.rows).thenComparingInt(DialectTrial::words);

    /** The dialect that makes the most rows of numbers out of a text. */
    static DialectTrial best(String text, DataFile.DecimalMark mark) throws IOException {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))
                .lines()
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n"));
        // Some instruments pad a text with NULs.
        if (sample.chars().filter(c -> c > 0 && c < '\t').count() > sample.length() / 1000) {
            throw new IOException("it is neither text nor an XLSX, NPY, NPZ, MAT or HDF5 file. Export it as CSV.");
        }
        List<DialectTrial> trials = new ArrayList<>();
        for (Dialect dialect : Dialect.ALL) {
            if (mark == DataFile.DecimalMark.DETECT
                    || (mark == DataFile.DecimalMark.COMMA) == (dialect.decimal() == ',')) {
                trials.add(of(dialect, sample));
            }
        }
        trials.sort(BEST_FIRST.thenComparing(DialectTrial::grouped));
        DialectTrial best = trials.getFirst();
        if (best.rows == 0) {
            throw noNumbers(sample);
        }
        // Among semicolons a comma is a decimal mark, and a point is one anywhere, unless the numbers show otherwise.
        boolean doubtful = best.dialect.decimal() == ','
                && best.dialect.separator() != ';'
                && trials.stream().anyMatch(other -> other.grouped && BEST_FIRST.compare(best, other) == 0);
        if (doubtful) {
            throw new IOException("its commas, as in 1,550, could mark decimals or thousands. Say which, by adding"
                    + " \"; decimal=comma\" or \"; decimal=point\" to the file's name.");
        }
        return best;
    }

    /** A text has no table at all, as against one with a fault. */
    static final class NoNumbers extends IOException {
        private static final long serialVersionUID = 1;

        NoNumbers(String message) {
            super(message);
        }
    }

    private static IOException noNumbers(String sample) {
        if (sample.isBlank()) {
            return new NoNumbers("it is empty.");
        }

        String last = sample.strip().lines().toList().getLast();
        return new NoNumbers(
                "none of its first " + SAMPLE_LINES + " lines is a row of two or more plain numbers; one reads "
                        + DataFile.quote(last) + ". Put the numbers in columns, and their units in the headings.");
    }

    private static DialectTrial of(Dialect dialect, String sample) throws IOException {
        List<Dialect.Row> rows = new ArrayList<>();
        dialect.split(sample, rows::add);
        rows.removeIf(Dialect.Row::isComment);
        List<BitSet> masks =
                rows.stream().map(row -> numericCells(dialect, row)).toList();
        Map<BitSet, Integer> counts = new LinkedHashMap<>();
        masks.stream().filter(mask -> mask.cardinality() > 1).forEach(mask -> counts.merge(mask, 1, Integer::sum));
        BitSet usual = counts.entrySet().stream()
                .max(Map.Entry.<BitSet, Integer>comparingByValue()
                        .thenComparingInt(entry -> entry.getKey().cardinality()))
                .map(Map.Entry::getKey)
                .orElseGet(BitSet::new);
        int fitting = 0;
        int words = 0;
        boolean grouped = false;
        char grouping = dialect.decimal() == '.' ? ',' : '.';
        for (int k = 0; k < rows.size(); k++) {
            BitSet mask = masks.get(k);
            if (mask.cardinality() > 1 && mask.stream().allMatch(usual::get)) {
                List<String> cells = rows.get(k).cells();
                fitting++;
                words += (int) cells.stream()
                                .filter(cell -> !Dialect.isGap(cell))
                                .count()
                        - mask.cardinality();
                grouped |= mask.stream().anyMatch(column -> cells.get(column).indexOf(grouping) >= 0);
            }
        }
        return new DialectTrial(dialect, usual, fitting, words, grouped);
    }

    private static BitSet numericCells(Dialect dialect, Dialect.Row row) {
        BitSet mask = new BitSet();
        for (int k = 0; k < row.cells().size(); k++) {
            mask.set(k, !Double.isNaN(dialect.number(row.cells().get(k))));
        }
        return mask;
    }
}
