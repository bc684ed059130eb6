package org.kerrline.tables;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens a ZIP archive, which is a workbook or NumPy's. Its directory is used, since a streamed entry has its size only there. */
final class Archive {

    private static final int MAX_ENTRIES = 10_000;

    private Archive() {}

    static DataFile read(Path file, DataFile.DecimalMark mark) throws IOException {
        String format = "XLSX or NPZ";
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MAX_ENTRIES) {
                throw new IOException("it has " + zip.size() + " entries, and the limit is " + MAX_ENTRIES
                        + ". Save only the part that you need.");
            }
            if (entries(zip).anyMatch(entry -> entry.getName().endsWith(NumpyReader.SUFFIX))) {
                format = "NPZ";
                return NumpyReader.archive(zip);
            }
            if (isWorkbook(zip)) {
                format = "XLSX";
                requireSound(zip);
                return WorkbookReader.read(file, mark);
            }
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw ArrayColumns.damaged(format);
        }
        throw new IOException(
                "it is an archive with neither an XLSX workbook nor a NumPy array in it. Unpack it, or save a"
                        + " spreadsheet as XLSX or CSV.");
    }

    private static boolean isWorkbook(ZipFile zip) {
        return entries(zip).anyMatch(entry -> entry.getName().matches("(?i)xl/workbook\\d*\\.xml"));
    }

    static void requireWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MAX_ENTRIES || !isWorkbook(zip)) {
                throw new IOException("it is an archive, and no XLSX workbook. Save the table as XLSX or CSV.");
            }
            requireSound(zip);
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw ArrayColumns.damaged("XLSX");
        }
    }

    /** A few compressed bytes can unpack to any size. So the sizes must be within the limit, and each entry must keep to its own. */
    private static void requireSound(ZipFile zip) throws IOException {
        DataFile.requireWithinLimit("unpacked it has ", (long)
                entries(zip).mapToDouble(ZipEntry::getSize).sum());
        for (ZipEntry entry : entries(zip).toList()) {
            try (CheckedInputStream in = open(zip, entry)) {
                in.skipNBytes(entry.getSize());
                requireEnded(in, entry);
            }
        }
    }

    static Stream<ZipEntry> entries(ZipFile zip) {
        return zip.stream().map(ZipEntry.class::cast);
    }

    static CheckedInputStream open(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    }

    /** Checks an entry that should have been read to its end. */
    static void requireEnded(CheckedInputStream in, ZipEntry entry) throws IOException {
        if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
        }
    }
}
