package org.kerrline.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.route.Routes.PART_HEADINGS;
import static org.kerrline.route.Routes.catalogue;
import static org.kerrline.tests.Links.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    @TempDir
    Path folder;

    @Test
    void theTypicalOneSaysWhatItIs() {
        Catalogue typical = Catalogue.typical();
        assertContains("typical values", typical.notes().getFirst());
        assertEquals(
                Set.of("compensator", "amplifier", "transceiver"),
                typical.parts().stream().map(PartType::kind).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M,compensator,5,-340,,3,,,,;M,compensator,6,-680,,4,,,, | row 3: The name "M" is taken
            M,compensator,5,,,3,,,,                                 | row 2:
            A,amplifier,5,,,,20,10,5,20                             | row 2:
            A,laser,5,,,,,,,                                        | row 2:
            M,compensator,cheap,-340,,3,,,,                         | row 2: "cheap" under "Cost" is not a number
            """)
    void aFaultGetsItsRow(String rows, String cause) {
        assertContains(
                cause,
                assertThrows(RouteException.class, () -> catalogue(PART_HEADINGS + rows.replace(';', '\n'), folder))
                        .getMessage());
    }

    /** GNPy's model of a variable-gain amplifier is Friis's formula for two coils, and has nf_min and nf_max at the ends of the range. */
    @Test
    void anAmplifierOfGnpyHasTheNoiseFiguresOfItsFile() throws Exception {
        Path file = Files.writeString(folder.resolve("equipment.json"), """
                {"Edfa": [{"type_variety": "medium", "type_def": "variable_gain", "gain_flatmax": 26, "gain_min": 15, "p_max": 23,
                           "nf_min": 6, "nf_max": 10, "allowed_for_design": true},
                          {"type_variety": "barred", "type_def": "fixed_gain", "gain_flatmax": 21, "gain_min": 20, "p_max": 21, "nf0": 5.5}],
                 "SI": [{}], "Transceiver": [{"type_variety": "T", "mode": [{"format": "fast", "baud_rate": 66e9, "OSNR": 15, "cost": 2}]}]}
                """);
        Catalogue read = Catalogue.read(List.of(file.toString()));
        AmplifierPart amplifier = read.all(AmplifierPart.class).getFirst();
        assertEquals(1, read.all(AmplifierPart.class).size());
        assertEquals(6, amplifier.noiseFigureAt(26), 0.01);
        assertEquals(10, amplifier.noiseFigureAt(15), 0.01);
        assertEquals(23, amplifier.maxPower());
        TransceiverPart transceiver = read.all(TransceiverPart.class).getFirst();
        assertEquals(
                List.of(66.0, 15.0, 2.0),
                List.of(transceiver.symbolRate(), transceiver.requiredOsnr(), transceiver.cost()));
    }
}
