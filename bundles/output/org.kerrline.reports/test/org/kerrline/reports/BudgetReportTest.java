package org.kerrline.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;

/** The listing and the JSON give the same figures, in the units that they name. */
class BudgetReportTest {
    /** 80 km lose 16 dB and gather 17 · 80 ps/nm. The nonlinear phase is γP(1 − e^(−αL))/α. */
    @Test
    void oneSpan() {
        Report report = BudgetReport.of(Budget.of(plan(physical(
                64,
                "1 ns",
                fiber("loss=0.2 dB/km", "D=17 ps/nm/km", "gamma=1.3 /W/km") + "<cw power='10 dBm'/>"
                        + span("80 km")))));
        JsonObject json = JsonParser.parseString(report.json()).getAsJsonObject();
        assertEquals(80, json.get("distance_km").getAsDouble(), 1e-12);
        assertEquals(-6, json.get("power_dBm").getAsDouble(), 1e-9);
        assertEquals(1360, json.get("dispersion_ps_per_nm").getAsDouble(), 1e-6);
        assertEquals(
                0.013 * (1 - Math.pow(10, -1.6)) / (0.02 * Math.log(10)),
                json.get("nonlinear_phase_rad").getAsDouble(),
                1e-4);
        assertTrue(json.get("osnr_dB").isJsonNull());
        List<List<String>> rows = report.listings().getFirst().rows();
        assertTrue(
                rows.containsAll(List.of(List.of("Power", "-6.00 dBm"), List.of("Dispersion", "1360.0 ps/nm"))),
                rows.toString());
    }

    @Test
    void aTableDropsEmptyColumnsAndTheSignOfZero() {
        Row row = new Row().fixed("a", "A", -1e-9, 2, "dB").fixed("b", "B", Double.NaN, 2, "dB");
        assertEquals(
                List.of(new Report.Listing("T", List.of("A"), List.of(List.of("0.00 dB")))),
                Row.table("T", List.of(row)).toList());
    }
}
