package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;
import static org.kerrline.tests.Powers.PHOTON;
import static org.kerrline.tests.Powers.dBm;
import static org.kerrline.tests.Powers.powerAround;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planning;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.Links;

/** Spans that are pumped or tapered, monitors, and the noise that a run carries. */
class LineElementsTest {
    private static final String LOSSY = fiber("loss=0.2 dB/km");
    private static final String CW = "<cw power='0 dBm'/>";

    @ParameterizedTest
    @ValueSource(ints = {10, 1000})
    void distributedNoiseDoesNotDependOnTheStep(int steps) {
        Result result = run(
                physical(
                        4096,
                        "10 ns",
                        "<solver integrator='rk4ip'/>" + fiberOf("manakov", "loss=0.2 dB/km")
                                + "<cw power='0 W'/><span fiber='F' length='100 km' ramanGain='20 dB' ramanPump='uniform' ramanNsp='1'/>"),
                "solver.step=" + 100.0 / steps + " km",
                "solver.verify=false");
        for (int c = 0; c < 2; c++) {
            ComplexArray noise = result.last().field().component(c);
            for (double[] quadrature : List.of(noise.re(), noise.im())) {
                double density =
                        Arrays.stream(quadrature).map(x -> x * x).average().orElseThrow()
                                * result.grid().step();
                assertEquals(5.90e-19 / 2, density, 5.90e-19 / 2 * 4 * Math.sqrt(2.0 / 4096));
            }
        }
        assertEquals(
                5.90e-19 / 2,
                result.last().field().squaredNorm() / 4 / 4096 * result.grid().step(),
                0.1e-19);
        assertEquals(steps, result.effort().steps());
        assertEquals(List.of(), warnings(result));
    }

    /** With equal losses of pump and signal, the noise is G e^(−αL) − 1 + (G − 1)(1 − e^(−αL))/ln G photons. */
    @Test
    void aBackwardPumpGivesItsGainLateAndItsNoise() {
        String link = physical(
                1 << 15,
                "10 ns",
                LOSSY + CW + "<span fiber='F' length='100 km' ramanGain='15 dB' pumpLoss='0.2 dB/km' ramanNsp='1'/>");
        Result result = run(link);
        double gain = Math.pow(10, 1.5);
        double strength = Math.log(gain) / 0.99;
        double photons = 0.01 * gain - 1 + (gain - 1) / strength;
        assertEquals(1, powerAround(result, 1e12, 1.2e12) * 1e-8 / (photons * PHOTON), 0.03);
        Result quiet = run(link, "span.ramanNsp=0", "grid.points=16");
        for (Sample sample : quiet.samples()) {
            double loss = 0.2e-3 * sample.z();
            assertEquals(15 * (Math.pow(10, loss / 10) - 1) / 99 - loss, dBm(sample.field()), 1e-9);
            assertBelow(1e-9, sample.conservationError());
        }
    }

    /** A fiber whose dispersion falls as the power does holds a soliton exactly: Tajima, Opt. Lett. 12, 54 (1987). */
    @ParameterizedTest
    @ValueSource(strings = {"rk4ip-cqe", "erk43ip", "etdrk4", "split-step"})
    void aDispersionDecreasingFiberHoldsASolitonAgainstLoss(String integrator) {
        String fibers = fiber("beta2=-1", "gamma=1", "loss=0.5")
                + fiber("beta2=" + -Math.exp(-2), "gamma=1", "loss=0.5").replace("'F'", "'E'");
        Result result = run(
                normalized(
                        512,
                        60,
                        fibers + "<pulse shape='sech' peakPower='1' t0='1'/>"
                                + "<span fiber='F' endFiber='E' taper='exponential' length='4'/>"),
                "solver.integrator=" + integrator);
        for (Sample sample : result.samples()) {
            double z = sample.z();
            Field exact = Links.sampled(
                    result.grid(), t -> Complex.polar(Math.exp(-z / 4) / Math.cosh(t), -Math.expm1(-z / 2)));
            assertBelow(5e-5, sample.field().relativeDistance(exact));
        }
    }

