package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.engine.Progress;
import org.kerrline.link.Problem;
import org.kerrline.results.Result;
import org.kerrline.verification.CheckedRun;

/** Grids with axes in the engine: what is refused, what is warned of, and what ends a run. */
class AxesTest {
    private static final String X = "<axis name='x' points='64' to='8'/>";
    private static final String BEAM = fiberOf("damped-nls") + "<formula value='exp(-x^2)'/>";

    private static String link(String axes, String body) {
        return "<link xmlns='urn:kerrline:link:1' units='normalized'><grid>" + axes + "</grid>" + body + "</link>";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grid.points=8 | A grid with axes has no points",
                "x.to=-1 | must end above its beginning",
                "x.to=i | not a real number",
                "x.boundary=radial | The axis r is radial",
                "x.value=1 | A periodic axis has no value",
                "x.name=z | x, y, w, r",
                "x.points=99999999 | points",
                "x.boundary=neumann | Use one of: cip-bs, conservative-difference, finite-difference, fourier-bessel, jacobi-collocation, split-step-sph.",
                "x.boundary=integral | Use one of: jacobi-collocation.",
                "formula.value=1/x | no finite value at x = 0",
                "formula.value=x;x | Give it fewer",
                "formula.value=exp(-y^2) | unknown name \"y\"",
                "F.potential=ln(x+8) | no finite value at x = -8",
                "F.nonlinearity=i*rho | not a finite real number",
                "F.model=gnlse | only axis is t",
                "F.model=davey-stewartson | needs the axes x and y",
                "span.ramanGain=3 dB | needs a periodic time window"
            })
    void mistakesAreNamed(String override, String message) {
        Planning planning = check(catalog(), link(X, BEAM + span(1)), override);
        assertTrue(planning.plan().isEmpty());
        assertContains(
                message, planning.problems().stream().map(Problem::message).collect(Collectors.joining("\n")));
    }

    @Test
    void whatNeedsATimeWindowOrAxesSaysSo() {
        BiConsumer<String, String> refused = (message, xml) ->
                assertContains(message, check(catalog(), xml).problems().toString());
        refused.accept("<amplifier> needs a periodic time window", link(X, BEAM + "<amplifier gain='3 dB'/>"));
        refused.accept("Two axes are named x", link(X + X, BEAM));
        refused.accept(
                "at most three axes",
                link(X + X.replace("'x'", "'y'") + X.replace("'x'", "'w'") + X.replace("'x'", "'t'"), BEAM));
        refused.accept(
                "a link is one span",
                link(X.replace("/>", " boundary='dirichlet' value='z'/>"), BEAM + span(1) + span(1)));
        refused.accept("needs axes in place of a time window", normalized(64, 20, BEAM));
        refused.accept("needs its points and its window", link("", fiber() + "<formula value='sech(t)'/>"));
    }

    @ParameterizedTest
    @CsvSource({
        "periodic, '', rk4ip-cqe",
        "neumann, '', fourier-bessel",
        "dirichlet, z, conservative-difference",
        "integral, '', jacobi-collocation"
    })
    void theAutomaticSolverFollowsTheBoundary(String boundary, String value, String integrator) {
        assertEquals(
                integrator,
                plan(link(X, BEAM + span(1)), "solver.integrator=auto", "x.boundary=" + boundary, "x.value=" + value)
                        .setup()
                        .integrator());
    }

    @Test
    void aFormulaAlsoServesATimeWindow() {
        Result result = run(normalized(
                256,
                50,
                fiber("beta2=-1", "gamma=1") + "<formula value='sech(t)*exp(i*z/2)' exact='true'/>" + span(1)));
        assertBelow(1e-6, result.last().exactError());
    }

    @Test
    void edgesAndResolutionAreWatched() {
        assertEquals(List.of(), warnings(run(link(X, BEAM + span(0.2)))));
        assertEquals(List.of("window-edge"), warnings(run(link(X, BEAM + span(2)))));
        assertEquals(List.of("aliasing"), warnings(run(link(X, BEAM + span(0.01)), "formula.value=exp(-20*x^2)")));
        String walled = link(
                X.replace("/>", " boundary='dirichlet'/>"), "<solver integrator='fourier-bessel'/>" + BEAM + span(2));
        assertEquals(List.of(), warnings(run(walled)));
        assertEquals(List.of("aliasing"), warnings(run(walled, "formula.value=exp(-20*x^2)")));
        assertTrue(warnings(run(walled, "formula.value=1")).contains("wall-mismatch"));
    }

    /** Marburger's formula puts the collapse of this beam of 4.3 critical powers at 0.303. A grid gives out shortly before. */
    @ParameterizedTest
    @CsvSource({"r, fourier-bessel", "r, finite-difference", "x, rk4ip-cqe", "x, split-step"})
    void aCollapseEndsTheRunAndKeepsWhatCameBefore(String axis, String integrator) {
        String axes = axis.equals("r")
                ? "<axis name='r' points='96' to='6'/>"
                : "<axis name='x' points='64' to='4'/><axis name='y' points='64' to='4'/>";
        String xml = link(
                axes,
                "<solver integrator='" + integrator + "'/>" + fiberOf("beam-nls", "gamma=1")
                        + "<formula value='sqrt(8)*exp(-" + (axis.equals("r") ? "r^2" : "(x^2+y^2)") + "/2)'/>"
                        + span(0.6));
        Result result = new CheckedRun(plan(xml)).run(Progress.NONE);
        assertEquals(Result.Status.FAILED, result.status());
        assertContains("the field collapses", result.failureMessage());
        assertContains("blows up", result.failureMessage());
        assertTrue(result.last().z() > 0.26 && result.last().z() < 0.303, result.failureMessage());
        assertTrue(result.samples().size() > 50
                && Double.isFinite(result.last().field().squaredNorm()));
    }

    /** A Gaussian of waist w has the Rayleigh length πnw²/λ, over which its peak intensity halves. */
    @Test
    void aPhysicalBeamHasItsRayleighLength() {
        double length = Math.PI * 1.45 * 150e-6 * 150e-6 / 800e-9;
        Result result = solve(
                sample("self-focusing"),
                "F.n2=",
                "formula.value=1e3*exp(-(x^2+y^2)/(150*um)^2)",
                "span.length=" + length + " m");
        List<BeamAnalyser.Reading> readings =
                new BeamAnalyser(result.grid()).readings(result.last().field());
        assertEquals("W", readings.getFirst().unit());
        assertNear(
                1e6 * Math.PI / 2 * 150e-6 * 150e-6, 1e-9, readings.getFirst().value());
        assertNear(5e5, 1e-8, readings.get(1).value());
        assertNear(150e-6 / Math.sqrt(2), 1e-8, readings.get(3).value());
    }

    @ParameterizedTest
    @CsvSource({"nash", "wang"})
    void theGridCheckFindsTheErrorInSpace(String name) {
        String[] linear = {
            "solver.checkGrid=true",
            "F.gamma=0",
            "formula.value=2/(1+8*i*z)*exp(-2*r^2/(1+8*i*z))",
            "formula.exact=true"
        };
        String[] plain = {"solver.checkGrid=true", "x.points=9", "y.points=9", "solver.steps=100"};
        Result result = new CheckedRun(plan(sample(name), name.equals("nash") ? linear : plain)).run(Progress.NONE);
        assertNear(result.last().exactError(), 0.3, result.errors().grid().orElseThrow());
    }

    @Test
    void anAccuracyDoesNotPassForThatOfTheGrid() {
        Result result = new CheckedRun(plan(sample("nash"), "solver.accuracy=1e-5")).run(Progress.NONE);
        assertEquals(List.of("grid-error"), warnings(result));
    }

    /** The larger grid is shared among threads. The wave exp(−iΣκx) is one bin. */
    @ParameterizedTest
    @CsvSource({"6, 10", "256, 512"})
    void aProductTransformFindsAPlaneWave(int rows, int columns) {
        Grid grid = Grid.normalized(List.of(
                new GridAxis("x", Boundary.PERIODIC, rows, 0, 1), new GridAxis("y", Boundary.PERIODIC, columns, 0, 1)));
        FourierTransform transform = catalog().transform(grid);
        Field wave = new Field(List.of(ComplexArray.of(
                grid.points(),
                k -> Complex.polar(1, -2 * Math.PI * (2 * grid.coordinate(k, 0) - 3 * grid.coordinate(k, 1))))));
        Field spectrum = wave.blank();
        transform.toSpectrum(wave, spectrum);
        Field expected = new Field(List.of(ComplexArray.of(
                grid.points(),
                bin -> transform.harmonic(bin, 0) == 2 && transform.harmonic(bin, 1) == -3
                        ? Complex.ONE
                        : Complex.ZERO)));
        assertBelow(1e-13, spectrum.relativeDistance(expected));
        transform.toTime(spectrum, spectrum);
        assertBelow(1e-13, spectrum.relativeDistance(wave));
    }
}
