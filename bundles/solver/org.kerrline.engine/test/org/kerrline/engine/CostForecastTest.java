package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;

/** The forecast of a run's steps. */
class CostForecastTest {
    private static final String LINK = physical(
            1024,
            "100 ps",
            fiber("beta2=-20 ps^2/km", "gamma=2 1/(W km)") + "<pulse shape='sech' peakPower='10 W' t0='2 ps'/>"
                    + span("1 km") + span("1 km"));

    @Test
    void givenStepsAreCountedForEachSpan() {
        CostForecast cost = CostForecast.of(plan(LINK, "solver.integrator=rk4ip", "solver.steps=70"))
                .orElseThrow();

        assertEquals(new CostForecast(140, 16 * 1024), cost);
    }

    @Test
    void adaptiveStepsAreForeseenToTheirOrder() {
        double foreseen = CostForecast.of(plan(LINK)).orElseThrow().steps();

        assertEquals(0, Math.log10(foreseen / run(LINK).effort().steps()), 1);
    }
}
