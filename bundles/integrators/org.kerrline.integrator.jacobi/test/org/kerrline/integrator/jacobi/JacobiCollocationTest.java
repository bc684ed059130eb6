package org.kerrline.integrator.jacobi;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.error;
import static org.kerrline.tests.Beams.largest;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.engine.plan.Plan;
import org.kerrline.tests.BundleContract;

/** The case in beams/abdelkawy. Expected figures are printed in the paper, or those of an independent solver. */
class JacobiCollocationTest extends BundleContract {
    private static double largestAnywhere(int degree, String... more) {
        Plan plan = plan(
                sample("abdelkawy"),
                Stream.concat(
                                Stream.of("solver.degree=" + degree, "solver.zDegree=" + degree, "solver.verify=false"),
                                Stream.of(more))
                        .toArray(String[]::new));
        return run(plan).samples().stream()
                .mapToDouble(sample -> largest(error(plan, sample)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"6, 0, 5.8e-2", "10, 0, 1.8e-5", "14, 0, 2.3e-9", "10, 0.5, 1.6e-5"})
    void abdelkawyDirichlet(int degree, double alpha, double error) {
        assertNear(
                error,
                0.05,
                largestAnywhere(degree, "t.boundary=dirichlet", "t.integral=", "t.to=2*pi", "solver.alpha=" + alpha));
    }

    @ParameterizedTest
    @CsvSource({"4, 7.6e-3", "8, 7.1e-7", "12, 3.3e-12"})
    void abdelkawyIntegral(int degree, double error) {
        assertNear(error, 0.05, largestAnywhere(degree));
    }
}
