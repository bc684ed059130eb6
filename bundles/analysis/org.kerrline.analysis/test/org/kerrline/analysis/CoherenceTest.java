package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.sampled;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;

/** Against ensembles whose pairs can be summed by hand. */
class CoherenceTest {
    private static final Grid GRID = Grid.normalized(64, 20);

    private static Coherence of(double... phases) {
        Coherence coherence = new Coherence(GRID, catalog());
        for (double phase : phases) {
            coherence.add(sampled(GRID, t -> Complex.polar(Math.exp(-t * t / 2), phase)));
        }
        return coherence;
    }

    @Test
    void twoRunsGiveTheCosineOfThePhaseBetweenThem() {
        assertEquals(1, of(0.3, 0.3).mean(), 1e-14);
        assertEquals(Math.cos(1), of(0, 1).mean(), 1e-14);
        assertEquals(Math.cos(1), of(0, 1).degree().y()[35], 1e-13);
    }

    /** The fields sum to zero, so the N(N − 1) pairs sum to −N. */
    @Test
    void evenlySpreadPhasesLeaveOneOverTheNumberOfOtherRuns() {
        assertEquals(1 / 3.0, of(0, Math.PI / 2, Math.PI, -Math.PI / 2).mean(), 1e-14);
        assertTrue(Double.isNaN(of(0).mean()));
    }

    @Test
    void theMeanSpectrumIsThatOfTheGaussian() {
        Curve spectrum = of(0, 1, 2).spectrum();
        for (int k = 0; k < spectrum.size(); k++) {
            assertEquals(2 * Math.PI * Math.exp(-Math.pow(2 * Math.PI * spectrum.x()[k], 2)), spectrum.y()[k], 1e-13);
        }
    }
}
