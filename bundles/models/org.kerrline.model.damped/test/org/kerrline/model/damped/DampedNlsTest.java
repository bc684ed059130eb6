package org.kerrline.model.damped;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largest;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Beams.square;

import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;

/** The case in beams/jiang-collapse. Expected figures are printed in the paper, or those of an independent solver. */
class DampedNlsTest extends BundleContract {
    @Test
    void jiangOnTheWayToCollapse() {
        assertNear(
                6.531763,
                2e-7,
                largest(solve(sample("jiang-collapse"), square(64, "span.length=0.05", "solver.tolerance=1e-13"))
                        .last()
                        .field()
                        .component(0)));
        assertNear(
                13.0807,
                1e-5,
                largest(solve(sample("jiang-collapse")).last().field().component(0)));
    }
}
