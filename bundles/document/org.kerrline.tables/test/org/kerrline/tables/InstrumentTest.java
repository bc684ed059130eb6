package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.tests.DataFiles;

class InstrumentTest {

    private static final String PEAK = "1549%1$s-20\n1550%1$s0\n1551%1$s-20\n";

    @TempDir
    Path folder;

    private Readings files() {
        return new Readings(folder);
    }

    private MeasuredSpectrum spectrum(String file) throws IOException {
        Layout layout = files().layout(file, Purpose.SPECTRUM);
        assertEquals("", Readings.warned(layout));
        return MeasuredSpectrum.of(layout, 0, OptionalDouble.empty());
    }

    /** The three rows hold 1.01 nm times 1 mW in whatever width the level refers to. */
    private void assertPower(double width, String file) throws IOException {
        MeasuredSpectrum spectrum = spectrum(file);
        assertEquals(MeasuredSpectrum.Level.POWER, spectrum.level());
        assertEquals(1.01e-3 / width, spectrum.total(), 1e-8);
    }

    private static String yokogawa(String settings, String rows) {
        return "70CSV\n// OSA //\n6\n\"CTRWL\",1550.0\n\"RESLN\",0.500\n" + settings
                + "\n\"MODELNAME\",AQ6370\n\n\"[TRACE DATA]\"\n" + rows;
    }

    @Test
    void yokogawaAndAndoSayWhetherALevelIsADensity() throws IOException {
        assertPower(0.5, files().write(yokogawa("\"LSUNT\",0", String.format(Locale.ROOT, PEAK, ", "))));
        String density = files().write(yokogawa("\"LSUNT\",1", String.format(Locale.ROOT, PEAK, ", ")));
        assertPower(1, density);
        assertPower(1, density + "; wavelength=1 [nm]; power=2 [dBm]");
        // As a spreadsheet saves it again.
        assertPower(1, files().write(Files.readString(Path.of(density)).replace(',', '\t')));
        assertPower(0.5, files().write(yokogawa("\"LSCL\",-10.0", "1549,1E-002\n1550,1E+000\n1551,1E-002\n")));
        assertPower(
                1,
                files().write("LATXT\n\n00\n" + String.format(Locale.ROOT, PEAK, ", ")
                        + "\"CTRWL\", 1550.00\n\"RESLN\",0.5\n\"LSUNT\",1\n"));
        String two = files().write(yokogawa("\"LSUNT\",1", "1549,-3,1549,-20\n1550,-1,1550,0\n1551,-3,1551,-20\n"));
        assertContains("Which is it?", files().refusal(two, Purpose.SPECTRUM));
        assertPower(1, two + "; power=4");
    }

    @Test
    void anritsuNamesTheTraceAndNotTheUnit() throws IOException {
        assertPower(
                0.2,
                files().write(
                                "File,a.csv\nResolution,0.2,nm\nSampling Points,3\n,\nWavelength(A),Level(A)\n1549,0.01\n1550,1\n1551,0.01\n"));
    }

    @Test
    void thorlabsNamesBothUnits() throws IOException {
        String text = "#Thorlabs FTS\n[SpectrumHeader]\n#XAxisUnit;%s\n#YAxisUnit;%s\n[Data]\n"
                + String.format(Locale.ROOT, PEAK, ";") + "[EndOfFile]\n";
        assertPower(1, files().write(String.format(Locale.ROOT, text, "nm_vac", "dBm/nm")));
        // The index of air is 1.000273 there.
        Layout air = files().layout(files().write(String.format(Locale.ROOT, text, "nm_air", "dBm")), Purpose.SPECTRUM);
        assertEquals(1550.423e-9, air.series(Role.POWER).x()[1], 1e-12);
        assertContains(
                "absorbance",
                files().refusal(
                                files().write(String.format(Locale.ROOT, text, "nm_vac", "absorbance")),
                                Purpose.SPECTRUM));
    }

