package org.kerrline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.engine.plan.Plan;

/** The summary has figures for each pulse of a pattern, and for each component. */
class SummaryFiguresTest {

    @Test
    void twoPulsesInTwoPolarisationsAreToldApart() {
        Plan plan = plan(physical(
                1024,
                "400 ps",
                "<fiber name='F' model='manakov'/>"
                        + "<pulse shape='gaussian' peakPower='2 W' fwhm='5 ps' delay='-100 ps'/>"
                        + "<pulse shape='gaussian' peakPower='1 W' fwhm='8 ps' delay='60 ps' angle='90 deg'/>"
                        + span("1 m")));

        JsonObject output = JsonParser.parseString(
                        Summary.text(new SavedResult(run(plan), plan.provenance()), catalog()))
                .getAsJsonObject()
                .getAsJsonObject("output");

        for (String key : List.of("pulses", "components")) {
            JsonArray each = output.getAsJsonArray(key);
            assertEquals(2, each.size());
            assertEquals(5e-12, each.get(0).getAsJsonObject().get("fwhm").getAsDouble(), 5e-15);
            assertEquals(8e-12, each.get(1).getAsJsonObject().get("fwhm").getAsDouble(), 8e-15);
        }
        assertEquals(5e-12, output.get("fwhm").getAsDouble(), 5e-15);
    }
}
