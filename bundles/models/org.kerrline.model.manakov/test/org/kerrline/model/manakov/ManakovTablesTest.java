package org.kerrline.model.manakov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;

/** Tables that stand in the link itself. */
class ManakovTablesTest {
    private static final String COMB =
            "<transmitter format='qpsk' symbolRate='32 GBd' power='0 dBm' polarisations='2' channels='3' spacing='2 THz' simulated='1'/>";

    private static String link(String key, String table) {
        return system("<fiber name='F' model='manakov'><param name='" + key + "' value='" + table + "'/></fiber>" + COMB
                + span("100 km"));
    }

    /** The comb lies about 193.414 THz. */
    @Test
    void eachChannelHasItsOwnLoss() {
        Budget budget = Budget.of(plan(link(
                "lossTable", "| frequency [THz], loss [dB/km] | 190.4145, 0.17 | 193.4145, 0.2 | 196.4145, 0.23")));
        assertArrayEquals(
                new double[] {-18, -20, -22},
                budget.end().levels().stream().mapToDouble(Level::dBm).toArray(),
                1e-3);
    }

    @Test
    void eachChannelHasItsOwnDispersion() {
        Budget budget = Budget.of(plan(link(
                "dispersionTable",
                "| frequency [THz], beta2 [ps^2/km] | 190.4145, -23 | 193.4145, -20 | 196.4145, -17")));
        assertArrayEquals(
                new double[] {-2200, -2000, -1800},
                budget.end().levels().stream()
                        .mapToDouble(level -> level.gdd() / (PS * PS))
                        .toArray(),
                0.1);
    }

    @Test
    void aWrongCellIsNamed() {
        assertContains(
                "0.2x",
                refusal(link("lossTable", "| frequency [THz], loss [dB/km] | 190, 0.17 | 193, 0.2x | 196, 0.23")));
    }
}
