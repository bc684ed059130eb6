package org.kerrline.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -20 ps^2/km           | ps^2/km      | -2e-26
            −20 ps²/km            | ps^2/km      | -2e-26
            -20 ps2/km            | ps^2/km      | -2e-26
            -20000 fs^2/m         | ps^2/km      | -2e-26
            -20 ps**2 km^-1       | ps^2/km      | -2e-26
            1 ps¹⁰/km             | ps^10/km     | 1e-123
            17 ps/nm/km           | ps/(nm km)   | 1.7e-5
            17 ps/(nm·km)         | ps/(nm km)   | 1.7e-5
            17 ps/nm-km           | ps/(nm km)   | 1.7e-5
            17 ps/nm.km           | ps/(nm km)   | 1.7e-5
            17ps/(nm*km)          | ps/(nm km)   | 1.7e-5
            1.3 1/(W km)          | 1/(W km)     | 1.3e-3
            1.3 /W/km             | 1/(W km)     | 1.3e-3
            1.3/W/km              | 1/(W km)     | 1.3e-3
            1.3 W⁻¹ km⁻¹          | 1/(W km)     | 1.3e-3
            1.3 (W km)^-1         | 1/(W km)     | 1.3e-3
            1.3 rad/(W km)        | 1/(W km)     | 1.3e-3
            0 dBm                 | W            | 1e-3
            +20 dBm               | mW           | 0.1
            -10 dBW               | W            | 0.1
            1.55 um               | nm           | 1.55e-6
            1.55 µm               | nm           | 1.55e-6
            1.55 μm               | nm           | 1.55e-6
            80 µm²                | um^2         | 8e-11
            10 dB/km              | dB/km        | 2.302585092994046e-3
            0.046 /km             | dB/km        | 4.6e-5
            180°                  | deg          | 3.141592653589793
            .5 rad                | deg          | 0.5
            1 W ps                | pJ           | 1e-12
            1E+1 GHz              | Hz           | 1e10
            1 ps/√km              | ps/km^0.5    | 3.1622776601683795e-14
            1 ps/sqrt(km)         | ps/km^(1/2)  | 3.1622776601683795e-14
            18 %                  | ''           | 0.18
            """)
    void readsUnitsAsDatasheetsWriteThem(String text, String declared, double si) {
        Quantity quantity = Quantity.parse(text);
        assertTrue(Unit.of(declared).accepts(quantity.unit()));
        assertEquals(si, quantity.si(), 1e-15 * Math.abs(si));
    }

    @ParameterizedTest
    @CsvSource({
        "km, ps",
        "dB, ''",
        "deg, ''",
        "GHz, rad/ps",
        "1/m, dB/km",
        "W, dB",
        "dB, dBm",
        "ps/(nm km), ps/nm",
        "'', dB"
    })
    void keepsLookAlikesApart(String declared, String given) {
        assertFalse(Unit.of(declared).accepts(Unit.of(given)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "km",
                "0,2 dB/km",
                "1 550 nm",
                "1.550.0 nm",
                "NaN W",
                "1e999 W",
                "9999 dBm",
                "80 KM",
                "1 ps/(nm km",
                "1 ps/",
                "1 ps)",
                "1 m^",
                "2 1",
                "1 dBm/km",
                "1/2 km",
                "80-90 km"
            })
    void refusesWhatIsNoQuantity(String text) {
        assertThrows(IllegalArgumentException.class, () -> Quantity.parse(text));
    }

    @Test
    void decimalPrefixesGiveTheSameBits() {
        assertEquals(Quantity.parse("1550 nm").si(), Quantity.parse("1.55 µm").si());
        assertEquals(Quantity.parse("13.4 km").si(), Quantity.parse("13400 m").si());
    }

    @Test
    void readsBackWhatItWrites() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            String text = new Quantity(number, Unit.of("1/(W km)")).toString();
            assertEquals(number, Quantity.parse(text).number(), 1e-11 * Math.abs(number), text);
        }
    }

    @Test
    void choosesAUnitThatSuitsTheSize() {
        assertEquals("28.365 fs", Measure.TIME.format(2.83648e-14, UnitSystem.PHYSICAL));
        assertEquals("1 km", Measure.DISTANCE.format(999.9999, UnitSystem.PHYSICAL));
        assertEquals("0.002", Measure.TIME.format(0.002, UnitSystem.NORMALIZED));
    }
}
