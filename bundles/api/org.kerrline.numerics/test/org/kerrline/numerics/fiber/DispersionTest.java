package org.kerrline.numerics.fiber;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

class DispersionTest {
    private static final double PS2_PER_KM = 1e-27;
    private static final double PS3_PER_KM = 1e-39;

    private final List<String> warnings = new ArrayList<>();

    private Dispersion at(double wavelength, Map<String, String> texts) {
        Values values = Values.of(Dispersion.PARAMETERS, texts, UnitSystem.PHYSICAL);
        return Dispersion.of(values, Grid.physical(64, 1e-10, wavelength), (code, message) -> warnings.add(code));
    }

    @Test
    void theSlopeIsNotBeta3() {
        Dispersion ssmf = at(1550e-9, Map.of("D", "17 ps/nm/km", "slope", "0.057 ps/nm^2/km"));
        assertEquals(-21.683, ssmf.beta(2) / PS2_PER_KM, 5e-4);
        assertEquals(0.12841, ssmf.beta(3) / PS3_PER_KM, 5e-6);
        assertEquals(0, at(1550e-9, Map.of("D", "17 ps/nm/km")).beta(3));
    }

    @Test
    void theZeroDispersionWavelengthFollowsTheDatasheetFormula() {
        Map<String, String> datasheet = Map.of("zeroDispersionWavelength", "1313 nm", "slope", "0.086 ps/nm^2/km");
        double d = 0.086 / 4 * (1550 - Math.pow(1313, 4) / Math.pow(1550, 3));
        assertEquals(-21.6826 * d / 17, at(1550e-9, datasheet).beta(2) / PS2_PER_KM, 1e-3);
        assertEquals(0, at(1313e-9, datasheet).beta(2) / PS2_PER_KM, 1e-12);

        double change = at(1549e-9, datasheet).beta(2) - at(1551e-9, datasheet).beta(2);
        double interval = Constants.angularFrequency(1549e-9) - Constants.angularFrequency(1551e-9);
        assertEquals(change / interval / PS3_PER_KM, at(1550e-9, datasheet).beta(3) / PS3_PER_KM, 1e-5);
    }

    @Test
    void valuesAtAnotherWavelengthAreExpandedAboutTheGrids() {
        Map<String, String> texts = Map.of(
                "beta2",
                "-20 ps^2/km",
                "beta3",
                "0.1 ps^3/km",
                "beta4",
                "-4e-4 ps^4/km",
                "referenceWavelength",
                "1550 nm");
        double shift = (Constants.angularFrequency(1530e-9) - Constants.angularFrequency(1550e-9)) * 1e-12;
        Dispersion near = at(1530e-9, texts);
        assertEquals(-20 + 0.1 * shift - 2e-4 * shift * shift, near.beta(2) / PS2_PER_KM, 1e-11);
        assertEquals(0.1 - 4e-4 * shift, near.beta(3) / PS3_PER_KM, 1e-13);
        assertEquals(0, near.symbol(0).im());
        assertEquals(List.of(), warnings);
        at(1310e-9, texts);
        assertEquals(List.of("far-from-reference"), warnings);
    }

    @Test
    void theSameThingMayNotBeSaidTwice() {
        assertThrows(ParameterException.class, () -> at(1550e-9, Map.of("D", "17 ps/nm/km", "beta2", "1 ps^2/km")));
        assertThrows(
                ParameterException.class, () -> at(1550e-9, Map.of("slope", "1 ps/nm^2/km", "beta3", "1 ps^3/km")));
        assertThrows(ParameterException.class, () -> at(1550e-9, Map.of("zeroDispersionWavelength", "1313 nm")));
    }

    @Test
    void anAreaAndAnIndexStandForGamma() {
        Values values = Values.of(
                Kerr.PARAMETERS, Map.of("effectiveArea", "80 um^2", "n2", "2.6e-20 m^2/W"), UnitSystem.PHYSICAL);
        assertEquals(1.3174e-3, Kerr.gamma(values, Grid.physical(64, 1e-10, 1550e-9)), 1e-7);
    }
}
