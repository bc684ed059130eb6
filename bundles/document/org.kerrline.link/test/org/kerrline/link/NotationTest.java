package org.kerrline.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.system;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.results.Result;

/** Wavelengths in THz, bandwidths in nm and losses in %, as people type them. */
class NotationTest {
    private static double outputPower(String grid, String body) {
        Result result = run("<link xmlns='urn:kerrline:link:1'><grid points='256' window='100 ps' wavelength='" + grid
                + "'/>" + body + "</link>");
        return result.last().field().squaredNorm() / 256;
    }

    @ParameterizedTest
    @CsvSource({"193.1 THz, 1552.524381", "193100 GHz, 1552.524381", "0.8 eV, 1549.802480", "1.55 µm, 1550"})
    void aWavelengthMayBeAFrequencyOrAnEnergy(String typed, double nanometres) {
        assertEquals(
                nanometres,
                1e9
                        * plan(system("<cw power='1 W'/>"), "grid.wavelength=" + typed)
                                .grid()
                                .wavelength(),
                1e-6);
    }

    /** At 1000 nm, 1 nm is 299.792458 GHz. A Gaussian filter passes 2^(−(2f/B)²). */
    @Test
    void aBandwidthInNanometresConvertsAtTheGridsWavelength() {
        assertEquals(
                Math.pow(2, -Math.pow(200 / 299.792458, 2)),
                outputPower("1000 nm", "<cw power='1 W' frequencyOffset='100 GHz'/><filter bandwidth='1 nm'/>"),
                1e-12);
    }

    @Test
    void orAtThePartsOwn() {
        double width = 299_792_458 * 10e-9 / Math.pow(299_792_458 / 300.5e12, 2);
        assertEquals(
                Math.pow(2, -Math.pow(2 * 500e9 / width, 2)),
                outputPower("300 THz", "<cw power='1 W'/><filter bandwidth='10 nm' wavelength='300.5 THz'/>"),
                1e-12);
    }

    @Test
    void aLossInPercentIsWhatIsLost() {
        String line = fiber()
                + "<cw power='1 W'/><attenuator loss='20 %'/><span fiber='F' length='1 m' connectorLoss='10%'/>";
        assertEquals(0.8 * 0.9 * 0.9, outputPower("1550 nm", line), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <attenuator loss='100 %'/>                           | It must be below 100 %
            <attenuator loss='-5 %'/>                            | is out of range
            <filter bandwidth='1 GHz' wavelength='0 THz'/>       | must be above 0
            <filter bandwidth='6.283185307e9 rad/s'/>            | write "1 GHz"
            <amplifier gain='200 %'/>                            | write "3.0103 dB"
            <amplifier gain='20 dBm'/>                           | Give it in dB or a like unit
            <filter bandwidth='1 GHz' frequencyOffset='0.4 nm'/> | Give it in GHz or a like unit
            """)
    void aHintConvertsTheValueOrKeepsNoNumber(String element, String hint) {
        assertContains(hint, refusal(physical(64, "1 ns", "<cw power='1 W'/>" + element)));
    }

    @Test
    void aPlainLengthGetsTheWavelengthAsAHint() {
        List<Parameter> declared = List.of(Parameter.quantity("centre", "Centre", "nm"));
        assertContains(
                "write \"1552.524 nm\"",
                assertThrows(
                                ParameterException.class,
                                () -> Values.of(declared, Map.of("centre", "193.1 THz"), UnitSystem.PHYSICAL))
                        .getMessage());
    }
}
