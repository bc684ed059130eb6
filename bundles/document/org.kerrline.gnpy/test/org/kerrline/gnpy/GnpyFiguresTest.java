package org.kerrline.gnpy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.link.LinkWriter;
import org.kerrline.tests.DataFiles;
import org.kerrline.tests.Links;

/** One route between two ROADMs, changed in one setting at a time. The expected figures are those that GNPy prints for the same files. */
class GnpyFiguresTest {
    private static final String EQUIPMENT = """
            {"SI": [{"f_min": 192e12, "f_max": 194.05e12, "spacing": 50e9, "baud_rate": 32e9, "power_dbm": 0, "power_range_db": [0, 0, 1],
                     "roll_off": 0.15, "tx_osnr": 40, "sys_margins": 2}],
             "Span": [{"power_mode": true, "delta_power_range_db": [-2, 3, 0.5], "max_fiber_lineic_loss_for_raman": 0.25, "target_extended_gain": 2.5,
                       "max_length": 150, "length_units": "km", "max_loss": 28, "padding": 10, "EOL": 0, "con_in": 0.3, "con_out": 0.3}],
             "Roadm": [{"target_pch_out_db": -20, "add_drop_osnr": 38, "pmd": 1e-12, "pdl": 0,
                        "restrictions": {"preamp_variety_list": [], "booster_variety_list": []}}],
             "Fiber": [{"type_variety": "G652", "dispersion": 1.7e-5, "effective_area": 8e-11, "pmd_coef": 2e-15}],
             "RamanFiber": [{"type_variety": "G652", "dispersion": 1.7e-5, "effective_area": 8e-11, "pmd_coef": 2e-15}],
             "Transceiver": [],
             "Edfa": [
              {"type_variety": "low", "type_def": "variable_gain", "gain_flatmax": 16, "gain_min": 8, "p_max": 22, "nf_min": 6.5, "nf_max": 11,
               "out_voa_auto": false, "allowed_for_design": true},
              {"type_variety": "mid", "type_def": "variable_gain", "gain_flatmax": 26, "gain_min": 15, "p_max": 23, "nf_min": 6, "nf_max": 10,
               "out_voa_auto": false, "allowed_for_design": true},
              {"type_variety": "poor", "type_def": "fixed_gain", "gain_flatmax": 24, "gain_min": 18, "p_max": 21, "nf0": 11, "allowed_for_design": false}]}
            """;

    private static final String NETWORK = """
            {"elements": [
              {"uid": "A", "type": "Transceiver"}, {"uid": "add", "type": "Roadm", "params": {}},
              {"uid": "boost", "type": "Edfa"},
              {"uid": "west", "type": "Fiber", "type_variety": "G652", "params": {"length": 110, "length_units": "km", "loss_coef": 0.21}},
              {"uid": "line", "type": "Edfa", "type_variety": "mid", "operational": {"gain_target": 20, "tilt_target": 0}},
              {"uid": "east", "type": "Fiber", "type_variety": "G652",
               "params": {"length": 70, "length_units": "km", "con_in": 0.3, "con_out": 0.3, "loss_coef": 0.2}},
              {"uid": "pre", "type": "Edfa"}, {"uid": "drop", "type": "Roadm"}, {"uid": "B", "type": "Transceiver"}],
             "connections": [
              {"from_node": "A", "to_node": "add"}, {"from_node": "add", "to_node": "boost"}, {"from_node": "boost", "to_node": "west"},
              {"from_node": "west", "to_node": "line"}, {"from_node": "line", "to_node": "east"}, {"from_node": "east", "to_node": "pre"},
              {"from_node": "pre", "to_node": "drop"}, {"from_node": "drop", "to_node": "B"}]}
            """;

    @TempDir
    Path folder;

    /** GNPy's own way with noise and with Raman scattering makes up to 0.3 dB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x | x | 26.01 | 25.97 | 20.89 | 1.649
            "power_mode": true | "power_mode": false | 25.73 | 25.69 | 20.76 | 1.649
            "booster_variety_list": [] | "booster_variety_list": ["poor"] | 24.18 | 24.13 | 19.38 | 1.649
            "params": {} | "params": {"per_degree_pch_out_db": {"boost": -26}} | 23.63 | 23.59 | 18.90 | 1.649
            "params": {} | "params": {"target_psd_out_mWperGHz": 1e-4} | 24.20 | 24.16 | 19.40 | 1.649
            "EOL": 0 | "EOL": 1.5 | 25.48 | 25.44 | 20.26 | 1.649
            "length": 70 | "length": 20 | 26.22 | 26.18 | 21.29 | 1.587
            "length": 110 | "length": 230 | 25.44 | 25.40 | 20.34 | 1.789
            "tx_osnr": 40 | "tx_osnr": 26 | 23.08 | 23.06 | 18.44 | 1.649
            "add_drop_osnr": 38 | "add_drop_osnr": 27 | 23.62 | 23.60 | 18.91 | 1.649
            "pmd": 1e-12 | "pmd": 4e-12 | 26.01 | 25.97 | 20.89 | 5.720
            "loss_coef": 0.21 | "loss_coef": {"value": [0.24, 0.2], "frequency": [191e12, 196e12]} | 24.90 | 26.04 | 20.41 | 1.649
            "power_dbm": 0 | "power_dbm": 6 | 28.70 | 28.67 | 15.29 | 1.649
            """)
    void aPathHasTheFiguresOfGnpy(String usual, String changed, double redOsnr, double blueOsnr, double snr, double pmd)
            throws IOException {
        DataFiles files = new DataFiles(folder);
        files.write("eqpt_config.json", EQUIPMENT.replace(usual, changed));
        Network network = new Network(Path.of(files.write("net.json", NETWORK.replace(usual, changed))));
        Budget budget = Budget.of(plan(
                LinkWriter.write(network.link("A", "B", new ImportOptions(network.usualEquipment(), 3), Links.catalog())
                        .link())));
        List<Level> levels = budget.end().levels();
        assertArrayEquals(
                new double[] {redOsnr, blueOsnr, snr},
                new double[] {
                    levels.getFirst().osnr(),
                    levels.getLast().osnr(),
                    budget.estimate(20).snr()
                },
                0.3);
        assertEquals(pmd, 1e12 * budget.end().meanDgd(), 1e-3);
    }
}
