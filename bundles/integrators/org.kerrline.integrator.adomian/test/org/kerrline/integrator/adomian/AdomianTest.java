package org.kerrline.integrator.adomian;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Links.assertBelow;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.tests.BundleContract;

/** The case in beams/ma. Expected figures are printed in the paper, or those of an independent solver. */
class AdomianTest extends BundleContract {
    /** An independent RK4IP reaches 6e-11 with these steps, and the window's tails are 2e-11. */
    @Test
    void maSeries() {
        assertBelow(1e-10, largestError(sample("ma")));
        assertBelow(1e-10, largestError(sample("ma"), "solver.order=8", "solver.steps=300"));
        String[] narrow = {"grid.points=64", "grid.window=30"};
        Function<Integer, Field> output = steps -> solve(sample("ma"), narrow[0], narrow[1], "solver.steps=" + steps)
                .last()
                .field();
        assertNear(
                4,
                0.03,
                order(
                        output.apply(100).relativeDistance(output.apply(200)),
                        output.apply(200).relativeDistance(output.apply(400))));
    }
}
