package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.results.Result;

/** Widths between the samples, and the pulses of a pattern. */
class WidthsTest {
    /** The product of a Gaussian's widths is 2 ln 2/π, and that of a sech's (2 ln(1 + √2)/π)². */
    @ParameterizedTest
    @CsvSource({
        "gaussian, 32, 9, 0.4412712",
        "gaussian, 63, 40, 0.4412712",
        "gaussian, 4096, 7, 0.4412712",
        "sech, 128, 20, 0.3148325"
    })
    void widthsAreRightOnAnyGridThatHoldsThePulse(String shape, int points, double window, double product) {
        double fwhm = points == 63 ? 4 : 1;
        Metrics found = output(run(normalized(
                points,
                window,
                "<pulse shape='" + shape + "' peakPower='2' fwhm='" + fwhm
                        + "' delay='0.13' frequencyOffset='0.05'/>")));
        assertEquals(fwhm, found.fwhm(), 1e-4 * fwhm);
        assertEquals(2, found.peakPower(), 2e-4);
        assertEquals(product / fwhm, found.fwhmBandwidth(), 1e-4 * product / fwhm);
    }

    @Test
    void eachPulseOfAPatternHasItsOwnFigures() {
        Result result = run(
                normalized(
                        512,
                        100,
                        "<pulse shape='gaussian' peakPower='1' fwhm='2' delay='-20'/><pulse shape='gaussian' peakPower='1.5' fwhm='3' delay='15'/>"));
        List<SinglePulse> pulses =
                new Analyser(result.grid(), catalog()).pulses(result.last().field());
        assertArrayEquals(
                new double[] {-20, 15},
                pulses.stream().mapToDouble(SinglePulse::time).toArray(),
                1e-3);
        assertArrayEquals(
                new double[] {2, 3},
                pulses.stream().mapToDouble(SinglePulse::fwhm).toArray(),
                1e-6);
        // A Gaussian's energy is its peak times its FWHM times √(π/4 ln 2).
        assertEquals(
                4.5 * Math.sqrt(Math.PI / (4 * Math.log(2))), pulses.getLast().energy(), 1e-6);
        assertEquals(3, output(result).fwhm(), 1e-6);
    }
}
