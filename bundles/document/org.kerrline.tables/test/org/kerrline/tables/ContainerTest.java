package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Struct;

/** Workbooks and files of several variables. Each holds areas of 70 to 93 µm² at 1400 to 1700 nm. */
class ContainerTest {

    private static final double[] WAVELENGTHS = {1400, 1500, 1600, 1700};
    private static final double[] AREAS = {70, 78, 85, 93};
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /**
     * Written by h5py and packed with gzip. After a user block of 1024 bytes it has the areas as references into #refs#, as in
     * MATLAB's arrays of structs; the wavelengths as uint64 under "value", as Octave has them; and Booleans, long doubles and
     * a dataset that was never written.
     */
    private static final String ODD_HDF5 = """
            H4sIABFCJ2sC/+1ZMW/TQBS+c+zglCBcCSgUBYIqVRlL6cDWi1RXHhANhIpuTRB2GymNqjRpO3osW0dGhg78DMb+BAaGjoyMbMHO
            vWfljtgJVWkMuW95efbznd+77z7fXQhRUFCYVnxw1tZvzczP9B3TJDqx+A2dmx7AWhR9fL4GloI9AftZw+u0f+8+XJ+F9uW4N69t
            O4zuScB+LgxumRqyqYRjlyuh3UIf7Lkmxi20Xe9ggRCv8c5tB/5R/dBtuq2dzu52ay/wu62jdqPTcVsQ7zXrOwdhXOO9O8hjiyTz
            18lwf9cYj78/+QwjRTWUir8BSqiXhhhXXwL7FOwy2Geizi6N2W/15cYaJVligl/MiO3IPEbel26IcRXw93PcPofrPx4n9495XjxK
            jsP59XVe7Jc8hPcuSPr/5HrHL04H5LqM0gEfGjDVlFA6MMCn05wYV3Y9b7u7t0yk9RW7NH8N3gZFn89MqlGh/TibCd40/D1bXAXu
            MrJyk6z0QD+M4Gp4X9N4gyZklqEsP5zxxxMdB66LevRW33PJ8aiL7M54Ola5mxyH64Davf+A1P4rTku/yi3bBPuWYV2xblgXzPsY
            vjvfcH2f5fYsG+kuUtDvrYq9SpPhi+T7VG0WFBQUFBQU/tK+aFLrSieV68rJ1aOi6iHUY+ufrIcu5a//Vg+e7xxkFp9/LS/uNBAn
            qdIPvg+j0SjtzylNvRpecR5QKvJKj3hk9UOtaIawEfPJj+HTaUrrMfy8Tj5PHHVe97EwXEUUpgPyeV10DlQQ4w7rza47oNPOFevi
            +QM1Fteji5ddb6BypPt7++f1KHEd1fgjlomPmmS9/KJq9zV008ZFSnx9PuXFltO6HhuTH2QD/wEi7DZheDYZn/8Z5M9SzY9fbg4e
            KhAmAAA=
            """;

    @TempDir
    Path folder;

    private Readings files() {
        return new Readings(folder);
    }

