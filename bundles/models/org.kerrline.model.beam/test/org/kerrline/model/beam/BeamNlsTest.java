package org.kerrline.model.beam;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;

/** Against the closed form of a Gaussian that diffracts and disperses. */
class BeamNlsTest extends BundleContract {
    @Test
    void pulsedBeamDiffractsAndDisperses() {
        String exact = "formula.value=exp(-r^2/2/(1+i*z)-t^2/2/(1-i*z))/(1+i*z)/sqrt(1-i*z)";
        double[] errors = IntStream.of(48, 96)
                .mapToDouble(points -> largestError(
                        sample("pulsed-beam"),
                        "r.points=" + points,
                        "F.gamma=0",
                        "solver.steps=1",
                        exact,
                        "formula.exact=true"))
                .toArray();
        assertNear(2, 0.02, order(errors[0], errors[1]));
    }
}
