package org.kerrline.integrator.cip;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.sample;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.BundleContract;

/** The case in beams/utsumi. Expected figures are printed in the paper, or those of an independent solver. */
class CipBasisSetTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"201, 2000, 8.2e-4", "401, 7600, 4.6e-5"})
    void utsumiHermiteElements(int points, int steps, double error) {
        assertNear(error, 0.015, largestError(sample("utsumi"), "t.points=" + points, "solver.steps=" + steps));
    }
}
