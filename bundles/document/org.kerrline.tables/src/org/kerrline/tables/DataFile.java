package org.kerrline.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kerrline.files.Encodings;

/**
 * The numbers in a file, as columns. Those of a MAT or NPZ file may differ in length.
 *
 * @param format how it was read, in a few words
 * @param notes the text above the numbers, where instruments list their settings
 * @param lines for each row of a text its line, from 1; empty for other files
 */
public record DataFile(String format, List<Column> columns, String notes, int[] lines) {

    /** The largest file that is read. */
    public static final long MAX_BYTES = 256L << 20;

    /** The most numbers that are taken from one file. */
    public static final int MAX_NUMBERS = 1 << 25;

    public static final int MAX_COLUMNS = 1024;

    /** A text takes up to so many times its size while it is read. */
    private static final int WORKING_COPIES = 8;

    /** Where the decimal mark of a text is not to be left to detection. */
    public enum DecimalMark {
        DETECT,
        POINT,
        COMMA
    }

    public DataFile {
        columns = List.copyOf(columns);
    }

    /** Reads text, NPY, NPZ or MAT. The first bytes tell which, whatever the file's name. */
    public static DataFile read(Path file, DecimalMark mark) throws IOException {
        byte[] bytes = bytesOf(file);
        String head = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw spreadsheet();
        }
        try {
            if (head.startsWith("\u0093NUMPY")) {
                return NumpyReader.array(bytes);
            } else if (head.startsWith("PK\u0003\u0004")) {
                return NumpyReader.archive(bytes);
            } else if (head.startsWith("MATLAB 7.3 MAT") || head.startsWith("\u0089HDF")) {
                return Hdf5Reader.read(bytes);
            } else if (head.startsWith("MATLAB 5.0 MAT")) {
                return Mat5Reader.read(bytes);
            }
            return TextReader.read(Encodings.decode(bytes), mark);
        } catch (OutOfMemoryError exhausted) {
            throw new IOException("it is damaged, or holds more than fits in the "
                    + megabytes(Runtime.getRuntime().maxMemory()) + " of memory at hand.");
        }
    }

    private static byte[] bytesOf(Path file) throws IOException {
        long size = Files.size(file);
        long memory = Runtime.getRuntime().maxMemory();
        if (size > MAX_BYTES) {
            throw new IOException("it has " + megabytes(size) + ", and the limit is " + megabytes(MAX_BYTES)
                    + ". Save only the part that you need.");
        }
        if (size * WORKING_COPIES > memory) {
            throw new IOException("reading it needs about " + megabytes(size * WORKING_COPIES) + " of memory, and "
                    + megabytes(memory) + " is at hand. Save only the part that you need.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe or a device has no size.
            byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException("it is longer than the limit of " + megabytes(MAX_BYTES) + ".");
            }
            return bytes;
        }
    }

    private static String megabytes(long bytes) {
        return Math.ceilDiv(bytes, 1 << 20) + " MB";
    }

    static IOException spreadsheet() {
        return new IOException("it is a spreadsheet or an archive, with no NumPy array in it. Save the sheet as CSV.");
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
