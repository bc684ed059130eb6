package org.kerrline.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.results.Result;

/** The grid of a noisy link is checked with the same noise. */
class GridComparisonTest {
    private static final String LINE = "<element type='shot-noise'/><dispersionMap repeat='2'>"
            + "<span fiber='F' length='20 km' ramanGain='1 dB'/><amplifier restoreLoss='true' noiseFigure='25 dB' tilt='1 dB/THz'/>"
            + "</dispersionMap>";

    private static Result check(int points, String gamma) {
        String fiber = fiberOf("manakov", "beta2=-2 ps^2/km", "loss=0.2 dB/km", "gamma=" + gamma, "pmd=0.2 ps/√km");
        return checked(
                physical(points, "400 ps", fiber + "<pulse shape='gaussian' peakPower='50 mW' fwhm='15 ps'/>" + LINE),
                "solver.checkGrid=true");
    }

    /** In a linear link the two runs differ only by what the larger grid holds besides. */
    @ParameterizedTest
    @ValueSource(ints = {256, 255})
    void theNoiseIsTheSameInWhatBothGridsHold(int points) {
        assertBelow(1e-6, check(points, "0 1/(W km)").errors().grid().orElseThrow());
    }

    @Test
    void aCoarseGridStillShows() {
        assertTrue(warnings(check(64, "5 1/(W km)")).contains("grid-error"));
    }
}