    @Test
    void oceanOpticsWritesTheUsersDecimalMark() throws IOException {
        String text =
                "Data from a.txt Node\n\nXAxis mode: %s\n>>>>>Begin Spectral Data<<<<<\n799,125\t2,500\n800,250\t9,125\n";
        Series series = files().layout(files().write(String.format(Locale.ROOT, text, "Wavelengths")), Purpose.SPECTRUM)
                .series(Role.POWER);
        assertEquals(800.25e-9, series.x()[1], 1e-18);
        assertEquals(9.125, series.y()[1]);
        assertContains(
                "Pixels", files().refusal(files().write(String.format(Locale.ROOT, text, "Pixels")), Purpose.SPECTRUM));
    }

    private static Result launch(String file, String attributes) {
        return run(physical(
                1024,
                "4 ps",
                "<field file='" + file + "' energy='1 nJ' " + attributes + "/><attenuator loss='0 dB'/>"));
    }

    /** A Gaussian of 80 fs has the spectrum exp(−Ω²t₀²) per unit frequency, which is centred on the carrier. */
    @Test
    void aFrogRetrievalIsReadInTimeAndInFrequency() {
        double t0 = 80 / 1.6651092;
        DoubleFunction<String> values = level -> "\t" + level + "\t0\t" + Math.sqrt(level) + "\t0";
        DataFiles data = new DataFiles(folder);
        String time = data.write(
                "a.bin.Ek.dat", Readings.rows(-512, 508, 256, t -> t + values.apply(Math.exp(-t * t / (t0 * t0)))));
        String spectrum = data.write(
                "a.bin.Speck.dat",
                Readings.rows(
                        -0.15,
                        0.15,
                        513,
                        w -> 1 / (1 / 1550.0 + w / (2e-6 * Math.PI * Readings.C))
                                + values.apply(Math.exp(-w * w * t0 * t0))));
        for (String file : List.of(time, spectrum)) {
            Result result = launch(file, "convention='exp(-iwt)'");
            assertEquals(80e-15, input(result).fwhm(), 0.05e-15);
            assertEquals(0, input(result).frequencyShift(), 1e9);
            assertEquals(List.of(), warnings(result));
        }
    }

    /** A Gaussian spectrum of 4 THz, which is that of a pulse of 110.3 fs. */
    private String counts(DoubleSupplier background) {
        return files().write("Frequency (THz),Counts\n"
                + Readings.rows(
                        150,
                        240,
                        901,
                        f -> f + "," + (5e4 * Math.pow(2, -Math.pow(f - 193.4, 2) / 4) + background.getAsDouble())));
    }

    @Test
    void aBackgroundIsWarnedOfAndCanBeTakenOff() {
        assertEquals(List.of(), warnings(launch(counts(() -> 0), "convention='flat'")));
        RandomGenerator random = new SplittableRandom(3);
        String noisy = counts(() -> random.nextGaussian(0, 5));
        Warning warning = launch(noisy, "convention='flat'").warnings().getFirst();
        assertEquals("spectrum-background", warning.code());
        String advised = warning.message().replaceFirst(".*write \"([^\"]*)\".*", "$1");
        for (String file :
                List.of(advised, noisy + "; floor=-33 dB", noisy + "; floor=25", noisy + "; range=1490-1615 nm")) {
            Result result = launch(file, "convention='flat'");
            assertEquals(110.3e-15, input(result).fwhm(), 2e-15, file);
            assertEquals(List.of(), warnings(result), file);
        }
        String offset = counts(() -> 1500);
        assertTrue(warnings(launch(offset, "convention='flat'")).contains("spectrum-background"));
        assertEquals(
                110.3e-15,
                input(launch(offset + "; background=1500", "convention='flat'")).fwhm(),
                0.1e-15);
        assertContains("between zero and its peak", files().refusal(offset + "; floor=3 dB", Purpose.SPECTRUM));
        assertContains("range=1500 to 1600 nm", files().refusal(offset + "; range=wide", Purpose.SPECTRUM));
    }

    @Test
    void aContinuumThatRunsOnIsNoBackground() {
        String file = files().write("THz,Power (mW)\n"
                + Readings.rows(
                        150,
                        240,
                        901,
                        f -> f + "," + (Math.exp(-Math.pow(f - 193, 2)) + 0.02 * Math.pow(Math.sin(f / 9), 2))));
        assertFalse(warnings(launch(file, "convention='flat'")).contains("spectrum-background"));
    }
}
