package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.engine.plan.Plan;

/** Each file holds fused silica, which has D = 21.912 ps/(nm km) at 1550 nm by Malitson's formula. */
class SolverFileTest {

    private static final double SILICA = 21.912;

    @TempDir
    Path folder;

    private Readings files() {
        return new Readings(folder);
    }

    private static void assertSilica(String file, double tolerance, String... warnings) {
        Plan plan = Readings.planned("indexTable=" + file);
        assertEquals(SILICA, Readings.dispersion(plan), tolerance);
        assertEquals(List.of(warnings), Readings.codes(plan));
    }

    private static double groupIndex(double nm) {
        return Readings.silica(nm) - nm * (Readings.silica(nm + 0.5) - Readings.silica(nm - 0.5));
    }

    private static String silicaRows(DoubleFunction<String> row) {
        return Readings.rows(1300, 1800, 21, row);
    }

    @Test
    void aGroupIndexAndAPropagationConstantGiveTheSameDispersion() {
        assertSilica(
                files().write("Wavelength (nm),Group index\n" + silicaRows(nm -> nm + "," + groupIndex(nm))), 0.005);
        assertSilica(
                files().write("nm,β (rad/µm)\n"
                        + silicaRows(nm -> nm + "," + 2e3 * Math.PI * Readings.silica(nm) / nm)),
                0.005);
        String coarse = files().write("nm,ng\n"
                + Readings.rows(1500, 1600, 11, nm -> nm + "," + Math.rint(1e3 * groupIndex(nm)) / 1e3));
        assertEquals(List.of("table-precision"), Readings.codes(Readings.planned("indexTable=" + coarse)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s-1.0E-9i", "%s + 1e-09i", "(%s+1e-09j)"})
    void aComplexIndexGivesTheDispersionAndTheLoss(String form) throws IOException {
        String file = files().write(
                        "% Model:  a.mph\n% Date:  Jan 5 2026, 10:30\n% lambda0 (m)   Effective mode index (1)\n"
                                + silicaRows(nm ->
                                        nm * 1e-9 + "   " + form.replace("%s", Double.toString(Readings.silica(nm)))));
        assertSilica(file, 0.005);
        assertEquals(4 * Math.PI / 1800, files().table(file, Purpose.LOSS).values()[0], 1e-12);
    }

    @Test
    void modesCountFromTheHighestIndexDown() throws IOException {
        String file = files().write("% wl (nm),ewfd.neff (1),Aeff (um^2)\n"
                + silicaRows(
                        nm -> nm + "," + (1.44 - nm * nm * 1e-9) + ",120\n" + nm + "," + Readings.silica(nm) + ",80"));
        assertContains("it lists 2 modes", files().refusal(file, Purpose.INDEX));
        assertContains("numbered 1 to 2", files().refusal(file + "; mode=3", Purpose.INDEX));
        assertSilica(file + "; mode=1", 0.005);
        assertEquals(120e-12, files().table(file + "; mode=2", Purpose.AREA).values()[0], 1e-20);
        assertSilica(
                files().write("nm,neff1,neff2\n" + silicaRows(nm -> nm + ",1.45," + Readings.silica(nm))) + "; mode=2",
                0.005);
    }

    @Test
    void ofAnIndexThatIsListedTwiceTheOneWithMoreDigitsIsTaken() {
        DoubleFunction<String> twice = n -> "," + Math.rint(1e4 * n) / 1e4 + "," + n + "-1E-9i";
        assertSilica(
                files().write("% wl (nm),Effective mode index,ewfd.neff (1)\n"
                                + silicaRows(
                                        nm -> nm + twice.apply(1.43) + "\n" + nm + twice.apply(Readings.silica(nm))))
                        + "; mode=1",
                0.005);
    }

    @Test
    void eachCurveOfAPlotIsATableOfItsOwn() {
        String file = files().write("wavelength (microns), neff\n" + silicaRows(nm -> nm / 1000 + ", 1.45")
                + "\nwavelength (microns), neff\n" + silicaRows(nm -> nm / 1000 + ", " + Readings.silica(nm)));
        assertContains("sheet=1", files().refusal(file, Purpose.INDEX));
        assertSilica(file + "; sheet=2", 0.005);
    }

    @Test
    void theFilesOfRefractiveIndexInfoAreRead() {
        String n = silicaRows(nm -> nm / 1000 + "," + Readings.silica(nm));
        assertSilica(files().write("wl,n\n" + n + "\nwl,k\n" + silicaRows(nm -> nm / 1000 + ",0")), 0.005);
        assertSilica(files().write("wl,n\n0.02,0.95\n" + n + "9,0.4\n20,2.1\n"), 0.005, "rows-left-out");
        assertSilica(files().write("wl,n\n0.02,0.95\n" + n) + "; range=1 to 2 um", 0.005);
        assertSilica(
                files().write("DATA:\n  - type: tabulated nk\n    data: |\n"
                        + silicaRows(nm -> "        " + nm / 1000 + " " + Readings.silica(nm) + " 0")
                        + "CONDITIONS:\n    temperature: 293\n"),
                0.005);
        String entry =
                "DATA:\n  - type: formula %s\n    wavelength_range: 0.3 3\n    coefficients: 0 0.6961663 %s 0.4079426 %s 0.8974794 %s\n";
        assertSilica(files().write(String.format(Locale.ROOT, entry, 1, 0.0684043, 0.1162414, 9.896161)), 0.005);
        assertSilica(files().write(String.format(Locale.ROOT, entry, 2, 0.004679148, 0.013512063, 97.934003)), 0.005);
    }

    @ParameterizedTest
    @CsvSource({"220, 2000, 891, 5", "250, 3700, 346, 5", "210, 6700, 500, 6"})
    void aWideRoundedTableIsFittedForTheCarrier(double from, double to, int rows, int decimals) {
        double scale = Math.pow(10, decimals);
        assertSilica(
                files().write("nm,n\n"
                        + Readings.rows(
                                from, to, rows, nm -> nm + "," + Math.rint(scale * Readings.silica(nm)) / scale)),
                0.02 * SILICA);
    }

    /** D = (S₀/4)(λ − λ₀⁴/λ³), read off a plot to 0.08 ps/(nm km), twice at nearly the same place. */
    @Test
    void aFewDigitisedPointsAreSmoothed() {
        DoubleUnaryOperator datasheet = nm -> 0.09 / 4 * (nm - Math.pow(1310, 4) / Math.pow(nm, 3));
        double[] places = {1270, 1335, 1402, 1455, 1456, 1590, 1650};
        String rows = IntStream.range(0, places.length)
                .mapToObj(k ->
                        places[k] + "," + (datasheet.applyAsDouble(places[k]) + (k % 2 == 0 ? 0.08 : -0.08)) + "\n")
                .collect(Collectors.joining());
        Plan plan = Readings.planned("dispersionTable=" + files().write("nm,D (ps/nm/km)\n" + rows));
        assertEquals(1, Readings.dispersion(plan) / datasheet.applyAsDouble(1550), 0.02);
        assertEquals(List.of(), Readings.codes(plan));
    }

    /** Blow and Wood's exp(−t/τ₂) sin(t/τ₁) has Im H in proportion to Ω/((τ₁⁻² + τ₂⁻² − Ω²)² + 4Ω²/τ₂²). */
    @Test
    void aRamanResponseInTimeGivesItsGain() throws IOException {
        DoubleFunction<String> row = t -> t + "," + (t < 0 ? 0 : Math.exp(-t / 32) * Math.sin(t / 12.2));
        FiberTable table =
                files().table(files().write("t (fs),h_R(t)\n" + Readings.rows(-50, 600, 651, row)), Purpose.RAMAN_GAIN);
        double[] exact = Arrays.stream(table.omegas())
                .map(omega -> omega * 1e-15)
                .map(w -> w / (Math.pow(Math.pow(12.2, -2) + Math.pow(32, -2) - w * w, 2) + Math.pow(2 * w / 32, 2)))
                .toArray();
        double scale = Arrays.stream(exact).max().orElseThrow()
                / Arrays.stream(table.values()).max().orElseThrow();
        assertArrayEquals(
                exact,
                Arrays.stream(table.values()).map(gain -> scale * gain).toArray(),
                1e-4 * Arrays.stream(exact).max().orElseThrow());
        String cut = files().write("t (fs),Raman response\n" + Readings.rows(0, 60, 61, row));
        assertContains("died away", Readings.warned(files().layout(cut, Purpose.RAMAN_GAIN)));
    }
}
