package org.kerrline.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.Encodings;
import org.kerrline.files.FileContent;
import org.kerrline.results.Provenance;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tables.DataFile;

/**
 * A result with the record of how it was made. It is kept as NumPy arrays, copies of the files that its link reads, and a JSON
 * summary, either in a folder or in one NPZ file, and can be read back from both.
 */
public record SavedResult(Result result, Provenance provenance) {

    static final String SUMMARY = "summary.json";
    static final String EVOLUTION = "evolution.npy";

    static final String INPUTS = "inputs";
    static final String DIGEST = "[0-9a-f]{64}";
    private static final String FIELD = "field.npy";

    /** The summary holds the link, which may have 16 MB. */
    private static final int MAX_SUMMARY_BYTES = 64 << 20;

    /** Opens one of the files of a result. */
    @FunctionalInterface
    private interface Parts {
        InputStream open(String name) throws IOException;
    }

    /** Only a finished run has an output field. The summary comes last. */
    private SequencedMap<String, AtomicFile.Content> parts(Fourier fourier) {
        SequencedMap<String, AtomicFile.Content> parts = new LinkedHashMap<>();
        Grid grid = result.grid();
        if (result.status() == Result.Status.DONE) {
            parts.put(FIELD, out -> Npy.write(result.last().field(), grid, out));
        }
        for (int a = 0; a < grid.rank(); a++) {
            double[] positions = positions(grid, a);
            parts.put(arrayName(grid.axis(a)) + ".npy", out -> Npy.write(positions, out));
        }
        parts.put(
                EVOLUTION,
                out -> Npy.write(result.samples().stream().map(Sample::field).toList(), grid, out));
        parts.put(
                "z.npy",
                out -> Npy.write(
                        result.samples().stream().mapToDouble(Sample::z).toArray(), out));
        provenance.inputs().values().forEach(content -> parts.put(partOf(content), content::writeTo));
        parts.put(SUMMARY, out -> out.write(Summary.text(this, fourier).getBytes(StandardCharsets.UTF_8)));
        return parts;
    }

    /** An input goes by its content, so that it can never replace a file of the user's. */
    static String partOf(FileContent input) {
        return INPUTS + "/" + input.digest();
    }

    /** What the positions along an axis are called in files. */
    static String arrayName(GridAxis axis) {
        return axis.isTime() ? "time" : axis.name();
    }

    static double[] positions(Grid grid, int axis) {
        return IntStream.range(0, grid.axis(axis).points())
                .mapToDouble(k -> grid.coordinate(k * grid.stride(axis), axis))
                .toArray();
    }

    /**
     * Nothing of an earlier result is touched until all of this one is on the disk. Then its summary goes first and the new one
     * comes last, so a folder that has a summary is whole and from one run.
     */
    public void writeFolder(Path folder, Fourier fourier) throws IOException {
        Files.createDirectories(provenance.inputs().isEmpty() ? folder : folder.resolve(INPUTS));
        SequencedMap<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        parts(fourier).forEach((name, content) -> files.put(folder.resolve(name), content));
        Stream<Path> leftOver = optionalParts(folder).stream().filter(file -> !files.containsKey(file));
        AtomicFile.writeAll(
                files,
                Stream.concat(Stream.of(folder.resolve(SUMMARY)), leftOver).toList());
    }

    /** What an earlier result may have put into a folder, and this one may lack. */
    private static List<Path> optionalParts(Path folder) throws IOException {
        List<Path> parts = new ArrayList<>(List.of(folder.resolve(FIELD)));
        if (Files.isDirectory(folder.resolve(INPUTS))) {
            try (Stream<Path> inputs = Files.list(folder.resolve(INPUTS))) {
                inputs.filter(file -> String.valueOf(file.getFileName()).matches(DIGEST))
                        .forEach(parts::add);
            }
        }
        return parts;
    }

    /** As NPZ. Fields hardly compress, so no time is spent on trying. */
    void writeArchive(OutputStream out, Fourier fourier) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, AtomicFile.Content> part : parts(fourier).entrySet()) {
            zip.putNextEntry(new ZipEntry(part.getKey()));
            part.getValue().writeTo(zip);
        }
        zip.finish();
    }

    /** Whether a path is meant as a result, and not as a link. */
    public static boolean isNamedBy(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isDirectory(path) || name.equals(SUMMARY) || name.endsWith(".npz");
    }

    /**
     * @param path a folder, its summary, or an NPZ file
     * @throws IOException whose message can follow a colon
     */
    public static SavedResult read(Path path) throws IOException {
        if (Files.isDirectory(path) || path.endsWith(SUMMARY)) {
            Path summary = Files.isDirectory(path) ? path.resolve(SUMMARY) : path;
            return read(name -> {
                if (Files.exists(path) && !Files.exists(summary.resolveSibling(name))) {
                    throw lacking(name);
                }
                return Files.newInputStream(summary.resolveSibling(name));
            });
        }
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return read(name -> {
                ZipEntry entry = zip.getEntry(name);
                if (entry == null) {
                    throw lacking(name);
                }
                return checked(zip.getInputStream(entry), entry);
            });
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw new IOException("it is not a whole NPZ file. Write or copy it again.");
        }
    }

    /** A ZipFile does not compare checksums by itself. */
    private static InputStream checked(InputStream in, ZipEntry entry) {
        return new CheckedInputStream(in, new CRC32()) {
            @Override
            public void close() throws IOException {
                boolean whole = read() < 0;
                super.close();
                if (whole && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Wrong checksum");
                }
            }
        };
    }

    private static IOException lacking(String name) {
        return new IOException("it has no " + name + ", so it is not a whole result that Kerrline saved.");
    }

    private static SavedResult read(Parts parts) throws IOException {
        SummaryReader summary;
        try (InputStream in = parts.open(SUMMARY)) {
            summary = new SummaryReader(Encodings.decode(in.readNBytes(MAX_SUMMARY_BYTES)));
        }
        SortedMap<String, FileContent> inputs = new TreeMap<>();
        for (Map.Entry<String, String> input : summary.inputs().entrySet()) {
            try (InputStream in = parts.open(input.getValue())) {
                FileContent content = FileContent.read(in, DataFile.MAX_BYTES);
                if (!partOf(content).equals(input.getValue())) {
                    throw new IOException("its copy of \"" + input.getKey()
                            + "\" is damaged. Copy the result again, or run the link again.");
                }
                inputs.put(input.getKey(), content);
            }
        }
        try (InputStream in = parts.open(EVOLUTION)) {
            return summary.with(Npy.readFields(in, summary.samples(), summary.grid()), inputs);
        }
    }
}
