package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** Files that NumPy, SciPy and h5py write are read in the product's tests. */
class BinaryTableTest {

    private static final double[] WAVELENGTHS = {1.4, 1.5, 1.6, 1.7};
    private static final double[] AREAS = {70, 78, 85, 93};

    @TempDir
    Path folder;

    private static byte[] npy(List<Long> shape, double... values) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new NpyHeader(">f8", false, shape).write(out);
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * values.length);
        data.asDoubleBuffer().put(values);
        out.write(data.array());
        return out.toByteArray();
    }

    private static Matrix column(double[] values) {
        Matrix matrix = Mat5.newMatrix(values.length, 1);
        IntStream.range(0, values.length).forEach(k -> matrix.setDouble(k, values[k]));
        return matrix;
    }

    private byte[] sample(String format) throws IOException {
        Path file = folder.resolve("sample");
        switch (format) {
            case "npy" ->
                Files.write(
                        file,
                        npy(
                                List.of(2L, 4L),
                                DoubleStream.concat(Arrays.stream(WAVELENGTHS), Arrays.stream(AREAS))
                                        .toArray()));
            case "npz" -> {
                try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                    zip.putNextEntry(new ZipEntry("Aeff_um2.npy"));
                    zip.write(npy(List.of(4L), AREAS));
                    zip.putNextEntry(new ZipEntry("lambda_um.npy"));
                    zip.write(npy(List.of(4L, 1L), WAVELENGTHS));
                }
            }
            case "mat" ->
                Mat5.writeToFile(
                        Mat5.newMatFile()
                                .addArray("note", Mat5.newString("PCF"))
                                .addArray(
                                        "fiber",
                                        Mat5.newStruct()
                                                .set("wl", column(WAVELENGTHS))
                                                .set("Aeff", column(AREAS))),
                        file.toFile());
            case "hdf5" -> {
                try (WritableHdfFile hdf = HdfFile.write(file)) {
                    hdf.putDataset("wavelength", WAVELENGTHS);
                    hdf.putDataset("area", AREAS);
                }
            }
            default ->
                Files.writeString(
                        file, "\"RESLN\",0.1\n# µ\nWavelength (um);\"Area (um2)\"\n1,4;70\n1,5;78\n\n1,6;85\n1,7;93\n");
        }
        return Files.readAllBytes(file);
    }

    private DataFile read(byte[] bytes) throws IOException {
        return DataFile.read(Files.write(folder.resolve("data"), bytes), DataFile.DecimalMark.DETECT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"npy", "npz", "mat", "hdf5", "text"})
    void everyFormatGivesTheSameTable(String format) throws IOException {
        Series series = Layout.of(
                        FileReference.parse("data"), read(sample(format)), Purpose.AREA, OptionalDouble.of(1550e-9))
                .series(Role.AREA);
        assertArrayEquals(new double[] {1.4e-6, 1.5e-6, 1.6e-6, 1.7e-6}, series.x(), 1e-20);
        assertArrayEquals(new double[] {70e-12, 78e-12, 85e-12, 93e-12}, series.y(), 1e-24);
    }

    /** Whatever is done to a file, it is read or refused with a message. Any other exception fails the test. */
    @ParameterizedTest
    @ValueSource(strings = {"npy", "npz", "mat", "hdf5", "text"})
    void aDamagedFileIsReadOrRefused(String format) throws IOException {
        byte[] whole = sample(format);
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(4) == 0 ? random.nextInt(1, whole.length) : whole.length);
            for (int k = random.nextInt(1, 5); k > 0; k--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            }
            try {
                for (Layout layout : Suitability.of(
                                FileReference.parse("data"), read(bytes), OptionalDouble.of(1550e-9))
                        .layouts()) {
                    if (layout.purpose().isOfFiber()) {
                        FiberTables.of(layout, 1550e-9);
                    } else if (layout.purpose() == Purpose.SPECTRUM) {
                        MeasuredSpectrum.of(layout, 1e15, OptionalDouble.empty());
                    }
                }
            } catch (IOException refusal) {
                assertTrue(refusal.getMessage().endsWith("."), "Seed " + seed + ": " + refusal);
                refused++;
            }
        }
        assertTrue(refused > 0);
    }

    @Test
    void anUnknownBinaryFileIsNotTakenForText() {
        byte[] bytes = new byte[100_000];
        new SplittableRandom(1).nextBytes(bytes);
        assertTrue(
                assertThrows(IOException.class, () -> read(bytes)).getMessage().contains("neither text nor"));
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefusedBeforeAnythingIsRead() {
        assertTrue(assertThrows(IOException.class, () -> read(npy(List.of(1L << 40))))
                .getMessage()
                .contains("33554432 numbers"));
    }
}
