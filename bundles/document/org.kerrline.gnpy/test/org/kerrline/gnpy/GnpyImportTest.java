package org.kerrline.gnpy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Amplifier;
import org.kerrline.link.model.Link;
import org.kerrline.signal.Channel;
import org.kerrline.tests.DataFiles;
import org.kerrline.tests.Links;

class GnpyImportTest {

    private static final String EQUIPMENT = """
            {"SI": [{"f_min": 191.3e12, "f_max": 195.1e12, "spacing": 50e9, "baud_rate": 32e9, "power_dbm": 1}],
             "Span": [{"con_in": 0.25, "con_out": 0.5, "EOL": 0, "power_mode": false}],
             "Roadm": [{"target_pch_out_db": -20}],
             "Fiber": [{"type_variety": "G652", "dispersion": 1.7e-5, "effective_area": 8e-11, "pmd_coef": 0}],
             "Edfa": [
               {"type_variety": "low", "gain_flatmax": 16, "gain_min": 8, "nf_min": 6.5, "nf_max": 11, "allowed_for_design": true},
               {"type_variety": "mid", "gain_flatmax": 26, "gain_min": 15, "nf_min": 6, "nf_max": 10, "allowed_for_design": true},
               {"type_variety": "fixed", "type_def": "fixed_gain", "gain_flatmax": 10, "gain_min": 10, "nf0": 5},
               {"type_variety": "two", "type_def": "dual_stage", "preamp_variety": "fixed", "booster_variety": "fixed"},
               {"type_variety": "fit", "type_def": "advanced_model", "gain_flatmax": 20, "gain_min": 8, "advanced_config_from_json": "fit.json"},
               {"type_variety": "ila", "type_def": "openroadm", "gain_flatmax": 27, "gain_min": 0, "nf_coef": [0, 0, 1, 52]}]}
            """;

    /** The direct fiber from A is the longer way to B. */
    private static final String NETWORK = """
            {"elements": [
               {"uid": "trx A", "type": "Transceiver"}, {"uid": "trx B", "type": "Transceiver"}, {"uid": "trx C", "type": "Transceiver"},
               {"uid": "long", "type": "Fiber", "type_variety": "G652", "params": {"length": 200, "length_units": "km", "loss_coef": 0.2}},
               {"uid": "west", "type": "Fiber", "type_variety": "G652",
                "params": {"length": 60, "length_units": "km", "loss_coef": 0.2, "con_in": null, "lumped_losses": [{"position": 10, "loss": 1}]}},
               {"uid": "amp", "type": "Edfa", "type_variety": "low", "operational": {"gain_target": 15, "out_voa": 2}},
               {"uid": "east <&>", "type": "Fiber", "type_variety": "G652", "params": {"length": 40000, "length_units": "m", "loss_coef": 0.25, "con_out": 0}},
               {"uid": "node", "type": "Roadm"}, {"uid": "boost", "type": "Edfa"}],
             "connections": [
               {"from_node": "trx A", "to_node": "long"}, {"from_node": "long", "to_node": "trx B"},
               {"from_node": "trx A", "to_node": "west"}, {"from_node": "west", "to_node": "amp"}, {"from_node": "amp", "to_node": "east <&>"},
               {"from_node": "east <&>", "to_node": "node"}, {"from_node": "node", "to_node": "boost"}, {"from_node": "boost", "to_node": "trx B"}]}
            """;

    @TempDir
    Path folder;

    private ImportedLink imported(String network, String equipment, String from, String to) throws IOException {
        DataFiles files = new DataFiles(folder);
        files.write("eqpt_config.json", equipment);
        files.write("fit.json", "{\"nf_fit_coeff\": [0, 0.1, -0.2, 6]}");
        Network read = new Network(Path.of(files.write("net.json", network)));
        return read.link(from, to, new ImportOptions(read.usualEquipment(), 3), Links.catalog());
    }

