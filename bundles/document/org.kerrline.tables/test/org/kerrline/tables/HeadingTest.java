package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.parameter.FiberTable;

class HeadingTest {

    @TempDir
    Path folder;

    private Readings files() {
        return new Readings(folder);
    }

    private String table(String heading, double first, double second) {
        return files().write("Wavelength (nm);" + heading + "\n1600;" + first + "\n1500;" + second + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Loss (dB/m) x 10^-3 | 3 | 3", "Loss [dB/m] (×10⁻²) | 3 | 30", "Attenuation (1e-3 dB/m) | 3 | 3",
                "Loss (dB/100 m) | 3 | 30", "Attenuation SMF-28 (dB/km) | 3 | 3", "Transmission (dB/km) | -3 | 3",
                "Transmission (%/km) | 10 | 10", "imag(ewfd.neff) (1) | -1e-9 | 34.10941", "k | 1e-9 | 34.10941"
            })
    void aLossMeansWhatItsHeadingSays(String heading, double value, double decibelsPerKilometre) throws IOException {
        String file = table(heading, value, value);
        assertEquals(
                decibelsPerKilometre,
                1e4 / Math.log(10) * files().table(file, Purpose.LOSS).values()[0],
                1e-5);
        assertEquals("", Readings.warned(files().layout(file, Purpose.LOSS)));
        assertEquals(
                files().table(file, Purpose.LOSS),
                files().table(files().layout(file, Purpose.LOSS).stated().toString(), Purpose.LOSS));
    }

    @Test
    void aTransmissionNeedsTheLengthThatItWasMeasuredOver() throws IOException {
        String file = table("Transmission (%)", 10, 50);
        assertContains("length=100 m", files().refusal(file, Purpose.LOSS));
        assertEquals(
                Math.log(10) / 2000,
                files().table(file + "; length=2 km", Purpose.LOSS).values()[0],
                1e-15);
        assertContains("above 100%", files().refusal(table("Transmission (dB/km)", 0.2, 0.3), Purpose.LOSS));
        assertContains("transmission=2", Readings.warned(files().layout(table("Loss (dB/km)", -1, -2), Purpose.LOSS)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DISPERSION | Waveguide dispersion (ps/nm/km) | another quantity",
                "DISPERSION | -D (ps/nm/km) | arithmetic",
                "INDEX | n_clad | another quantity",
                "INDEX | n^2 | arithmetic",
                "INDEX | neff guess | \"guess\" is not understood",
                "LOSS | Field attenuation (1/m) | another quantity",
                "LOSS | Loss x 10^3 (dB/m) | multiply or divide",
                "LOSS | Length (km) | no heading names",
                "LOSS | dBm | no heading names",
                "SPECTRUM | dB/m | no heading names",
                "RAMAN_GAIN | mW | no heading names",
                "AREA | Mode field radius (um) | another quantity",
                "SPECTRUM | Log intensity | arithmetic",
                "SPECTRUM | Transmission (dB) | no heading names",
                "AMPLIFIER_GAIN | Noise figure (dB) | no heading names",
                "RAMAN_GAIN | n_g | another quantity"
            })
    void anotherQuantityIsNotTaken(Purpose purpose, String heading, String cause) {
        assertContains(cause, files().refusal(table(heading, 2, 3), purpose));
    }

    @Test
    void anUnknownWordIsNamedAndTwoCandidatesAreAQuestion() throws IOException {
        assertContains(
                "\"bend\" in column 2", Readings.warned(files().layout(table("Bend loss (dB/m)", 1, 2), Purpose.LOSS)));
        String rows = "\n1500;20;15\n1600;24;19\n";
        String parts = files().write("nm;Material dispersion (ps/nm/km);Total (ps/nm/km)" + rows);
        assertEquals(
                15e-6, files().layout(parts, Purpose.DISPERSION).series(Role.D).y()[0], 1e-15);
        assertContains(
                "Which is it?",
                files().refusal(files().write("nm;D (ps/nm/km);Corrected (ps/nm/km)" + rows), Purpose.DISPERSION));
    }

    @ParameterizedTest
    @CsvSource({
        "Photon energy (eV), 0.8, 1549.80248",
        "Wavenumber (cm⁻¹), 6250, 1600",
        "Wavelength (nm in air), 1550, 1550.42357"
    })
    void anAbscissaComesToItsVacuumWavelength(String heading, double value, double nanometres) throws IOException {
        FiberTable table = files().table(
                        files().write(heading + ";n\n" + value + ";1.44\n" + value + "01e0;1.45\n"), Purpose.INDEX);
        double omega = table.omegas()[heading.startsWith("Wavelength") ? 1 : 0];
        assertEquals(nanometres, 2e9 * Math.PI * Readings.C / omega, 1e-4);
    }

    @Test
    void anAmplitudeIsSquared() {
        String file = files().write("t (fs),|E| (a.u.)\n"
                + Readings.rows(-400, 400, 161, t -> t + "," + Math.pow(2, -2 * t * t / 6400)));
        assertEquals(
                80e-15,
                input(run(physical(
                                1024, "2 ps", "<field file='" + file + "' energy='1 pJ'/><attenuator loss='0 dB'/>")))
                        .fwhm(),
                0.05e-15);
    }

    @Test
    void onlyWhatTheNumbersAllowIsSuggested() throws IOException {
        String index = files().write(Readings.rows(1.3, 1.7, 9, um -> um + " " + Readings.silica(1000 * um)));
        assertEquals(
                List.of(Purpose.INDEX),
                files().suitability(index).layouts().stream()
                        .map(Layout::purpose)
                        .filter(each -> each != Purpose.AREA)
                        .toList());
        assertContains("wavelength=1 [µm]", files().refusal(index, Purpose.DISPERSION));
        Suitability unitless = files().suitability(table("Dispersion", 19, 15));
        assertEquals(List.of(), unitless.layouts());
        assertContains("the unit of column 2", unitless.obstacles().getFirst().cause());
        assertContains(
                "cannot be meant",
                files().suitability(table("neff", 14, 15))
                        .obstacles()
                        .getFirst()
                        .cause());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1300,saturated,a | 1600,4,a | line 2",
                "1300,,a | 1600,4,a | line 2",
                "1300,1,a | 1600,overload,a | line 5",
                "1300,1,a | 1600,NaN,a | line 5"
            })
    void aRowThatIsLeftOutIsNamed(String first, String last, String line) throws IOException {
        String file = files().write("nm,Loss (dB/km),Note\n" + first + "\n1400,2,a\n1500,3,a\n" + last + "\n");
        assertContains(
                "rows-left-out: In \"" + file + "\", " + line, Readings.warned(files().layout(file, Purpose.LOSS)));
    }

    @Test
    void manyFirstRowsThatAreNoNumbersAreAnError() {
        String file = files().write("nm;D (ps/nm/km)\n"
                + Readings.rows(1000, 1600, 25, nm -> nm + (nm < 1300 ? ";(1.5)" : ";2.5")));
        assertContains("on line 2, \"(1.5)\"", files().refusal(file, Purpose.DISPERSION));
    }
}
