package org.kerrline.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.Encodings;

/**
 * A table with a row for each thing, and columns of words and numbers that are known by their headings. It comes from a text, a
 * workbook or the clipboard. Messages are in words that can follow a colon.
 *
 * @param notes whole sentences on what was passed over
 */
public record RecordTable(List<Entry> entries, List<String> notes) {
    /** Far more than {@link #MOST_ROWS} rows take. */
    private static final int MOST_CHARACTERS = 4 << 20;

    private static final int MOST_ROWS = 5000;

    /** A number, and whatever follows it. */
    private static final Pattern NUMBER =
            Pattern.compile("[$€£¥]?\\h*([-+−]?[\\d.,](?:[\\d.,'’]|\\h(?=\\d{3}\\b))*+(?:[eE][-+−]?\\d+)?)\\h*(.*)");

    /**
     * One thing.
     *
     * @param row as a spreadsheet counts it
     * @param texts by the keys of the columns, as a link would write them: a number has a decimal point and its unit. None is empty.
     */
    public record Entry(int row, SequencedMap<String, String> texts) {
        public String text(String key) {
            return texts.getOrDefault(key, "");
        }

        /** @param sentences the cause and the remedy */
        public IOException fault(String sentences) {
            return new IOException("row " + row + ": " + sentences);
        }
    }

    /** @param link what the file's name is relative to */
    public static RecordTable read(FileReference reference, Path link, List<RecordColumn> declared) throws IOException {
        if (reference.isInline()) {
            return of(
                    choose(Map.of("", reference.inlineText()), reference, declared), declared, reference.decimalMark());
        }
        Path file = reference.resolve(link);
        byte[] bytes = DataFile.bytesOf(file);
        RecordTable table = of(choose(sheets(file, bytes), reference, declared), declared, reference.decimalMark());
        boolean guessed = !isWorkbook(bytes)
                && Encodings.unicode(bytes).isEmpty()
                && table.entries.stream()
                        .flatMap(entry -> entry.texts.values().stream())
                        .anyMatch(text -> text.matches(".*[^\\p{ASCII}µ²].*"));
        String guess = "It is not in Unicode, and is read as Western text. If its names look wrong, save it as UTF-8.";
        return guessed
                ? new RecordTable(
                        table.entries,
                        Stream.concat(Stream.of(guess), table.notes.stream()).toList())
                : table;
    }

    private static Map<String, String> sheets(Path file, byte[] bytes) throws IOException {
        DataFile.requireReadable(head(bytes));
        return isWorkbook(bytes) ? WorkbookReader.sheets(file) : Map.of("", Encodings.decode(bytes));
    }

    private static boolean isWorkbook(byte[] bytes) {
        return head(bytes).startsWith("PK\u0003\u0004");
    }

    private static String head(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    }

    /** Whether a file has the headings of all the columns that are needed, whatever its rows hold. */
    public static boolean isIn(Path file, List<RecordColumn> declared) {
        try {
            choose(sheets(file, DataFile.bytesOf(file)), FileReference.parse(""), declared)
                    .requireWhole(declared);
            return true;
        } catch (IOException somethingElse) {
            return false;
        }
    }

    /** From the clipboard. */
    public static RecordTable parse(String text, List<RecordColumn> declared) throws IOException {
        return of(choose(Map.of("", text), FileReference.parse(""), declared), declared, DataFile.DecimalMark.DETECT);
    }

