package org.kerrline.element.passive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The attenuator, the filter and the compensator, against their definitions. */
class PassiveElementsTest extends BundleContract {
    @Test
    void aFilterPassesHalfThePowerAtTheEdgeOfItsBand() {
        String wave = "<cw power='1 W' frequencyOffset='30 GHz'/>";
        for (String shape : List.of("order='1'", "order='4'", "shape='rectangular'")) {
            String filter = "<filter bandwidth='40 GHz' frequencyOffset='10 GHz' " + shape + "/>";
            assertEquals(0.5, output(run(physical(256, "1 ns", wave + filter))).peakPower(), 1e-12);
        }
    }

    @Test
    void aCompensatorUndoesAFiberAndItsSlope() {
        Result result = run(physical(
                4096,
                "2 ns",
                fiber("D=17 ps/(nm km)", "slope=0.057 ps/(nm^2 km)")
                        + "<pulse shape='gaussian' peakPower='1 mW' fwhm='3 ps'/>" + span("10 km")
                        + "<compensator dispersion='-170 ps/nm' slope='-0.57 ps/nm^2'/>"));
        assertBelow(1e-10, result.last().field().relativeDistance(result.input().field()));
    }

    @Test
    void anAttenuatorScalesTheAmplitudeAndLeavesThePhase() {
        Result result = run(physical(16, "1 ns", "<cw power='4 W' phase='30 deg'/><attenuator loss='20 dB'/>"));
        assertBelow(1e-14, error(result, _ -> Complex.polar(0.2, Math.PI / 6)));
    }
}
