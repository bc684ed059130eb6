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
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.span;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** The papers on two and three axes. Expected figures are printed, or recomputed by an independent solver. */
class BeamPapersTest {
    private static final String GAUSSIAN = "formula.value=2/(1+8*i*z)*exp(-2*r^2/(1+8*i*z))";

    private static String[] square(int points, String... more) {
        return Stream.concat(Stream.of("x.points=" + points, "y.points=" + points), Stream.of(more))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({"128, 4.18e-3", "256, 1.04e-3"})
    void nashDiffraction(int points, double error) {
        assertNear(
                error,
                0.005,
                largestError(
                        sample("nash"),
                        "r.points=" + points,
                        "F.gamma=0",
                        "solver.steps=1",
                        GAUSSIAN,
                        "formula.exact=true"));
    }

    @Test
    void nashOrderAlongZ() {
        Result converged = solve(sample("nash"), "solver.steps=1024");
        Grid grid = converged.grid();
        ComplexArray expected = converged.last().field().component(0);
        Function<ComplexArray, Field> weighted = values -> new Field(List.of(
                ComplexArray.of(grid.points(), k -> values.get(k).times(Math.sqrt(grid.weight(k))))));
        assertNear(2.554701, 3e-7, expected.power(0));
        Map.of(8, 1.42e-6, 16, 9.06e-8, 32, 5.69e-9).forEach((steps, error) -> {
            Sample last = solve(sample("nash"), "solver.steps=" + steps).last();
            assertNear(
                    error, 0.005, weighted.apply(last.field().component(0)).relativeDistance(weighted.apply(expected)));
            assertBelow(1e-12, last.conservationError());
        });
    }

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

    @ParameterizedTest
    @CsvSource({"8, 7.10e-3, 5.82e-3", "16, 1.95e-5, 2.59e-5", "32, 2.02e-7, 2.36e-7"})
    void wangPlaneWaves(int cells, double undamped, double damped) {
        String[] second =
                square(cells + 1, "F.potential=1", "F.damping=0", "formula.value=exp(i*(x+y-z))", "solver.steps=1000");
        assertNear(undamped, 0.01, norm(error(sample("wang"), second), Math.pow(cells - 1, -2)));
        assertNear(damped, 0.01, largestError(sample("wang"), square(cells + 1, "solver.steps=1000")));
    }

    @ParameterizedTest
    @CsvSource({"6, 1.21e-6", "7, 8.53e-7"})
    void wangCubicQuintic(int degree, double error) {
        assertNear(
                error,
                0.01,
                largestError(
                        sample("wang"),
                        "x.to=pi",
                        "y.to=pi",
                        "F.potential=sin(x+y)^2-sin(x+y)^4",
                        "F.nonlinearity=rho^2-rho",
                        "F.damping=0",
                        "formula.value=sin(x+y)*exp(-i*z)",
                        "solver.steps=1000",
                        "solver.extrapolation=" + degree));
    }

    /** These figures are printed, and have not been recomputed. */
    @ParameterizedTest
    @CsvSource({"9, 1.28e-2", "17, 4.56e-5"})
    void wangInThreeDimensions(int points, double error) {
        String cube = sample("wang")
                .replace("</grid>", "<axis name='w' boundary='dirichlet' from='0' to='2*pi'/></grid>")
                .replace(" value=\"exact\"", "");
        assertNear(
                error,
                0.03,
                largestError(
                        cube,
                        square(
                                points,
                                "w.points=" + points,
                                "F.potential=(sin(x)*sin(y)*sin(w))^2-1",
                                "F.damping=0",
                                "formula.value=sin(x)*sin(y)*sin(w)*exp(-2.5*i*z)",
                                "span.length=2",
                                "solver.steps=200")));
    }

    /** The paper's order 2.5 is implausible, so these are the phase errors of its Laplacian. */
    @Test
    void jiangParticles() {
        double fine = largestError(sample("jiang"), square(65, "solver.steps=40"));
        assertNear(7.090e-3, 0.005, fine);
        assertNear(2, 0.02, order(largestError(sample("jiang")), fine));
        assertNear(
                1.418e-2,
                0.005,
                largestError(
                        sample("jiang-collapse"),
                        square(
                                64,
                                "F.nonlinearity=-2*rho",
                                "formula.value=exp(i*(x+y-4*z))",
                                "formula.exact=true",
                                "span.length=1",
                                "solver.integrator=split-step-sph",
                                "solver.steps=60")));
    }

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

    @Test
    void theVortexTurnsWithTheFrame() {
        assertBelow(1e-5, largestError(sample("vortex"), "span.length=1"));
        assertBelow(
                1e-5,
                largestError(
                        sample("vortex"),
                        "span.length=1",
                        "solver.integrator=split-step",
                        "solver.order=4",
                        "solver.steps=30"));
    }

    @Test
    void abuAlnajaLineSoliton() {
        double error = largestError(sample("abu-alnaja"), square(256));
        assertNear(1.232e-4, 0.005, error);
        assertNear(2, 0.01, order(largestError(sample("abu-alnaja"), square(256, "solver.steps=25")), error));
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

    /** ω = d|κ|^α − γ for a wave of unit power, with |κ|² = 1 + 4 + 4. */
    @Test
    void fractionalPlaneWaveOnThreeAxes() {
        String xml =
                "<link xmlns='urn:kerrline:link:1' units='normalized'><grid><axis name='x' points='8' to='pi'/><axis name='y' points='12' to='pi'/>"
                        + "<axis name='w' points='10' to='pi'/></grid>"
                        + fiberOf("fractional-nls", "alpha=1.5", "d=1", "gamma=2")
                        + "<formula value='exp(i*(x-2*y+2*w-(3^1.5-2)*z))' exact='true'/>" + span(0.3) + "</link>";
        assertBelow(1e-9, largestError(xml, "solver.tolerance=1e-15"));
        assertBelow(1e-12, largestError(xml, "solver.integrator=split-step", "solver.steps=4"));
    }
}
