package org.kerrline.discrete;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.span;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods that are built on these differences and modes, next to walls. */
class WallsTest {
    /** Light lies on the walls, where the contract suite keeps it dark. Each method must still have its order. */
    @ParameterizedTest
    @CsvSource({
        "finite-difference, spaceOrder=2, 2",
        "finite-difference, spaceOrder=4, 4",
        "finite-difference, spaceOrder=6, 6",
        "conservative-difference, scheme=douglas, 4",
        "cip-bs, verify=false, 4"
    })
    void ordersHoldWithLightOnTheWalls(String integrator, String setting, int order) {
        for (String walls :
                List.of("boundary='dirichlet' value='exact'", "boundary='dirichlet'", "boundary='neumann'")) {
            String wave = walls.contains("exact") ? "exp(2*i*x)" : walls.contains("neumann") ? "cos(2*x)" : "sin(2*x)";
            String xml = "<link xmlns='urn:kerrline:link:1' units='normalized'><grid><axis name='x' from='0' to='pi' "
                    + walls + "/></grid>" + fiberOf("damped-nls") + "<formula value='" + wave
                    + "*exp(-4*i*z)' exact='true'/>" + span(0.2) + "</link>";
            double[] errors = IntStream.of(17, 33)
                    .mapToDouble(points -> largestError(
                            xml,
                            "x.points=" + points,
                            "solver.integrator=" + integrator,
                            "solver." + setting,
                            "solver.steps=1500"))
                    .toArray();
            assertTrue(order(errors[0], errors[1]) > order - 0.4, walls + Arrays.toString(errors));
        }
    }
}
