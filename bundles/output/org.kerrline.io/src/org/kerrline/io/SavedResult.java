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
import java.util.Optional;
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
    static final String FIELD = "field.npy";
    static final String DISTANCES = "z.npy";

    /** The summary holds the link, which may have 16 MB. */
    private static final int MAX_SUMMARY_BYTES = 64 << 20;

    /** Opens one of the files of a result. */
    @FunctionalInterface
    private interface Parts {
        InputStream open(String name) throws IOException;
    }

    /** The files by their names. Only a finished run has an output field. The summary comes last. */
    public SequencedMap<String, AtomicFile.Content> parts(Fourier fourier) {
        SequencedMap<String, AtomicFile.Content> parts = new LinkedHashMap<>();
        Grid grid = result.grid();
        if (result.status() == Result.Status.DONE) {
            parts.put(FIELD, out -> Npy.write(result.last().field(), grid, out));
        }
        for (int a = 0; a < grid.rank(); a++) {
            double[] positions = positions(grid, a);
            parts.put(fileOf(grid.axis(a)), out -> Npy.write(positions, out));
        }
        parts.put(
                EVOLUTION,
                out -> Npy.write(result.samples().stream().map(Sample::field).toList(), grid, out));
        parts.put(
                DISTANCES,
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

    /** The files and folders that a result on this grid may have, known before its run. */
    public static List<String> names(Grid grid, Provenance provenance) {
        List<String> names = new ArrayList<>(List.of(FIELD, EVOLUTION, DISTANCES, SUMMARY));
        IntStream.range(0, grid.rank()).forEach(a -> names.add(fileOf(grid.axis(a))));
        if (!provenance.inputs().isEmpty()) {
            names.add(INPUTS + "/");
        }
        return names;
    }

    List<String> partNames() {
        return Stream.concat(
                        names(result.grid(), provenance).stream(),
                        provenance.inputs().values().stream().map(SavedResult::partOf))
                .toList();
    }

    static String fileOf(GridAxis axis) {
        return arrayName(axis) + ".npy";
    }

    /** Takes the place of an earlier result in one step. A folder that has a summary is whole, and from one run. */
    public void writeFolder(Path folder, Fourier fourier) throws IOException {
        FolderKind.RUN.at(folder, Inputs.of(provenance)).replace(parts(fourier));
    }

    /**
     * As NPZ. Fields hardly compress, so no time is spent on trying.
     *
     * @param further arrays by their names, which are no part of the result
     */
    public void writeArchive(OutputStream out, Fourier fourier, Map<String, double[]> further) throws IOException {
        SequencedMap<String, AtomicFile.Content> parts = parts(fourier);
        further.forEach((name, values) -> parts.put(name + ".npy", bytes -> Npy.write(values, bytes)));
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, AtomicFile.Content> part : parts.entrySet()) {
            zip.putNextEntry(new ZipEntry(part.getKey()));
            part.getValue().writeTo(zip);
        }
        zip.finish();
    }

    /** The same as a MAT file. */
    public void writeMat(OutputStream out, Fourier fourier, Map<String, double[]> further) throws IOException {
        MatWriter.write(this, fourier, out, further);
    }

    /** The text of summary.json. */
    public String summary(Fourier fourier) {
        return Summary.text(this, fourier);
    }

    /** Whether a path is meant as a result, and not as a link. */
    public static boolean isNamedBy(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isDirectory(path) || name.equals(SUMMARY) || name.endsWith(".npz");
    }

    /** Nothing for an NPZ file. */
    static Optional<Path> summaryOf(Path path) {
        return Files.isDirectory(path)
                ? Optional.of(path.resolve(SUMMARY))
                : Optional.of(path).filter(file -> file.endsWith(SUMMARY));
    }

    /** A run that replaces the result meanwhile also replaces its summary, which tells that the parts may not belong together. */
    private static SavedResult readFolder(Path path, Path summary) throws IOException {
        Parts parts = name -> {
            if (Files.exists(path) && !Files.exists(summary.resolveSibling(name))) {
                throw lacking(name);
            }
            return Files.newInputStream(summary.resolveSibling(name));
        };
        FileContent before;
        try (InputStream in = parts.open(SUMMARY)) {
            before = FileContent.read(in, MAX_SUMMARY_BYTES);
        }
        SavedResult saved = read(parts);
        if (!before.isIn(summary)) {
            throw new IOException("another run replaced it while it was being read. Try again.");
        }
        return saved;
    }

    /**
     * @param path a folder, its summary, or an NPZ file
     * @throws IOException whose message can follow a colon
     */
    public static SavedResult read(Path path) throws IOException {
        Optional<Path> summary = summaryOf(path);
        if (summary.isPresent()) {
            return readFolder(path, summary.get());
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
                // A damaged header may make an array seem shorter than its entry.
                boolean whole = read() < 0;
                super.close();
                if (!whole || getChecksum().getValue() != entry.getCrc()) {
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