    private static Amplifier amplifier(Link link, String name) {
        return (Amplifier) link.getElements().stream()
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theShortestPathBecomesALinkWithItsLossesAndDispersion() throws IOException {
        Link link = imported("\uFEFF" + NETWORK, EQUIPMENT, "a", "trx B").link();
        Plan plan = plan(LinkWriter.write(link));
        assertEquals(100e3, plan.setup().length());
        assertEquals(3, Channel.of(plan.launch()).size());
        LightAccount account = LightAccount.of(plan, Carrier.of(plan));
        DoubleAdder phase = new DoubleAdder();
        List<Double> levels = new ArrayList<>();
        plan.line().walk(stage -> {
            account.pass(stage);
            phase.add(stage.phase(1e12));
            return levels.add(Math.rint(1e4 * account.reading().levels().get(38).dBm()) / 1e4 + 0.0);
        });
        // The fiber before the ROADM gets a preamplifier.
        assertEquals(List.of(0.75, -1.25, -2.25, -12.25, -12.75, 2.25, 0.25, 0.0, -10.0, 1.0, -20.0, 1.0), levels);
        // 17 ps/(nm km) at 1550 nm is −21.683 ps²/km.
        assertEquals(-21.683 * 100 / 2, phase.sum(), 0.05);
        // GNPy's γ at the centre of the comb, where the mode is a little wider than at 1550 nm.
        assertEquals(
                1.3142891e-03,
                Quantity.parse(Nodes.param(link.getFibers().getFirst(), "gamma")
                                .orElseThrow()
                                .getValue())
                        .si(),
                1e-9);
        // Of the two that are allowed for design, only one has 21 dB. Its figure is that of GNPy's own model.
        assertEquals(
                6.3599,
                Quantity.parse(amplifier(link, "boost").getNoiseFigure()).number(),
                1e-3);
    }

    @Test
    void aLongFiberIsCutIntoAmplifiedSpans() throws IOException {
        ImportedLink path = imported(NETWORK.replace("\"length\": 60", "\"length\": 900"), EQUIPMENT, "A", "B");
        assertEquals(
                List.of("0.25 dB", "100 km", "0.5 dB", "20.75 dB", "0.25 dB", "100 km", "0.5 dB"),
                path.link().getElements().stream()
                        .map(Nodes::attributes)
                        .map(all -> all.getOrDefault("length", all.getOrDefault("loss", all.get("gain"))))
                        .toList());
        assertContains(
                "amplifiers are added after these: long_(1/2)", path.link().getDescription());
    }

    /** The ends of a range give the stated figures, and padding adds to them. Within it, the figure is GNPy's. */
    @ParameterizedTest
    @CsvSource({
        "low, 16, 6.5",
        "low, 8, 11",
        "low, 6, 13",
        "low, 15, 6.6174",
        "two, 20, 5.414",
        "fit, 15, 9.5",
        "ila, 15, 6"
    })
    void noiseFiguresFollowGnpysModels(String variety, String gain, double expected) throws IOException {
        String network = NETWORK.replace("\"low\"", "\"" + variety + "\"")
                .replace("\"gain_target\": 15", "\"gain_target\": " + gain);
        assertEquals(
                expected,
                Quantity.parse(amplifier(imported(network, EQUIPMENT, "A", "B").link(), "amp")
                                .getNoiseFigure())
                        .number(),
                1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "A | C | x | x | no path from \"trx A\" to \"trx C\"",
                "'' | B | x | x | say where the path begins",
                "A | trx D | x | x | Did you mean",
                "A | B | \"low\" | \"lo\" | no Edfa of the variety \"lo\"",
                "A | B | \"length\": 60, | '' | \"west\", \"params\", has no \"length\"",
                "A | B | 0.25, | 0,25, | not valid JSON at line 7",
                "A | B | \"Roadm\" | \"Mux\" | the type \"Mux\""
            })
    void aFaultIsNamed(String from, String to, String right, String wrong, String message) {
        assertContains(
                message,
                assertThrows(IOException.class, () -> imported(NETWORK.replace(right, wrong), EQUIPMENT, from, to))
                        .getMessage());
    }

    @Test
    void anyValueMayBeOfTheWrongKind() {
        String[] wrong = {"null", "[]", "{}", "\"\"", "-1", "0", "1e99", "true", "[[1]]"};
        RandomGenerator random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            String whole = trial % 2 == 0 ? NETWORK : EQUIPMENT;
            List<MatchResult> values = Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\d.e]+|\\[[^\\[\\]]*]|\\{[^{}]*})")
                    .matcher(whole)
                    .results()
                    .toList();
            MatchResult value = values.get(random.nextInt(values.size()));
            String changed = whole.substring(0, value.start())
                    + wrong[random.nextInt(wrong.length)]
                    + whole.substring(value.end());
            try {
                LinkWriter.write(
                        imported(trial % 2 == 0 ? changed : NETWORK, trial % 2 == 0 ? EQUIPMENT : changed, "A", "B")
                                .link());
            } catch (IOException refusal) {
                assertContains(".json", refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 100);
    }
}
