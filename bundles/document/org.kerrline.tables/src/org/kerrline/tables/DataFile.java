package org.kerrline.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.files.Encodings;

/**
 * The numbers in a file, as columns. Those of a MAT or NPZ file may differ in length.
 *
 * @param format how it was read, in a few words
 * @param notes the text above the numbers, where instruments list their settings
 * @param lines for each row of a text its line, from 1; empty for other files
 * @param fromInstrument whether the headings come from the settings of a known instrument
 * @param omissions the lines that look like data and are not used, each as a sentence that lacks its capital
 * @param unread the variables of a binary file that could not be made into columns
 * @param sheets all the sheets of a workbook or the tables of a text, of which this is the first that has numbers
 */
public record DataFile(
        String format,
        List<Column> columns,
        String notes,
        int[] lines,
        boolean fromInstrument,
        List<String> omissions,
        List<String> unread,
        List<Sheet> sheets) {

    /**
     * One of several tables in a file.
     *
     * @param table nothing if it has no numbers, or a fault
     */
    public record Sheet(String name, Optional<DataFile> table, String fault) {

        /** What chooses it among all: its name, or its number if the name cannot follow that of a file. */
        public String key(List<Sheet> all) {
            return name.contains(";") || name.isBlank() ? Integer.toString(all.indexOf(this) + 1) : name.strip();
        }
    }

    static final int MAX_SHEETS = 256;

    /** The largest file that is read. */
    public static final long MAX_BYTES = 256L << 20;

    /** The most numbers that are taken from one file. */
    public static final int MAX_NUMBERS = 1 << 25;

    public static final int MAX_COLUMNS = 1024;

    /** A text takes up to so many times its size while it is read. */
    private static final int WORKING_COPIES = 8;

    /** Formats that are not read, by their first bytes, each with its remedy. */
    private static final Map<String, String> UNREAD_FORMATS = Map.of(
            "\u00D0\u00CF\u0011\u00E0",
                    "it is an XLS workbook, or one with a password. Save it as XLSX with no password, or as CSV.",
            "Octave-1-", "it is in Octave's own binary format. Save it with save -v7.",
            "\u001F\u008B", "it is compressed with gzip. Unpack it first.",
            "%PDF-", "it is a PDF document. Copy its table into a CSV file.");

    /** Where the decimal mark of a text is not to be left to detection. */
    public enum DecimalMark {
        DETECT,
        POINT,
        COMMA
    }

    public DataFile {
        columns = List.copyOf(columns);
    }

    DataFile(String format, List<Column> columns, String notes, int[] lines, List<String> omissions) {
        this(format, columns, notes, lines, false, omissions, List.of(), List.of());
    }

    /** A file of several tables. */
    static DataFile of(List<Sheet> sheets) throws IOException {
        DataFile first = sheets.stream()
                .flatMap(sheet -> sheet.table.stream())
                .findFirst()
                .orElseThrow(() -> new IOException(sheets.stream()
                        .filter(sheet -> !sheet.fault.isEmpty())
                        .map(sheet -> "in sheet " + quote(sheet.name) + ", " + sheet.fault)
                        .findFirst()
                        .orElse(
                                "none of its sheets has a row of two or more numbers. Put the numbers in columns; if they"
                                        + " are formulas, save the workbook from a program that works them out.")));
        return new DataFile(
                first.format,
                first.columns,
                first.notes,
                first.lines,
                first.fromInstrument,
                first.omissions,
                first.unread,
                List.copyOf(sheets));
    }

    DataFile withFormat(String other) {
        return new DataFile(other, columns, notes, lines, fromInstrument, omissions, unread, sheets);
    }

    /** With the headings, and the notes, that an instrument's settings give. */
    DataFile from(String instrument, List<String> headings, String settings) {
        List<Column> named = IntStream.range(0, columns.size())
                .mapToObj(k -> k < headings.size()
                        ? new Column(headings.get(k), columns.get(k).values())
                        : columns.get(k))
                .toList();
        return new DataFile(instrument + ", " + format, named, settings, lines, true, omissions, unread, sheets);
    }

    /** Reads text, XLSX, NPY, NPZ, MAT or HDF5. The first bytes tell which, whatever the file's name. */
    public static DataFile read(Path file, DecimalMark mark) throws IOException {
        byte[] bytes = bytesOf(file);
        String head = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        requireReadable(head);
        try {
            if (head.startsWith("\u0093NUMPY")) {
                return NumpyReader.array(bytes);
            } else if (head.startsWith("PK\u0003\u0004")) {
                return Archive.read(file, mark);
            } else if (head.startsWith("MATLAB 7.3 MAT") || Hdf5Reader.recognises(bytes)) {
                return Hdf5Reader.read(bytes);
            } else if (head.startsWith("MATLAB 5.0 MAT")) {
                return Mat5Reader.read(bytes);
            } else if (Mat4Reader.recognises(bytes)) {
                return Mat4Reader.read(bytes);
            }
            return TextFormats.read(Encodings.decode(bytes), String.valueOf(file.getFileName()), mark);
        } catch (OutOfMemoryError exhausted) {
            throw new IOException("it is damaged, or holds more than fits in the "
                    + megabytes(Runtime.getRuntime().maxMemory()) + " of memory at hand.");
        }
    }

    /** @param head the first bytes of a file, as Latin-1 */
    static void requireReadable(String head) throws IOException {
        for (Map.Entry<String, String> format : UNREAD_FORMATS.entrySet()) {
            if (head.startsWith(format.getKey())) {
                throw new IOException(format.getValue());
            }
        }
    }

    static byte[] bytesOf(Path file) throws IOException {
        requireWithinLimit("it has ", Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe or a device has no size.
            byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it is longer than the limit of " + megabytes(MAX_BYTES) + ".");
            }
            return bytes;
        }
    }

    /** @param verb begins the message, and is followed by the size */
    static void requireWithinLimit(String verb, long size) throws IOException {
        long memory = Runtime.getRuntime().maxMemory();
        if (size > MAX_BYTES) {
            throw new IOException(verb + megabytes(size) + ", and the limit is " + megabytes(MAX_BYTES)
                    + ". Save only the part that you need.");
        }
        if (size * WORKING_COPIES > memory) {
            throw new IOException("reading it needs about " + megabytes(size * WORKING_COPIES) + " of memory, and "
                    + megabytes(memory) + " is at hand. Save only the part that you need.");
        }
    }

    private static String megabytes(long bytes) {
        return Math.ceilDiv(bytes, 1 << 20) + " MB";
    }

    static IOException tooManySheets() {
        return new IOException("it holds more than " + MAX_SHEETS
                + " sheets or tables, which is the limit. Save only those that you need.");
    }

    /** A sentence, after a space, that names the variables that were not read; empty if all were. */
    public String passedOver() {
        return unread.isEmpty()
                ? ""
                : " Not read as columns: "
                        + unread.stream().limit(12).map(DataFile::quote).collect(Collectors.joining(", ")) + ".";
    }

    static IOException tooManyNumbers() {
        return new IOException("it holds more than " + MAX_NUMBERS + " numbers or " + MAX_COLUMNS
                + " columns, which are the limits. Save only the part that you need.");
    }

    public int rows() {
        return columns.stream().mapToInt(column -> column.values().length).max().orElse(0);
    }

    /** "line 12" or "row 3". */
    String place(int row) {
        return lines.length > 0 ? "line " + lines[row] : "row " + (row + 1);
    }

    /** "column 2", with its heading if it has one. */
    public String describe(int column) {
        String heading = columns.get(column).heading();
        return "column " + (column + 1) + (heading.isEmpty() ? "" : " " + quote(heading));
    }

    /** Users' text for a message: short, and on one line. */
    static String quote(String text) {
        String start = text.length() > 50 ? text.substring(0, 50) + "…" : text;
        return "\"" + start.replaceAll("\\p{Cntrl}", " ") + "\"";
    }
}
