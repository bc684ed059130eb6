package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.error;
import static org.kerrline.tests.Beams.largest;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.norm;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;

/** The papers on one bounded axis, by their own methods. Expected figures are printed, or recomputed by an independent solver. */
class BoundedPapersTest {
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
    @CsvSource({"201, 2000, 8.2e-4", "401, 7600, 4.6e-5"})
    void utsumiHermiteElements(int points, int steps, double error) {
        assertNear(error, 0.015, largestError(sample("utsumi"), "t.points=" + points, "solver.steps=" + steps));
    }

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
