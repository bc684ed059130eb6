package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.files.Encodings;

class TextTableTest {

    private static final OptionalDouble TELECOM = OptionalDouble.of(1550e-9);
    private static final String CLEAN = "Wavelength (nm),D (ps/nm/km)\n1500,14.25\n1550,17\n1600,19.5\n";

    @TempDir
    Path folder;

    private Layout layout(byte[] bytes, String options, Purpose purpose) throws IOException {
        Files.write(folder.resolve("t.txt"), bytes);
        return Layout.read(FileReference.parse("t.txt" + options), folder.resolve("x.link"), purpose, TELECOM);
    }

    private Layout layout(String text, String options, Purpose purpose) throws IOException {
        return layout(text.getBytes(StandardCharsets.UTF_8), options, purpose);
    }

    private static <T> T any(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The same table as one of countless people might save it. */
    private static byte[] saved(double[] x, double[] y, RandomGenerator random) {
        String separator = any(random, List.of(",", ", ", ";", "\t", " ", "   "));
        boolean comma = !separator.startsWith(",") && random.nextBoolean();
        String quote = !separator.isBlank() && random.nextInt(4) == 0 ? "\"" : "";
        String headings = any(
                random,
                List.of(
                        "Wavelength (nm)|Aeff (µm²)",
                        "lambda [nm]|Effective area [um^2]",
                        "wavelength_nm|area_um2",
                        "Wellenlänge / nm|Fläche / µm²",
                        "Wavelength|Area\nnm|µm^2"));
        headings = any(
                random,
                List.of(
                        headings,
                        headings.toLowerCase(Locale.ROOT),
                        headings.replaceAll("µ", "u").toUpperCase(Locale.ROOT)));
        List<String> lines = new ArrayList<>();
        lines.addAll(any(
                random,
                List.of(
                        List.of(),
                        List.of("Mode solver 3.1, run of 12 May 2024", ""),
                        List.of("# sample 7; 25 C", "% second line"))));
        String marker = any(random, List.of("", "", "# "));
        headings.lines().forEach(line -> lines.add(marker + line.replace("|", separator)));
        List<String> rows = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            rows.add(DoubleStream.of(x[k], y[k])
                            .mapToObj(value -> any(
                                    random,
                                    List.of(Double.toString(value), String.format(Locale.ROOT, "%+.17E", value))))
                            .map(number -> quote + (comma ? number.replace('.', ',') : number) + quote)
                            .collect(Collectors.joining(separator))
                    + any(random, List.of("", "", separator)));
            String gap = (int) x[k] + separator + any(random, List.of("NaN", "nan", "#N/A", "", "-"));
            rows.addAll(any(
                    random,
                    List.of(
                            List.of(),
                            List.of(),
                            List.of(""),
                            List.of(separator),
                            List.of("# note"),
                            List.of(gap),
                            List.of(rows.getLast()))));
        }
        lines.addAll(random.nextBoolean() ? rows : rows.reversed());
        lines.add(any(random, List.of("", "End of data", "\u001A")));
        String encoding = any(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"));
        String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + String.join(any(random, List.of("\n", "\r\n", "\r")), lines))
                .getBytes(Charset.forName(encoding));
    }

