package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.numerics.Cores;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.tests.Links;

class AutomaticTest {
    private static final String AUTO = "solver.integrator=auto";
    private static final String LINE = fiberOf("manakov", "D=17 ps/(nm km)", "loss=0.2 dB/km", "gamma=1.3 1/(W km)");
    private static final String SOLITON = normalized(
            512, 64, fiber("beta2=-1", "gamma=1") + "<exact><param name='detuning' value='2'/></exact>" + span(10));

    private static String signal(String line) {
        return Links.system(LINE
                + "<transmitter format='qpsk' symbolRate='32 GHz' symbols='64' channels='3' spacing='50 GHz' polarisations='2' power='2 dBm'/>"
                + line);
    }

    private static String spans(int count, int gain) {
        return "<dispersionMap repeat='" + count + "'>" + span("60 km") + "<amplifier gain='" + gain
                + " dB'/></dispersionMap>";
    }

    private static double distanceFromFineRun(String link, Result result) {
        return result.last()
                .field()
                .relativeDistance(run(link, "solver.tolerance=1e-11").last().field());
    }

    @Test
    void aSignalGoesToTheSplitStepWithinItsError() {
        String link = signal(spans(4, 12));
        Result result = run(link, AUTO);
        assertEquals("split-step", result.setup().integrator());
        assertEquals(List.of(Warning.SHORT_WINDOW), warnings(result));
        assertBelow(9e-4, distanceFromFineRun(link, result));
    }

    @Test
    void stepsAreChosenAgainWhenTheLightGrows() {
        String link = signal(spans(3, 17));
        Result result = run(link, "solver.integrator=split-step", "solver.spanError=5e-5");
        assertBelow(3 * 5e-5, distanceFromFineRun(link, result));
    }

    /** Between two trial runs, the steps follow from the method's order. */
    @Test
    void theChosenStepsMeetEveryErrorPerSpan() {
        String link = signal(span("60 km"));
        Field converged = run(link, "solver.tolerance=1e-13").last().field();
        for (double allowed = 1e-3; allowed > 1e-6; allowed /= 1.5) {
            Result result = run(link, "solver.integrator=split-step", "solver.spanError=" + allowed);
            assertBelow(allowed, result.last().field().relativeDistance(converged));
        }
    }

    @Test
    void aRunThatTakesOverAnotherTakesOverItsStepsToo() {
        Simulation first =
                new Simulation(plan(signal(spans(3, 12) + span("60 km") + "<attenuator loss='1 dB'/>"), AUTO));
        first.run(Progress.NONE);
        Plan edited = plan(signal(spans(3, 12) + "<attenuator loss='0.1 dB'/>" + span("60 km")), AUTO);
        Simulation second = new Simulation(edited);
        assertEquals(6, second.reuse(first));
        assertEquals(
                0,
                second.run(Progress.NONE)
                        .last()
                        .field()
                        .relativeDistance(run(edited).last().field()));
    }

    /** In the frame of a soliton N stands still, so the method is exact at any step. */
    @Test
    void aMovingSolitonGoesToTheExponentialMethodAndTakesFewSteps() {
        Result result = run(SOLITON, AUTO);
        assertEquals("etdrk4", result.setup().integrator());
        assertBelow(1e-6, result.last().exactError());
        assertBelow(run(SOLITON).effort().steps() / 5.0, result.effort().steps());
    }

    @Test
    void aPulseThatDispersesStaysWithTheDefault() {
        String link = physical(
                1024, "3200 ps", LINE + "<pulse shape='gaussian' peakPower='5 mW' fwhm='12 ps'/>" + span("60 km"));
        assertEquals("rk4ip-cqe", plan(link, AUTO).setup().integrator());
    }

    @Test
    void itTakesNoParameters() {
        assertTrue(check(catalog(), SOLITON, AUTO, "solver.steps=10").plan().isEmpty());
    }

    @Test
    void twoCoresGiveWhatOneGives() {
        Plan plan = plan(
                physical(
                        Cores.LEAST_POINTS,
                        "3200 ps",
                        LINE + "<pulse shape='gaussian' peakPower='50 mW' fwhm='12 ps' angle='30 deg'/>"
                                + span("20 km")),
                "solver.integrator=split-step",
                "solver.steps=50");
        Supplier<Result> alone = () -> run(plan);
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            Supplier<Result> inner = alone;
            alone = () -> Cores.occupy(inner);
        }
        assertEquals(
                0, run(plan).last().field().relativeDistance(alone.get().last().field()));
    }
}
