package org.kerrline.integrator.differences;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.error;
import static org.kerrline.tests.Beams.largest;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.norm;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The cases of three papers. Expected figures are printed, or those of an independent solver. */
class FiniteDifferencesTest extends BundleContract {
    private static final String CHIRAL = sample("al-basyouni-ismail");

    @ParameterizedTest
    @CsvSource({"rk4, 2500", "adams, 20000"})
    void alBasyouniBrightSoliton(String marching, int steps) {
        ComplexArray error = error(CHIRAL, "solver.marching=" + marching, "solver.steps=" + steps);
        assertNear(9.07e-7, 0.01, largest(error));
        assertNear(2.52e-6, 0.02, norm(error, 0.1));
    }

    @Test
    void alBasyouniDarkSolitonWithMovingWallValues() {
        ComplexArray error = error(
                CHIRAL,
                "F.lambda=-0.5",
                "t.value=exact",
                "formula.value=0.5*tanh((t-z/2)/sqrt(8))*exp(i*(t/2-z/4))",
                "solver.steps=4000");
        assertNear(1.6e-6, 0.04, largest(error));
        assertNear(5.6e-6, 0.04, norm(error, 0.1));
    }

    @Test
    void alamoudiCompactDifferences() {
        ComplexArray error = error(sample("alamoudi-hammoudeh"));
        assertNear(3.69e-8, 0.01, Arrays.stream(error.re()).map(Math::abs).max().orElseThrow());
        assertNear(4.82e-8, 0.01, Arrays.stream(error.im()).map(Math::abs).max().orElseThrow());
        assertNear(6, 0.03, order(largestError(sample("alamoudi-hammoudeh"), "t.points=501"), largest(error)));
    }

    /** The limit is 0.825 steps², so 0.008 is stable and 0.0085 is not. */
    @Test
    void unstableStepsAreRefused() {
        assertBelow(1e-7, largestError(sample("alamoudi-hammoudeh"), "solver.steps=250"));
        Result refused = new Simulation(plan(sample("alamoudi-hammoudeh"), "solver.steps=235")).run(Progress.NONE);
        assertContains("unstable with 235 steps on this grid, and needs at least 24", refused.failureMessage());
    }

    @ParameterizedTest
    @CsvSource({"2", "4", "6"})
    void differencesHaveTheirOrderOnARadius(int order) {
        double[] errors = IntStream.of(64, 128)
                .mapToDouble(points -> largestError(
                        sample("nash"),
                        "r.points=" + points,
                        "F.gamma=0",
                        "solver.integrator=finite-difference",
                        "solver.steps=500",
                        "solver.spaceOrder=" + order,
                        "formula.value=2/(1+8*i*z)*exp(-2*r^2/(1+8*i*z))",
                        "formula.exact=true"))
                .toArray();
        assertNear(order, 0.05, order(errors[0], errors[1]));
    }
}