    @Test
    void aTableIsTheSameHoweverItIsSavedAndUnderAnyLocale() {
        Locale before = Locale.getDefault();
        try {
            for (int seed = 0; seed < 600; seed++) {
                RandomGenerator random = new SplittableRandom(seed);
                Locale.setDefault(
                        any(random, List.of(Locale.GERMANY, Locale.of("tr", "TR"), Locale.of("ar", "EG"), Locale.US)));
                double[] x = random.doubles(random.nextInt(3, 30), 1000, 2000)
                        .sorted()
                        .toArray();
                double[] y = random.doubles(x.length, 1, 200).toArray();
                byte[] bytes = saved(x, y, random);
                String context = "Seed " + seed + ":\n" + Encodings.decode(bytes);
                Layout layout = assertDoesNotThrow(() -> layout(bytes, "", Purpose.AREA), context);
                Series series = assertDoesNotThrow(() -> layout.series(Role.AREA), context);
                assertFalse(layout.assumed(), context);
                assertArrayEquals(Arrays.stream(x).map(nm -> 1e-9 * nm).toArray(), series.x(), context);
                assertArrayEquals(Arrays.stream(y).map(area -> 1e-12 * area).toArray(), series.y(), context);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DISPERSION | D (ps/(nm·km)) | D | 1e-6",
                "DISPERSION | Dispersion [ps nm^-1 km^-1] | D | 1e-6",
                "DISPERSION | CD_PS_PER_NM_KM | D | 1e-6",
                "DISPERSION | Dispersion (ps²/km) | BETA2 | 1e-27",
                "DISPERSION | β₂ in fs^2/mm | BETA2 | 1e-27",
                "DISPERSION | GVD (ps^2/m) | BETA2 | 1e-24",
                "LOSS | Attenuation (dB/km) | LOSS | 2.302585093e-4",
                "LOSS | LOSS_DB_M | LOSS | 0.2302585093",
                "LOSS | alpha (km^-1) | LOSS | 1e-3",
                "LOSS | Затухание (dB/km) | LOSS | 2.302585093e-4",
                "INDEX | Re(neff) | INDEX | 1",
                "INDEX | EffectiveIndex | INDEX | 1",
                "AREA | MFD (microns) | DIAMETER | 1e-6",
                "RAMAN_GAIN | g_R (10⁻¹³ m/W) | GAIN | 1e-13",
                "RAMAN_GAIN | Gain (W^-1 km^-1) | GAIN | 1e-3",
                "PULSE | Power (mw) | POWER | 1e-3",
                "PULSE | Power (MW) | POWER | 1e6",
                "PULSE | PSD (mW/nm) | POWER | 1e6"
            })
    void headingsGiveTheRoleAndTheUnit(Purpose purpose, String heading, Role role, double factor) throws IOException {
        Layout layout = layout("Wavelength (nm);Slope;" + heading + "\n1500;7;2\n1600;7;3\n", "", purpose);
        assertEquals(2, layout.series(role).y()[0] / factor, 1e-8);
        assertFalse(layout.assumed());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "1550,17 | 1550,1O | line 3, \"1O\" is not a number",
                "1500,14.25 | 15O0,14.25 | line 2, \"15O0\" is not a number",
                "1600,19.5 | 1600,19.5.1 | line 4",
                "1500,14.25 | about 1500,14.25 | line 2",
                "1500,14.25 | (1500),14.25- | line 2",
                "1600,19.5 | １６００,19.5 | line 4",
                "1550,17 | Second fiber | line 3, \"Second fiber\", stands among the numbers",
                "1600,19.5 | 1550,19.5 | line 3 and line 4 have the same wavelength",
                "ps/nm/km | ps/nm/mile | the unit of column 2",
                "D (ps/nm/km) | Dispersion | the unit of column 2",
                "(nm) | (µm) | gives the wavelength as 1500 µm",
                ". | , | as if commas marked decimals"
            })
    void aFaultIsNamed(String right, String wrong, String message) {
        IOException refusal = assertThrows(
                IOException.class,
                () -> FiberTables.of(layout(CLEAN.replace(right, wrong), "", Purpose.DISPERSION), 0));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    @Test
    void itAsksWhereItCannotKnowAndTakesTheAnswer() throws IOException {
        String two = "nm,Measured dispersion (ps/nm/km),Total dispersion (ps/nm/km)\n1500,20,14\n1600,24,19\n";
        assertTrue(assertThrows(IOException.class, () -> layout(two, "", Purpose.DISPERSION))
                .getMessage()
                .contains("Which is it?"));
        assertEquals(
                14e-6,
                layout(two, "; D=total dispersion", Purpose.DISPERSION)
                        .series(Role.D)
                        .y()[0],
                1e-15);
        String commas = "Time (fs)\tPower (W)\n-1\t1,550\n1\t2,125\n";
        assertTrue(assertThrows(IOException.class, () -> layout(commas, "", Purpose.PULSE))
                .getMessage()
                .contains("decimal=comma"));
        assertEquals(
                1.55,
                layout(commas, "; decimal=comma", Purpose.PULSE)
                        .series(Role.POWER)
                        .y()[0]);
        assertEquals(
                1550,
                layout(commas, "; decimal=point", Purpose.PULSE)
                        .series(Role.POWER)
                        .y()[0]);
        assertThrows(IOException.class, () -> layout("TIME (FS),POWER (MW)\n0,1\n1,2\n", "", Purpose.PULSE));
    }

    @Test
    void aSemicolonMayBelongToTheName() {
        FileReference reference = FileReference.parse("a;b.csv ; Loss = 2 [dB/m];");
        assertEquals("a;b.csv", reference.name());
        assertEquals(Map.of("loss", "2 [dB/m]"), reference.options());
        assertEquals(reference, FileReference.parse(reference.toString()));
    }

    @Test
    void aFilePastTheLimitsIsRefusedWithTheFigure() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(DataFile.MAX_BYTES + 1);
        }
        assertTrue(assertThrows(IOException.class, () -> DataFile.read(file, DataFile.DecimalMark.DETECT))
                .getMessage()
                .contains("the limit is 256 MB"));
        String wide = ("1,".repeat(DataFile.MAX_COLUMNS) + "1\n").repeat(2);
        assertTrue(assertThrows(IOException.class, () -> layout(wide, "", Purpose.LOSS))
                .getMessage()
                .contains("1024 columns"));
    }
}