    private String write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("data"), bytes).toString();
    }

    private void assertAreas(String file) throws IOException {
        Series series = files().layout(file, Purpose.AREA).series(Role.AREA);
        assertArrayEquals(Arrays.stream(WAVELENGTHS).map(nm -> 1e-9 * nm).toArray(), series.x(), 1e-18);
        assertArrayEquals(Arrays.stream(AREAS).map(area -> 1e-12 * area).toArray(), series.y(), 1e-22);
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return out.toByteArray();
    }

    /** Each sheet is its name and its rows, parted by slashes. They begin in cell B3. */
    private static byte[] workbook(String... sheets) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int k = 1; k <= sheets.length; k++) {
            String[] rows = sheets[k - 1].split(" / ");
            names.append("<sheet name='" + rows[0] + "' sheetId='" + k + "' r:id='r" + k + "'/>");
            relations.append("<Relationship Id='r" + k + "' Type='" + RELATION + "/worksheet' Target='worksheets/" + k
                    + ".xml'/>");
            String cells = IntStream.range(1, rows.length)
                    .mapToObj(row -> row(row + 2, rows[row].split(",")))
                    .collect(Collectors.joining());
            parts.put(
                    "xl/worksheets/" + k + ".xml", utf8("<worksheet><sheetData>" + cells + "</sheetData></worksheet>"));
        }
        parts.put(
                "[Content_Types].xml",
                utf8(
                        "<Types><Override PartName='/xl/workbook.xml'"
                                + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"));
        parts.put(
                "xl/workbook.xml",
                utf8("<workbook xmlns:r='" + RELATION + "'><sheets>" + names + "</sheets></workbook>"));
        parts.put("xl/_rels/workbook.xml.rels", utf8("<Relationships>" + relations + "</Relationships>"));
        return zip(parts);
    }

    private static String row(int number, String[] cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(k -> "<c r='" + (char) ('B' + k) + number
                        + (cells[k].matches("\\d+")
                                ? "'><f>0+" + cells[k] + "</f><v>" + cells[k] + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cells[k] + "</t></is></c>"))
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void theSheetThatSuitsIsTakenAndTwoAreAQuestion() throws IOException {
        String areas = " / Wavelength (nm),Aeff (µm²) / 1400,70 / 1500,78 / 1600,85 / 1700,93";
        assertAreas(write(workbook("Notes / Drawn in May", "Loss / nm,dB/km / 1400,1 / 1500,2", "Mode" + areas)));
        String two = write(workbook("Old" + areas.replace("78", "99"), "New fiber" + areas));
        assertContains("\"Old\" or \"New fiber\"", files().refusal(two, Purpose.AREA));
        assertAreas(two + "; sheet=new fiber");
        assertAreas(two + "; sheet=2");
        assertContains("it has no sheet \"Newer\"", files().refusal(two + "; sheet=Newer", Purpose.AREA));
        String mistyped = write(workbook("Old" + areas, "New" + areas.replace("78", "7B")));
        assertContains("in sheet \"New\", on line 5, \"7B\"", files().refusal(mistyped, Purpose.AREA));
    }

    @Test
    void aWorkbookCannotUnpackPastTheLimitNorPastWhatItClaims() throws IOException {
        byte[] bytes = zip(Map.of("xl/workbook.xml", new byte[100_000]));
        int size = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002") + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 1 << 30);
        assertContains("unpacked it has 1024 MB, and the limit is 256 MB", files().refusal(write(bytes), Purpose.AREA));
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 100);
        assertContains("damaged or incomplete XLSX", files().refusal(write(bytes), Purpose.AREA));
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() throws IOException {
        byte[] whole = workbook("A / nm,Aeff (um2) / 1400,70 / 1500,78 / 1600,85 / 1700,93");
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertAreas(write(bytes));
            } catch (IOException refusal) {
                assertTrue(String.valueOf(refusal.getMessage()).endsWith("."), refusal.toString());
            }
        }
    }

    private static byte[] npy(String type, double... values) throws IOException {
        String header = "{'descr': " + type + ", 'fortran_order': False, 'shape': (4,), }\n";
        ByteBuffer data = ByteBuffer.allocate(10 + header.length() + Double.BYTES * values.length);
        data.put(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(StandardCharsets.ISO_8859_1));
        data.asDoubleBuffer().put(values);
        return data.array();
    }

    @Test
    void recordsAreColumnsUnlessThereArePlainArrays() throws IOException {
        byte[] records = npy(
                "[('wl_nm', '>f8'), ('tag', '<U2'), ('area_um2', '>f8')]",
                1400,
                0,
                70,
                1500,
                0,
                78,
                1600,
                0,
                85,
                1700,
                0,
                93);
        assertAreas(write(records));
        String file = write(zip(Map.of(
                "wl_nm.npy",
                npy("'>f8'", WAVELENGTHS),
                "area_um2.npy",
                npy("'>f8'", AREAS),
                "log.npy",
                records,
                "loss.npy",
                npy("'|O'"))));
        assertAreas(file);
        assertContains("\"loss\"", files().refusal(file, Purpose.LOSS));
    }

    @Test
    void oddDatasetsDoNotSpoilAnHdf5File() throws IOException {
        try (InputStream in = new GZIPInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(ODD_HDF5)))) {
            assertAreas(write(in.readAllBytes()));
        }
    }

    @Test
    void anArrayOfStructsIsATableAndAnOddVariableIsPassedOver() throws IOException {
        Struct records = Mat5.newStruct(1, AREAS.length);
        for (int k = 0; k < AREAS.length; k++) {
            records.set("wl_nm", k, Mat5.newScalar(WAVELENGTHS[k])).set("area_um2", k, Mat5.newScalar(AREAS[k]));
        }
        Path file = folder.resolve("a.mat");
        Mat5.writeToFile(Mat5.newMatFile().addArray("fiber", records), file.toFile());
        Files.write(
                file,
                ByteBuffer.allocate(16)
                        .order(ByteOrder.nativeOrder())
                        .putInt(14)
                        .putInt(8)
                        .putLong(-1)
                        .array(),
                StandardOpenOption.APPEND);
        assertAreas(file.toString());
    }

    @Test
    void octavesTextAndMat4AreRead() throws IOException {
        assertAreas(files().write("""
                # Created by Octave 9.2.0
                # name: note
                # type: string
                # elements: 1
                # length: 3
                1 2

                # name: wl_nm
                # type: double_range
                # base, limit, increment
                1400 1700 100

                # name: area_um2
                # type: int32 matrix
                # ndims: 2
                 1 4
                  70
                  78
                  85
                  93
                """));
        ByteBuffer data = ByteBuffer.allocate(2 * (20 + 9 + 32));
        Map.of("lambda_0", WAVELENGTHS, "area_um2", AREAS).forEach((name, values) -> {
            data.putInt(1000).putInt(4).putInt(1).putInt(0).putInt(9).put(utf8(name + "\0"));
            Arrays.stream(values).forEach(data::putDouble);
        });
        assertAreas(write(data.array()));
        assertContains("save -v7", files().refusal(write(utf8("Octave-1-L\0")), Purpose.AREA));
    }
}
