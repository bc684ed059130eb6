package org.kerrline.integrator.sph;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.square;

import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;

/** The case in beams/jiang. Expected figures are printed in the paper, or those of an independent solver. */
class CorrectedSphTest extends BundleContract {
    /** The paper's order 2.5 is implausible, so these are the phase errors of its Laplacian. */
    @Test
    void jiangParticles() {
        double fine = largestError(sample("jiang"), square(65, "solver.steps=40"));
        assertNear(7.090e-3, 0.005, fine);
        assertNear(2, 0.02, order(largestError(sample("jiang")), fine));
        assertNear(
                1.418e-2,
                0.005,
                largestError(
                        sample("jiang-collapse"),
                        square(
                                64,
                                "F.nonlinearity=-2*rho",
                                "formula.value=exp(i*(x+y-4*z))",
                                "formula.exact=true",
                                "span.length=1",
                                "solver.integrator=split-step-sph",
                                "solver.steps=60")));
    }
}
