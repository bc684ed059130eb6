package org.kerrline.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text parts its cells and writes its numbers.
 *
 * @param separator a space stands for any run of blanks
 */
record Dialect(char separator, char decimal) {

    /** Those that are tried, the likeliest first. */
    static final List<Dialect> ALL = List.of(
            new Dialect('\t', '.'),
            new Dialect('\t', ','),
            new Dialect(';', ','),
            new Dialect(';', '.'),
            new Dialect(',', '.'),
            new Dialect(',', ','),
            new Dialect('|', '.'),
            new Dialect('|', ','),
            new Dialect(' ', '.'),
            new Dialect(' ', ','));

    private static final int LONGEST_NUMBER = 80;
    private static final Pattern BLANKS = Pattern.compile("[ \\t]++");
    private static final Pattern PADDING =
            Pattern.compile("^[\\h\\v\\p{Cntrl}\\p{Cf}]++|(?<![\\h\\v\\p{Cntrl}\\p{Cf}])[\\h\\v\\p{Cntrl}\\p{Cf}]++$");
    private static final Pattern WITH_POINT = number("\\.", ",");
    private static final Pattern WITH_COMMA = number(",", "\\.");
    private static final String UNSIGNED = "[\\d.,]++(?:[eE][+-]?\\d++)?";

    /** As COMSOL, MATLAB and NumPy write it: "1.44-2e-9i", "1.44 + 2e-9i" or "(1.44+2e-9j)". */
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?([+-]?" + UNSIGNED + ") ?([+-]) ?(" + UNSIGNED + ")\\*?[ij]\\)?");

    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=\\d) ([+-]) (?=" + UNSIGNED + "[ij])");
    private static final Pattern COMMENT = Pattern.compile("#|%|//|!");
    private static final Pattern GAP = Pattern.compile(
            "(?i)|[-–—?.*]{1,3}|[+-]?(nan(\\(\\w*\\))?|inf(inity)?|∞|1[.,]#\\w+)|n[./]?a\\.?|null|none|missing|#[\\p{L}/0]+[!?]?");

    /**
     * One line, or more if a quoted cell runs on.
     *
     * @param text the line as it stands if blanks part its cells, and else its first cell
     */
    record Row(int line, List<String> cells, String text) {

        boolean isComment() {
            return COMMENT.matcher(cells.getFirst()).lookingAt() && !isGap(cells.getFirst())
                    || cells.getFirst().equals("#");
        }
    }

    /** Takes the rows of a text in turn. */
    @FunctionalInterface
    interface Visitor {
        void visit(Row row) throws IOException;
    }

    private static Pattern number(String mark, String grouping) {
        String whole = "(?:[1-9]\\d{0,2}(?:[" + grouping + "'’\\h]\\d{3})++|\\d++)";
        return Pattern.compile(
                "[+\\-−]?(?:" + whole + "(?:" + mark + "\\d*+)?|" + mark + "\\d++)(?:[eEdD][+\\-−]?\\d++)?");
    }

    /** Skips the rows that hold nothing. */
    void split(String text, Visitor visitor) throws IOException {
        if (separator == ' ') {
            int line = 0;
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                String whole = lines.next();
                String plain = trim(whole.replace("\"", ""));
                if (plain.indexOf('i') > 0 || plain.indexOf('j') > 0) {
                    plain = SPACED_SIGN.matcher(plain).replaceAll("$1");
                }
                visit(++line, List.of(BLANKS.split(plain, DataFile.MAX_COLUMNS + 1)), whole, visitor);
            }
            return;
        }
        try (CsvReader<CsvRecord> records =
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
            for (CsvRecord record : records) {
                visit((int) record.getStartingLineNumber(), record.getFields(), record.getField(0), visitor);
            }
        } catch (CsvParseException endless) {
            throw new IOException("it has a line far too long for a table, or a quotation mark that is never closed.");
        }
    }

    private static void visit(int line, List<String> raw, String text, Visitor visitor) throws IOException {
        List<String> cells = new ArrayList<>(raw.size());
        raw.forEach(cell -> cells.add(unquote(trim(cell))));
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        if (!cells.isEmpty()) {
            visitor.visit(new Row(line, cells, text));
        }
    }

    private static String trim(String cell) {
        boolean plain = cell.isEmpty() || isVisible(cell.charAt(0)) && isVisible(cell.charAt(cell.length() - 1));
        return plain ? cell : PADDING.matcher(cell).replaceAll("");
    }

    private static boolean isVisible(char c) {
        return c > ' ' && c <= '~';
    }

    /** Quotation marks that followed a blank, or single ones, are still there. */
    private static String unquote(String cell) {
        boolean quoted = cell.length() > 1
                && (cell.startsWith("\"") && cell.endsWith("\"") || cell.startsWith("'") && cell.endsWith("'"));
        return quoted ? trim(cell.substring(1, cell.length() - 1)) : cell;
    }

    /** NaN unless the cell is a finite number, perhaps with a comment after it. Of a complex number it is the real part. */
    double number(String cell) {
        double real = real(cell);
        return Double.isNaN(real)
                ? complex(cell).map(parts -> real(parts.group(1))).orElse(Double.NaN)
                : real;
    }

    /** Nothing unless the cell is a complex number. */
    Optional<Double> imaginary(String cell) {
        return complex(cell).map(parts -> real(parts.group(2) + parts.group(3)));
    }

    private Optional<Matcher> complex(String cell) {
        boolean possible =
                cell.length() < LONGEST_NUMBER && (cell.endsWith("i") || cell.endsWith("j") || cell.endsWith("j)"));
        return possible
                ? Optional.of(COMPLEX.matcher(cell))
                        .filter(parts -> parts.matches() && !Double.isNaN(real(parts.group(3))))
                : Optional.empty();
    }

    private double real(String cell) {
        int comment = cell.indexOf(" #");
        String text = comment < 0 ? cell : cell.substring(0, comment).strip();
        if (text.length() > LONGEST_NUMBER
                || !(decimal == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == decimal) {
                plain.append('.');
            } else if (c == '−' || c == '-') {
                plain.append('-');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(Character.isDigit(c) ? c : 'e');
            }
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether a cell says, in one of the usual ways, that it has no value. */
    static boolean isGap(String cell) {
        return cell.length() < LONGEST_NUMBER && GAP.matcher(cell).matches();
    }

    String describe() {
        String parts = switch (separator) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case '|' -> "bars";
            default -> "spaces";
        };
        return "text with " + parts + (decimal == ',' ? " and decimal commas" : "");
    }
}
