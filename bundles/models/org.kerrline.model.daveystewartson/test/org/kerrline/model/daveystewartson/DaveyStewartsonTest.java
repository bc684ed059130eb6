package org.kerrline.model.daveystewartson;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Beams.square;
import static org.kerrline.tests.Links.assertBelow;

import org.junit.jupiter.api.Test;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The case in beams/abu-alnaja. Expected figures are printed in the paper, or those of an independent solver. */
class DaveyStewartsonTest extends BundleContract {
    @Test
    void abuAlnajaLineSoliton() {
        double error = largestError(sample("abu-alnaja"), square(256));
        assertNear(1.232e-4, 0.005, error);
        assertNear(2, 0.01, order(largestError(sample("abu-alnaja"), square(256, "solver.steps=25")), error));
    }

    @Test
    void daveyStewartsonKeepsItsMassAgainstWalls() {
        Result result = solve(
                sample("abu-alnaja"),
                square(
                        33,
                        "x.boundary=neumann",
                        "y.boundary=neumann",
                        "x.to=3",
                        "y.to=3",
                        "formula.exact=",
                        "formula.value=0.3+0.3*cos(pi*x/3)*sin(pi*y/6)",
                        "solver.integrator=conservative-difference",
                        "solver.steps=20",
                        "span.length=2"));
        assertBelow(1e-11, result.last().conservationError());
        assertTrue(result.last().field().relativeDistance(result.input().field()) > 0.2);
    }
}
