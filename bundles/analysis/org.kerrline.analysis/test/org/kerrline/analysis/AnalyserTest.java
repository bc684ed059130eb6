package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.run;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** Against the closed forms for the Gaussian √P exp(−(1 + iC)t²/2t₀²), with P = 4, t₀ = 2 and C = 3. */
class AnalyserTest {
    private final Result result = run(normalized(4096, 80, "<pulse shape='gaussian' peakPower='4' t0='2' chirp='3'/>"));
    private final Field field = result.input().field();
    private final Analyser analyser = new Analyser(result.grid(), catalog());

    @Test
    void metrics() {
        Metrics metrics = analyser.metrics(field);
        assertEquals(8 * Math.sqrt(Math.PI), metrics.energy(), 1e-12);
        assertEquals(Math.sqrt(2), metrics.rmsWidth(), 1e-12);
        assertEquals(Math.sqrt(10 / 8.0) / (2 * Math.PI), metrics.rmsBandwidth(), 1e-12);
        assertEquals(3, metrics.chirp(), 1e-11);
    }

    @Test
    void phaseAndInstantaneousFrequency() {
        int k = 2048 + 256;
        assertEquals(-3 * 25 / 8.0, analyser.phase(field.component(0)).y()[k], 1e-12);
        assertEquals(
                3 * 5 / (8 * Math.PI), analyser.instantaneousFrequency(field).y()[k], 1e-10);
        assertTrue(Double.isNaN(analyser.phase(field.component(0)).y()[0]));
    }

    @Test
    void theAutocorrelationIsWiderByRootTwo() {
        assertEquals(
                4 * Math.sqrt(2 * Math.log(2)), analyser.autocorrelation(field).fullWidthAtHalfMaximum(), 1e-4);
    }
}
