package org.kerrline.integrator.douglas;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.error;
import static org.kerrline.tests.Beams.largest;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.norm;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Beams.square;
import static org.kerrline.tests.Links.assertBelow;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.tests.BundleContract;

/** The cases of three papers. Expected figures are printed, or those of an independent solver. */
class ConservativeDifferencesTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"crank-nicolson, 0.004791, 2e-4", "douglas, 0.000035, 0.015"})
    void ismailConservativeSchemes(String scheme, double error, double share) {
        assertNear(error, share, largestError(sample("ismail-alaseri"), "solver.scheme=" + scheme));
        assertBelow(
                1e-11,
                solve(sample("ismail-alaseri"), "solver.scheme=" + scheme, "solver.steps=10")
                        .last()
                        .conservationError());
    }

    @Test
    void raslanThirdDerivative() {
        ComplexArray error = error(sample("raslan"));
        assertNear(4.04e-5, 0.01, norm(error, 0.1));
        assertNear(2.13e-5, 0.01, largest(error));
        assertNear(
                2,
                0.03,
                order(
                        largestError(sample("raslan"), "solver.scheme=crank-nicolson", "t.points=301"),
                        largestError(sample("raslan"), "solver.scheme=crank-nicolson")));
    }

    @ParameterizedTest
    @CsvSource({"crank-nicolson, 2", "douglas, 4"})
    void abuAlnajaDifferences(String scheme, int order) {
        String[] method = {
            "solver.integrator=conservative-difference", "solver.scheme=" + scheme, "solver.steps=2", "span.length=0.04"
        };
        double coarse = largestError(sample("abu-alnaja"), square(192, method));
        assertNear(order, 0.08, order(coarse, largestError(sample("abu-alnaja"), square(384, method))));
    }
}
