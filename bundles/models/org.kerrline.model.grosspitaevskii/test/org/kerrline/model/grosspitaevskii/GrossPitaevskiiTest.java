package org.kerrline.model.grosspitaevskii;

import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Links.assertBelow;

import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;

/** Against the exact vortex in beams/vortex. */
class GrossPitaevskiiTest extends BundleContract {
    @Test
    void theVortexTurnsWithTheFrame() {
        assertBelow(1e-5, largestError(sample("vortex"), "span.length=1"));
        assertBelow(
                1e-5,
                largestError(
                        sample("vortex"),
                        "span.length=1",
                        "solver.integrator=split-step",
                        "solver.order=4",
                        "solver.steps=30"));
    }
}