    /** The sheet that is named, or else the only one with all the columns that are needed. */
    private static RecordHeadings choose(
            Map<String, String> sheets, FileReference reference, List<RecordColumn> declared) throws IOException {
        Optional<String> named = reference.option(FileReference.SHEET);
        if (named.isPresent()
                && sheets.keySet().stream().noneMatch(name -> name.strip().equalsIgnoreCase(named.get()))) {
            throw new IOException("it has no sheet " + DataFile.quote(named.get()) + ". Check the name.");
        }
        SequencedMap<String, RecordHeadings> headed = new LinkedHashMap<>();
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            if (sheet.getValue().length() > MOST_CHARACTERS && sheets.size() == 1) {
                throw tooLong();
            }
            if (sheet.getValue().length() <= MOST_CHARACTERS
                    && named.map(sheet.getKey().strip()::equalsIgnoreCase).orElse(true)) {
                RecordHeadings.in(sheet.getValue(), declared).ifPresent(found -> headed.put(sheet.getKey(), found));
            }
        }
        List<RecordColumn> needed =
                declared.stream().filter(RecordColumn::required).toList();
        List<String> whole = headed.entrySet().stream()
                .filter(sheet -> sheet.getValue().columns().values().containsAll(needed))
                .map(Map.Entry::getKey)
                .toList();
        if (whole.size() > 1) {
            throw new IOException("the sheets " + DataFile.quote(whole.get(0)) + " and " + DataFile.quote(whole.get(1))
                    + " both suit. Name one after the file, as in \""
                    + reference.with(FileReference.SHEET, whole.getFirst()) + "\".");
        }
        if (headed.isEmpty()) {
            throw new IOException("no row has its headings. Begin it with \""
                    + needed.stream().map(RecordColumn::heading).collect(Collectors.joining(",")) + "\".");
        }
        return headed.getOrDefault(
                whole.isEmpty() ? headed.firstEntry().getKey() : whole.getFirst(),
                headed.firstEntry().getValue());
    }

    private static IOException tooLong() {
        return new IOException(
                "it is longer than the limit of " + MOST_ROWS + " rows. Save only the part that you need.");
    }

    private static RecordTable of(RecordHeadings headings, List<RecordColumn> declared, DataFile.DecimalMark mark)
            throws IOException {
        headings.requireWhole(declared);
        List<Dialect.Row> rows = headings.data();
        if (rows.size() > MOST_ROWS) {
            throw tooLong();
        }
        Dialect dialect = new Dialect(headings.separator(), decimalMark(headings, mark));
        List<Entry> entries = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (!headings.unused().isEmpty()) {
            notes.add("These columns are not used: "
                    + headings.unused().stream().limit(12).map(DataFile::quote).collect(Collectors.joining(", "))
                    + ".");
        }
        for (Dialect.Row row : rows) {
            List<String> filled =
                    row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            if (filled.size() < 2 || filled.getFirst().matches("(?i)(grand )?(total|sum):?")) {
                notes.add("Row " + row.line() + ", " + DataFile.quote(filled.getFirst()) + ", is passed over.");
            } else {
                entries.add(entry(row, headings, dialect));
            }
        }
        if (entries.isEmpty()) {
            throw new IOException("it has no row below its headings. Add some.");
        }
        return new RecordTable(List.copyOf(entries), List.copyOf(notes));
    }

    /** A mark before exactly three digits may part thousands, so the other numbers decide. Among semicolons a comma marks decimals. */
    private static char decimalMark(RecordHeadings headings, DataFile.DecimalMark mark) throws IOException {
        if (mark != DataFile.DecimalMark.DETECT) {
            return mark == DataFile.DecimalMark.COMMA ? ',' : '.';
        }
        List<String> numbers = headings.data().stream()
                .flatMap(row -> headings.columns().entrySet().stream()
                        .filter(column -> column.getValue().isNumeric())
                        .map(column -> NUMBER.matcher(RecordHeadings.cell(row, column.getKey()))))
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .toList();
        Dialect point = new Dialect(headings.separator(), '.');
        Dialect comma = new Dialect(headings.separator(), ',');
        long lead = numbers.stream()
                .mapToLong(number ->
                        (Double.isNaN(point.number(number)) ? 0 : 1) - (Double.isNaN(comma.number(number)) ? 0 : 1))
                .sum();
        if (lead != 0 || numbers.stream().noneMatch(number -> number.contains(","))) {
            return lead < 0 ? ',' : '.';
        }
        if (headings.separator() != ';') {
            throw new IOException("its commas, as in 1,550, could mark decimals or thousands. Say which, by adding"
                    + " \"; decimal=comma\" or \"; decimal=point\" to the file's name.");
        }
        return ',';
    }

    private static Entry entry(Dialect.Row row, RecordHeadings headings, Dialect dialect) throws IOException {
        Entry entry = new Entry(row.line(), new LinkedHashMap<>());
        if (headings.separator() == ','
                && row.cells().size() > headings.row().cells().size()) {
            throw entry.fault(
                    "It has more cells than there are headings. Put a cell that holds a comma in quotation marks.");
        }
        for (Map.Entry<Integer, RecordColumn> place : headings.columns().entrySet()) {
            RecordColumn column = place.getValue();
            String cell = RecordHeadings.cell(row, place.getKey());
            boolean blank = cell.isEmpty()
                    || (column.isNumeric() || !column.required())
                            && Dialect.isGap(cell)
                            && !cell.matches("(?i)#.*|[-+]?inf.*");
            if (!blank) {
                entry.texts.put(
                        column.key(),
                        column.isNumeric()
                                ? quantity(cell, column, headings.unit(place.getKey()), dialect, entry)
                                : cell);
            } else if (column.required()) {
                throw entry.fault("The cell under \"" + column.label() + "\" is empty. Fill it in.");
            }
        }
        return entry;
    }

    /** A unit in the cell goes before that of the heading. A plain number may have any, such as a currency. */
    private static String quantity(String cell, RecordColumn column, String headed, Dialect dialect, Entry entry)
            throws IOException {
        Matcher parts = NUMBER.matcher(cell);
        double number = parts.matches() ? dialect.number(parts.group(1)) : Double.NaN;
        String what = DataFile.quote(cell) + " under \"" + column.label() + "\"";
        if (Double.isNaN(number) || !column.isQuantity() && !parts.group(2).matches("[$€£¥]?|[A-Z]{3}")) {
            throw entry.fault(what + " is not a number like the others. Mend it.");
        }
        if (!column.isQuantity()) {
            return Quantity.format(number, 12);
        }
        String unit = parts.group(2).isEmpty() ? headed : parts.group(2);
        return Quantity.format(number, 12) + " "
                + column.spelled(unit)
                        .orElseThrow(() -> entry.fault(what
                                + (unit.isEmpty() ? " has no unit" : " cannot be in " + DataFile.quote(unit))
                                + ". Head the column \"" + column.heading() + "\", or with the unit that it is in."));
    }
}