    static List<String> integrators() {
        return Catalog.ids(Links.windowIntegrators());
    }

    /** Steady light turns by (8/9)γ ∫ P dz, which a pump makes depend on where each step takes itself to be. */
    @ParameterizedTest
    @MethodSource("integrators")
    void everyIntegratorFollowsAPumpThroughWaveplatesOrIsRefused(String integrator) {
        String link = normalized(
                8,
                1,
                fiberOf("manakov", "gamma=1.125", "pmd=0.1", "pmdPlates=16")
                        + "<cw power='0.2'/><span fiber='F' length='1' ramanGain='10 dB' pumpLoss='3'/>");
        Planning planning = check(catalog(), link, "solver.integrator=" + integrator);
        if (planning.plan().isEmpty()) {
            assertContains("tapered or pumped", planning.problems().getFirst().message());
            return;
        }
        double phase = IntStream.range(0, 10_000)
                .mapToDouble(k -> 0.2 * Math.pow(10, Math.expm1(3 * (k + 0.5) / 10_000) / Math.expm1(3)))
                .average()
                .orElseThrow();
        Field output = Simulation.unsampled(planning.plan().get())
                .run(Progress.NONE)
                .last()
                .field();
        assertBelow(
                1e-3,
                output.component(0)
                        .get(0)
                        .minus(Complex.polar(Math.sqrt(2), phase))
                        .abs());
    }

    @Test
    void aLinearTaperPassesOverInLossAndNonlinearity() {
        String fibers = fiber("gamma=1") + fiber("gamma=3").replace("'F'", "'E'");
        String link = normalized(8, 1, fibers + "<cw power='1'/><span fiber='F' endFiber='E' length='2'/>");
        assertBelow(1e-6, error(run(link), _ -> Complex.polar(1, 4)));
        assertEquals(Math.exp(-1), run(link, "E.loss=1").last().field().power(0), 1e-6);
    }

    @Test
    void monitorsAreKeptEvenWithNoRoomForSamples() {
        Plan plan = plan(physical(
                64,
                "1 ns",
                LOSSY + CW + "<dispersionMap repeat='3'>" + span("5 km") + "<monitor name='M'/></dispersionMap>"));
        List<Sample> kept = new Simulation(plan, 0).run(Progress.NONE).samples();
        assertEquals(
                List.of(0L, 2L, 4L, 6L), kept.stream().map(Sample::elements).toList());
        assertEquals(-2, dBm(kept.get(2).field()), 1e-9);
    }

    @Test
    void aRunThatReusesAnotherKnowsItsNoise() {
        String link = physical(
                1024,
                "1 ns",
                LOSSY + CW + "<dispersionMap repeat='2'>" + span("150 km")
                        + "<amplifier restoreLoss='true' noiseFigure='6 dB'/></dispersionMap><amplifier name='last' outputPower='1 mW'/>");
        Simulation first = new Simulation(plan(link));
        first.run(Progress.NONE);
        Simulation second = new Simulation(plan(link, "last.outputPower=2 mW"));
        assertEquals(4, second.reuse(first));
        assertEquals(
                0,
                second.run(Progress.NONE)
                        .last()
                        .field()
                        .relativeDistance(
                                run(link, "last.outputPower=2 mW").last().field()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "span.taper=linear | needs endFiber",
                "span.endFiber=G | no fiber named",
                "span.ramanPump=forward | needs ramanGain"
            })
    void settingsThatDoNotFitAreExplained(String setting, String message) {
        String link = physical(64, "1 ns", LOSSY + CW + span("1 km") + "<amplifier gain='1 dB'/>");
        assertContains(
                message, check(catalog(), link, setting).problems().getFirst().message());
    }
}
