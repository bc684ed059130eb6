package org.kerrline.integrator.mpa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.TIGHT;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.withoutSolver;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.tests.BundleContract;

/** The case in papers/korotkevich-lushnikov. Expected figures are printed in the paper, or those of an independent solver. */
class MpaTest extends BundleContract {
    @Test
    void theParallelIterationHasTwiceTheErrorOfTheSplitStepOnAnyNumberOfThreads() {
        String link = paper("korotkevich-lushnikov");
        Field reference = run(withoutSolver(link), TIGHT).last().field();
        Field parallel = run(link, "solver.threads=4").last().field();
        Field split = run(link, "solver.integrator=split-step").last().field();
        assertEquals(2, parallel.relativeDistance(reference) / split.relativeDistance(reference), 0.1);
        assertEquals(
                0,
                parallel.relativeDistance(run(link, "solver.threads=1").last().field()));
    }
}
