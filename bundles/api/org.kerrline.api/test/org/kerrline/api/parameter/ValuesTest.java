package org.kerrline.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Parameter LENGTH =
            Parameter.quantity("length", "Length", "km").required().atLeast(0);
    private static final Parameter STEP =
            Parameter.quantity("step", "Step", "km").byDefault(2);
    private static final Parameter GAIN =
            Parameter.quantity("gain", "Gain", "dB").byDefault(10);
    private static final Parameter COUNT = Parameter.integer("count", "Count").atMost(8);
    private static final List<Parameter> ALL = List.of(LENGTH, STEP, GAIN, COUNT);

    @Test
    void defaultsAreInTheDeclaredUnitOrPlain() {
        Values physical = Values.of(ALL, Map.of("length", "1 m"), UnitSystem.PHYSICAL);
        Values normalized = Values.of(ALL, Map.of("length", "1"), UnitSystem.NORMALIZED);
        assertEquals(2000, physical.number(STEP));
        assertEquals(2, normalized.number(STEP));
        assertEquals(Math.log(10), normalized.number(GAIN), 1e-15);
        assertFalse(physical.has(STEP));
    }

    @Test
    void reportsEveryWrongValueTogether() {
        List<String> keys = new ArrayList<>();
        Values.of(
                ALL,
                Map.of("step", "2 ps", "gain", "3", "count", "2.5"),
                UnitSystem.PHYSICAL,
                wrong -> keys.add(wrong.key()));
        assertEquals(List.of("length", "step", "gain", "count"), keys);
    }

    @ParameterizedTest
    @CsvSource({
        "PHYSICAL, 80, 80 km",
        "PHYSICAL, 80 ps, Give it in km",
        "PHYSICAL, -1 m, at least 0",
        "NORMALIZED, 80 km, plain number"
    })
    void saysHowToMendAValue(UnitSystem units, String text, String remedy) {
        String message = assertThrows(ParameterException.class, () -> Values.of(ALL, Map.of("length", text), units))
                .getMessage();
        assertTrue(message.contains(remedy), message);
    }
}
