package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.withoutSolver;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** The papers on one-component equations. Expected values are printed ones, or those of an independent solver. */
class ScalarPapersTest {
    private static final String TIGHT = "solver.tolerance=1e-15";

    private static Figures figures(String link, String... overrides) {
        return Figures.of(run(link, overrides));
    }

    @Test
    void maSoliton() {
        Figures output = figures(paper("ma"), "solver.integrator=rk4ip", "solver.steps=1000");
        assertBelow(1e-10, output.maxError(t -> Complex.polar(1 / Math.cosh(t - 1.1), t + 0.06)));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.25, 0.35, 13.31, 1.477350, -0.185446, 0.84373",
        "2, 0.25, 0.6, 4.215, 4.341600, -1.646174, 1.9409",
        "4, -3, 0.35, 8.5, 1.477350, -0.345227, 0.7879",
        "4, -3, 0.49, 5.935, 2.895606, -1.242515, 0.9951",
        "4, -3, 0.74, 7.56, 6.604056, -5.284571, 1.0979"
    })
    void clootPeaksOnTheAdaptiveGrid(
            double cubic, double quintic, double a, double z, double mass, double hamiltonian, double peak) {
        String side = ".power=" + a * a / 400;
        Figures output = figures(
                paper("cloot"),
                "F.gamma=" + cubic,
                "F.quintic=" + quintic,
                "cw[1].power=" + a * a,
                "cw[2]" + side,
                "cw[3]" + side,
                "span.length=" + z,
                "solver.spanError=1e-6");
        assertEquals(mass, output.integral(p -> p), 1e-6);
        assertEquals(
                hamiltonian,
                output.spectral(w -> w * w) - output.integral(p -> p * p * (cubic / 2 + quintic * p / 3)),
                1e-5);
        assertEquals(peak, output.peak(0), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1000, 9.65e-4", "2000, 4.82e-4"})
    void clootFirstOrder(int steps, double error) {
        String link = withoutSolver(paper("cloot")).replace("13.31", "10").replace("\"256\"", "\"64\"");
        Figures output = figures(link, "solver.integrator=split-step", "solver.order=1", "solver.steps=" + steps);
        assertEquals(error, output.maxError(figures(link, TIGHT)), 0.01 * error);
    }

    @ParameterizedTest
    @CsvSource({
        "split-step, 500, 3.56e-3", "split-step, 1000, 8.91e-4", "crank-nicolson, 500, 7.34e-4",
        "crank-nicolson, 1000, 1.84e-4", "relaxation, 500, 4.82e-4", "relaxation, 1000, 1.20e-4"
    })
    void duoZhangBreather(String integrator, int steps, double error) {
        String first = "solver.nonlinearFirst=" + (integrator.equals("split-step") ? "true" : "");
        Result result = run(
                paper("duo-zhang"),
                "solver.integrator=" + integrator,
                "solver.steps=" + steps,
                first,
                "solver.verify=false");
        assertEquals(error, Math.sqrt(8) * result.last().exactError(), 0.01 * error);
    }

    @ParameterizedTest
    @CsvSource({"crank-nicolson, -18.596224291375, 1e-8", "relaxation, -18.596881, 2e-6"})
    void duoZhangHamiltonian(String integrator, double expected, double tolerance) {
        String link = normalized(
                2048,
                40,
                fiberOf("fractional-nls", "alpha=1.8", "d=1", "gamma=2") + "<pulse shape='sech' peakPower='4' t0='1'/>"
                        + span(2));
        Figures output = figures(
                link,
                "solver.integrator=" + integrator,
                "solver.steps=2000",
                "solver.verify=false",
                "solver.iterationTolerance=1e-14");
        assertEquals(8, output.integral(p -> p), 1e-9);
        assertEquals(
                expected, output.spectral(w -> Math.pow(Math.abs(w), 1.8)) - output.integral(p -> p * p), tolerance);
    }

    @Test
    void chiralSoliton() {
        Figures output = figures(paper("al-basyouni-ismail"), TIGHT);
        assertEquals(1.414214, output.integral(p -> p), 1e-6);
        assertBelow(1e-6, output.maxError(t -> Complex.polar(0.5 / Math.cosh((t - 10) / Math.sqrt(8)), t / 2 - 1.25)));
    }

    @Test
    void chiralCollision() {
        String soliton =
                "<exact><param name='t0' value='T'/><param name='detuning' value='W'/><param name='delay' value='D'/></exact>";
        String sources = soliton.replace("T", "1").replace("W", "-1").replace("D", "-20")
                + soliton.replace("T", "" + Math.sqrt(40)).replace("W", "-0.1").replace("D", "20");
        Figures output = figures(
                normalized(4096, 409.6, fiberOf("chiral-nls", "beta2=-1", "lambda=0.5") + sources + span(40)),
                "solver.tolerance=1e-12");
        double current = output.spectral(w -> -w);
        assertEquals(5.159825, output.integral(p -> p), 2e-6);
        assertEquals(3.244068, current + output.integral(p -> p * p / 2), 2e-6);
        assertEquals(2.724824, output.spectral(w -> w * w), 2e-6);
        assertEquals(3.3291, 2 * current, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1000, 2.07e-2", "2000, 1.05e-2"})
    void flaSoliton(int steps, double error) {
        Figures output =
                figures(paper("fla"), "solver.symmetric=false", "solver.steps=" + steps, "solver.verify=false");
        double r = 0.375 * Math.sqrt(2);
        DoubleFunction<Complex> exact = t -> Complex.polar(
                Math.sqrt(1.125 / (r * Math.cosh(1.5 * (t - 0.75)) - 0.375)),
                -0.75 * (t - 0.75) - 2 * r * r + 3 * Math.atan((1 + Math.sqrt(2)) * Math.tanh(0.75 * (t - 0.75))));
        assertEquals(error, output.maxError(exact), 0.01 * error);
        assertEquals(3 * Math.PI, output.integral(p -> p), 1e-8);
    }

    /** Without dealiasing this case diverges before its peak. */
    @Test
    void flaWaveTrain() {
        double window = 2 * Math.PI / 0.135;
        String waves = "<cw power='0.25' frequencyOffset='" + -9 / window + "'/><cw power='0.000625' frequencyOffset='"
                + -4 / window + "'/><cw power='0.000625' frequencyOffset='" + -14 / window + "'/>";
        Figures output = figures(normalized(256, window, fiberOf("dnls", "beta2=2", "s=1") + waves + span(15.22)));
        assertEquals(11.693706, output.integral(p -> p), 2e-6);
        assertEquals(0.9297, output.peak(0), 1e-4);
    }

    @Test
    void raslanSoliton() {
        Figures output = figures(paper("raslan"), TIGHT);
        assertEquals(1, output.integral(p -> p), 1e-9);
        assertEquals(-1.0 / 6, output.integral(p -> p * p) - output.spectral(w -> w * w), 1e-9);
        assertBelow(7.8e-6, output.maxError(t -> Complex.polar(0.5 / Math.cosh((t + 2.5) / 2), (t - 2.5) / 2)));
    }

    @Test
    void abdelkawyWave() {
        Figures output = figures(paper("abdelkawy"), "grid.window=" + 2 * Math.PI, "solver.tolerance=1e-18");
        assertBelow(3.7e-12, output.maxError(t -> Complex.polar(1, t - 2)));
    }

    @Test
    void balacSplitStepWithRungeKutta() {
        Field reference = run(paper("balac"), "solver.step=25 m").last().field();
        assertEquals(
                2.8438e-6,
                run(paper("balac"), "solver.integrator=split-step")
                        .last()
                        .field()
                        .relativeDistance(reference),
                0.02 * 2.8438e-6);
    }

    @Test
    void theParallelIterationHasTwiceTheErrorOfTheSplitStepOnAnyNumberOfThreads() {
        String link = paper("korotkevich-lushnikov");
        Field reference = run(withoutSolver(link), TIGHT).last().field();
        Field parallel = run(link, "solver.threads=4").last().field();
        Field split = run(link, "solver.integrator=split-step").last().field();
        assertEquals(2, parallel.relativeDistance(reference) / split.relativeDistance(reference), 0.1);
        assertEquals(
                0,
                parallel.relativeDistance(run(link, "solver.threads=1").last().field()));
    }
}
