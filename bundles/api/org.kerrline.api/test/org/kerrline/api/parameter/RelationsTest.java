package org.kerrline.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters that exclude one another or apply only with another, and the electrical units. */
class RelationsTest {
    private static final Parameter MODE = Parameter.choice("mode", "Mode", List.of("fixed", "driven"));
    private static final Parameter VOLTAGE =
            Parameter.quantity("voltage", "Voltage", "V").required().onlyWith(MODE, "driven");
    private static final Parameter DEPTH = Parameter.number("depth", "Depth");
    private static final Parameter RATIO =
            Parameter.quantity("ratio", "Ratio", "dB").insteadOf(DEPTH);
    private static final Parameter IDEAL = Parameter.flag("ideal", "Ideal").excludes(RATIO);
    private static final Parameter ORDER = Parameter.integer("order", "Order").onlyWith(IDEAL);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depth=1                          |
            ratio=3 dB,ideal=false           |
            depth=1,ideal=true,order=2       |
            depth=1,mode=Driven,voltage=2 V  |
            mode=fixed                       | Neither depth nor ratio is given. Give one of them.
            depth=1,ratio=3 dB               | depth and ratio are both given. Keep one of them.
            ratio=3 dB,ideal=true            | ratio and ideal are both given. Keep one of them.
            depth=1,mode=driven              | voltage is missing. Give it a value, in V or a like unit.
            depth=1,voltage=2 V              | voltage needs mode="driven". Choose that, or remove this.
            depth=1,ideal=false,order=2      | order needs ideal. Add that, or remove this.
            """)
    void eachBreachIsOneProblem(String settings, String message) {
        Map<String, String> texts = Stream.of(settings.split(","))
                .map(each -> each.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        List<String> problems = new ArrayList<>();
        Values.of(
                List.of(MODE, VOLTAGE, DEPTH, RATIO, IDEAL, ORDER),
                texts,
                UnitSystem.PHYSICAL,
                problem -> problems.add(problem.getMessage()));
        assertEquals(message == null ? List.of() : List.of(message), problems);
    }

    @ParameterizedTest
    @CsvSource({
        "V, 3 mV, 3e-3",
        "W, 2 V mA, 2e-3",
        "V/A, 50 Ω, 50",
        "Ω, 2 k\u2126, 2e3",
        "Ω, 1 kohm, 1e3",
        "J, 1 eV, 1.602176634e-19",
        "eV, 25 meV, 4.005441585e-21",
        "K, 295 K, 295",
        "A/W, 0.8 mA/mW, 0.8",
        "A/√Hz, 10 pA/√Hz, 1e-11",
        "m/K, 10 pm/K, 1e-11",
        "1/V, 2 rad/V, 2"
    })
    void electricalAndThermalUnitsConvert(String declared, String typed, double si) {
        Parameter parameter = Parameter.quantity("x", "X", declared);
        assertEquals(
                si,
                Values.of(List.of(parameter), Map.of("x", typed), UnitSystem.PHYSICAL)
                        .number(parameter),
                1e-14 * si);
    }

    @ParameterizedTest
    @CsvSource({"V, 1 A", "V, 1 W", "K, 1", "Ω, 1 V", "km, 1 Km", "A, 1 Å"})
    void butNotIntoEachOther(String declared, String typed) {
        List<Parameter> one = List.of(Parameter.quantity("x", "X", declared));
        assertThrows(ParameterException.class, () -> Values.of(one, Map.of("x", typed), UnitSystem.PHYSICAL));
    }
}
