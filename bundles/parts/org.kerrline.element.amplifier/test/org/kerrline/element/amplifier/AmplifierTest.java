package org.kerrline.element.amplifier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Powers.PHOTON;
import static org.kerrline.tests.Powers.dBm;
import static org.kerrline.tests.Powers.powerAround;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** Gain, saturation and noise, against their equations. */
class AmplifierTest extends BundleContract {
    private static final String LOSSY = fiber("loss=0.2 dB/km");

    private static final String CW = "<cw power='0 dBm'/>";

    private static double outputDbm(String body, String... overrides) {
        return dBm(run(physical(64, "1 ns", body), overrides).last().field());
    }

    @Test
    void anAmplifierRestoresAllLossSinceTheOneBefore() {
        String period =
                "<span fiber='F' length='50 km' connectorLoss='0.5 dB'/><filter bandwidth='50 GHz' loss='2 dB'/>"
                        + "<compensator dispersion='-10 ps/nm' loss='3 dB'/><amplifier restoreLoss='true'/>";
        assertEquals(
                4,
                outputDbm(LOSSY + CW + "<amplifier gain='4 dB'/><attenuator loss='7 dB'/><dispersionMap repeat='3'>"
                        + period + "</dispersionMap>"),
                1e-9);
        assertEquals(-16, outputDbm(LOSSY + CW + period, "amplifier.restoreLoss=", "amplifier.gain=0 dB"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 ns", "1 ns"})
    void theOutputPowerIsThatOfTheSignalHoweverMuchNoiseTheGridHolds(String window) {
        Result result = run(physical(
                16384,
                window,
                LOSSY + CW + "<dispersionMap repeat='5'>" + span("125 km")
                        + "<amplifier outputPower='2 dBm' noiseFigure='6 dB'/></dispersionMap>"));
        assertEquals(2, 10 * Math.log10(1e3 * powerAround(result, 0, 1)), 0.15);
    }

    @Test
    void aSaturatedGainObeysItsEquation() {
        double gain = Math.pow(10, outputDbm(CW + "<amplifier gain='30 dB' saturationPower='10 mW'/>") / 10);
        assertEquals(1000 * Math.exp(-(gain - 1) / 10), gain, 1e-9);
    }

    @Test
    void pulsesSaturateByTheirMeanPowerAndNeedARate() {
        String link = physical(
                256, "100 ps", "<pulse shape='sech' energy='1 pJ' fwhm='3 ps'/><amplifier outputPower='5 mW'/>");
        assertEquals(50e-12, output(run(link, "link.repetitionRate=100 MHz")).energy(), 1e-20);
        assertContains(
                "repetitionRate", check(catalog(), link).problems().getFirst().message());
    }

    @Test
    void aGainSpectrumShapesTheSignalAndTheNoise() {
        String link = physical(
                1 << 15,
                "8 ns",
                "<cw power='1 mW' frequencyOffset='1 THz'/>"
                        + "<amplifier gain='20 dB' noiseFigure='5 dB' tilt='-2 dB/THz' bandwidth='2 THz'/>");
        Result result = run(link);
        assertEquals(20 - 2 - 3.0103, 10 * Math.log10(1e3 * powerAround(result, 1e12, 1)), 0.02);
        double density = (Math.pow(10, (5 + 20 + 2 - 3.0103) / 10) - 1) * PHOTON / 2;
        assertEquals(1, powerAround(result, -1e12, 300e9) * 8e-9 / density, 0.07);
    }

    @Test
    void aGainTableGivesItsShapeAboutTheCentre(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("gain.csv"),
                "Wavelength (nm),Gain (dB)\n1560,23\n1552,24.5\n1550,25\n1548,27\n1540,22\n");
        String link = physical(
                4096,
                "4 ns",
                "<cw power='0 dBm' wavelength='1548 nm'/><amplifier gain='10 dB' gainTable='" + table + "'/>");
        assertEquals(12, dBm(run(link).last().field()), 1e-3);
        assertEquals(12, Budget.of(plan(link)).end().dBm(), 1e-3);
        assertContains(
                "within the table",
                check(catalog(), link, "amplifier.wavelength=1570 nm")
                        .problems()
                        .getFirst()
                        .message());
    }

    @ParameterizedTest
    @CsvSource({"gain=, gain is missing", "restoreLoss=true, both given", "tilt=1e5 dB/THz, Lower it"})
    void settingsThatDoNotFitAreExplained(String setting, String message) {
        String link = physical(64, "1 ns", LOSSY + CW + span("1 km") + "<amplifier gain='1 dB'/>");
        assertContains(
                message,
                check(catalog(), link, "amplifier." + setting)
                        .problems()
                        .getFirst()
                        .message());
    }
}
