package org.kerrline.model.dnls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The case in papers/fla. Expected figures are printed in the paper, or those of an independent solver. */
class DnlsTest extends BundleContract {
    /** Without dealiasing this case diverges before its peak. */
    @Test
    void flaWaveTrain() {
        double window = 2 * Math.PI / 0.135;
        String waves = "<cw power='0.25' frequencyOffset='" + -9 / window + "'/><cw power='0.000625' frequencyOffset='"
                + -4 / window + "'/><cw power='0.000625' frequencyOffset='" + -14 / window + "'/>";
        Figures output = Figures.of(normalized(256, window, fiberOf("dnls", "beta2=2", "s=1") + waves + span(15.22)));
        assertEquals(11.693706, output.integral(p -> p), 2e-6);
        assertEquals(0.9297, output.peak(0), 1e-4);
    }
}
