package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.unsampled;
import static org.kerrline.tests.Links.withoutSolver;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** Polarisation-mode dispersion, against theory and Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021). */
class RandomBirefringenceTest {
    private static final String BERG = withoutSolver(paper("berg"));

    @Test
    void everyIntegratorAndStepMeetsTheSameFiber() {
        Field expected = unsampled(BERG).last().field();
        assertBelow(
                1e-7,
                unsampled(BERG, "solver.integrator=rk4ip", "solver.steps=700")
                        .last()
                        .field()
                        .relativeDistance(expected));
        assertBelow(
                1e-5,
                unsampled(BERG, "solver.integrator=split-step", "solver.steps=1024")
                        .last()
                        .field()
                        .relativeDistance(expected));
        Result trotter = unsampled(paper("berg"));
        assertBelow(1e-3, trotter.last().field().relativeDistance(expected));
        assertBelow(1e-10, trotter.last().conservationError());
        assertTrue(unsampled(BERG, "link.seed=2").last().field().relativeDistance(expected) > 0.05);
    }

    @Test
    void eachSpanIsAnotherFiberAndUpstreamOnesAreReused() {
        String link = BERG.replace("</link>", span(1) + span(0.5) + "</link>");
        Simulation earlier = new Simulation(plan(link));
        earlier.run(Progress.NONE);
        Simulation later = new Simulation(plan(link, "span[3].length=0.6"));
        assertEquals(2, later.reuse(earlier));
        assertEquals(
                0,
                later.run(Progress.NONE)
                        .last()
                        .field()
                        .relativeDistance(run(link, "span[3].length=0.6").last().field()));
        Result second = unsampled(link, "span[1].length=0", "span[3].length=0");
        assertTrue(second.last().field().relativeDistance(unsampled(BERG).last().field()) > 0.05);
    }
}
