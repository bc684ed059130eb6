package org.kerrline.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The record in an output folder of which command wrote which file, and with what content. */
record WrittenFiles(List<Entry> entries) {
    static final String NAME = ".kerrline.files";

    private static final String HEADING =
            "# Files that Kerrline wrote here and may replace, format 1: command, size-CRC32, name\n";
    private static final Pattern LINE = Pattern.compile("(\\w+) (\\d+-\\p{XDigit}+) (.+)");

    /** @param name from the folder, with slashes */
    record Entry(String command, String checksum, String name) {}

    /** A line that is damaged, or that leads out of the folder, vouches for nothing. */
    static WrittenFiles read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            return new WrittenFiles(List.of());
        }
        String text = Encodings.decode(Files.readAllBytes(file));
        if (!text.isBlank() && !text.startsWith(HEADING)) {
            throw new OverwriteException(
                    file, "it is no list of files that this Kerrline knows. Delete it, or choose another folder.");
        }
        return new WrittenFiles(text.lines()
                .map(LINE::matcher)
                .filter(line -> line.matches() && OutputFolder.isWithin(line.group(3)))
                .map(line -> new Entry(line.group(1), line.group(2), line.group(3)))
                .toList());
    }

    void write(Path folder) throws IOException {
        if (entries.isEmpty()) {
            Files.deleteIfExists(folder.resolve(NAME));
        } else {
            AtomicFile.write(
                    folder.resolve(NAME),
                    entries.stream()
                            .map(entry -> entry.command + " " + entry.checksum + " " + entry.name + "\n")
                            .distinct()
                            .collect(Collectors.joining("", HEADING, "")));
        }
    }

    WrittenFiles and(List<Entry> more) {
        return new WrittenFiles(Stream.concat(entries.stream(), more.stream()).toList());
    }

    /** It has to tell an edit, not a forgery, and CRC-32 reads a large field at the speed of the disk. */
    static String checksum(Path file) throws IOException {
        CRC32 crc = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            return in.transferTo(OutputStream.nullOutputStream()) + "-" + Long.toHexString(crc.getValue());
        }
    }
}
