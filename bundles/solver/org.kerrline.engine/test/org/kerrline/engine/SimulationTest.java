package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalogWith;
import static org.kerrline.tests.Links.custom;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.Links;

class SimulationTest {
    private static final String NOISY = physical(
            256,
            "1 ns",
            fiber("D=2 ps/nm/km", "gamma=1.3 /W/km", "loss=0.2 dB/km")
                    + "<pulse shape='gaussian' peakPower='20 mW' fwhm='40 ps'/><dispersionMap repeat='3'>"
                    + span("50 km")
                    + "<amplifier gain='10 dB' noiseFigure='5 dB'/></dispersionMap>" + span("20 km"));
    private static final String CUSTOM = normalized(16, 1, "<fiber name='F' model='custom'/><cw power='1'/>" + span(2));

    private static double distance(Result a, Result b) {
        return a.last().field().relativeDistance(b.last().field());
    }

    private static Result attempt(Plan plan) {
        return new Simulation(plan).run(Progress.NONE);
    }

    @Test
    void samplingDoesNotChangeOneBit() {
        Result full = run(NOISY);
        Result bare = new Simulation(plan(NOISY), 0).run(Progress.NONE);
        assertEquals(2, bare.samples().size());
        assertEquals(0, distance(full, bare));
        assertEquals(full.effort().steps(), bare.effort().steps());
    }

    @Test
    void theSeedFixesTheNoiseWhichRaisesNoAlarm() {
        Result first = run(NOISY, "link.seed=7");
        assertEquals(0, distance(first, run(NOISY, "link.seed=7")));
        assertTrue(distance(first, run(NOISY, "link.seed=8")) > 1e-2);
        assertEquals(List.of(), warnings(first));
    }

    @Test
    void noiseDoesNotHideAPulseAtTheEdge() {
        assertEquals(List.of("time-window"), warnings(run(NOISY, "F.D=200 ps/nm/km", "pulse.peakPower=50 mW")));
    }

    @Test
    void memoryIsBoundedHoweverLongTheLink() {
        String link = physical(
                16,
                "1 ns",
                fiber("D=17 ps/nm/km") + "<cw power='1 mW'/><dispersionMap repeat='20000'>" + span("50 km")
                        + "</dispersionMap>");
        Result result = run(link);
        assertEquals(1e9, result.last().z());
        assertTrue(result.samples().size() > 200 && result.samples().size() < 410);
        assertEquals(
                result.samples().size(),
                result.samples().stream().map(Sample::z).distinct().count());
        assertTrue(new Simulation(plan(link), 10 * 16 * 16)
                        .run(Progress.NONE)
                        .samples()
                        .size()
                <= 12);
    }

    @Test
    void cancellingStopsWithinAStepAndKeepsWhatWasComputed() {
        List<Double> reached = new ArrayList<>();
        Result result = new Simulation(plan(NOISY)).run(new Progress() {
            @Override
            public void reached(double z) {
                reached.add(z);
            }

            @Override
            public boolean isCancelled() {
                return !reached.isEmpty() && reached.getLast() > 60e3;
            }
        });
        assertEquals(Result.Status.CANCELLED, result.status());
        assertEquals(1, reached.stream().filter(z -> z > 60e3).count());
        assertEquals(reached.getLast(), result.last().z(), 500);
    }

    @ParameterizedTest
    @CsvSource({
        "span[2].length=21 km, 6",
        "amplifier.gain=9 dB, 1",
        "F.loss=0.19 dB/km, 0",
        "pulse.fwhm=41 ps, 0",
        "link.seed=2, 0"
    })
    void reusingWhatLiesUpstreamChangesNothing(String edit, int stages) {
        Simulation earlier = new Simulation(plan(NOISY));
        earlier.run(Progress.NONE);
        Simulation later = new Simulation(plan(NOISY, edit));
        assertEquals(stages, later.reuse(earlier));
        Result reused = later.run(Progress.NONE);
        Result fresh = run(NOISY, edit);
        assertEquals(0, distance(reused, fresh));
        assertEquals(
                fresh.samples().stream().map(Sample::z).toList(),
                reused.samples().stream().map(Sample::z).toList());
    }

    /** dP/dz = P² sends P = 1/(1 − z) to infinity at z = 1. */
    @Test
    void aBlowUpStopsWhereItHappens() {
        Model runaway = custom(grid -> new StepControlTest.Cubic(grid, omega -> Complex.ZERO, new Complex(0.5, 0)));
        Result result = attempt(plan(catalogWith(runaway), CUSTOM));
        assertEquals(Result.Status.FAILED, result.status());
        assertContains("stopped at 1, in element 1 (F): the step size collapsed", result.failureMessage());
        assertContains("blow", result.failureMessage());
        assertEquals(1, result.last().z(), 1e-6);
        assertEquals(2, result.samples().get(50).field().power(0), 1e-6);
    }

    @Test
    void notANumberStopsTheRun() {
        Model broken =
                custom(grid -> new StepControlTest.Cubic(grid, omega -> Complex.ZERO, new Complex(Double.NaN, 0)));
        Result result = attempt(plan(catalogWith(broken), CUSTOM));
        assertContains("no longer finite", result.failureMessage());
        assertEquals(1, result.samples().size());
    }

    @Test
    void aFaultInTheEngineIsCalledOursAndNotTheModelsOrTheIntegrators() {
        Progress faulty = new Progress() {
            @Override
            public void reached(double z) {
                throw new IllegalStateException("ours");
            }
        };
        Failure failure = new Simulation(plan(CUSTOM, "F.model=gnlse"))
                .run(faulty)
                .failure()
                .orElseThrow();
        assertEquals(Failure.Kind.KERRLINE, failure.kind());
        assertEquals("", failure.culprit());
        assertContains(
                "Kerrline has a fault (java.lang.IllegalStateException: ours, at SimulationTest.java",
                failure.message());
    }

    @Test
    void aSlipInTheUnitsIsPointedOut() {
        assertContains(
                "Check the units", attempt(plan(NOISY, "pulse.peakPower=20 GW")).failureMessage());
    }

    @Test
    void anOverflowingGainStopsTheRun() {
        String chain = "<cw power='1 W'/><dispersionMap repeat='100'><amplifier gain='100 dB'/></dispersionMap>";
        assertContains(
                "gain far exceeds", attempt(plan(physical(16, "1 ns", chain))).failureMessage());
    }

    @Test
    void aWarmStepAllocatesNothing() {
        Plan plan = plan(NOISY, "F.raman=lin-agrawal", "F.selfSteepening=true", "grid.points=2048");
        Equation equation = ((Stage.Span) plan.line().body().getLast()).fiber().equation();
        Stepper stepper =
                plan.method().integrator().stepper(plan.method().values(), equation, plan.grid(), plan.fourier());
        Field input = plan.launch().field(plan.grid());
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 20_000 && allocated > 0; round++) {
            stepper.start(input, 1e6);
            long before = thread.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 5; step++) {
                stepper.step();
            }
            allocated = thread.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, allocated);
    }

    /** 100 GHz off the carrier, a pulse walks by 2π · 100 GHz · 20 ps²/km = 12.6 ps in each kilometre. */
    @Test
    void aPulseOnSteadyLightWarnsBeforeItWraps() {
        String link = Links.physical(
                1024,
                "400 ps",
                Links.fiber("beta2=-20 ps^2/km")
                        + "<cw power='1 mW'/><pulse shape='gaussian' peakPower='1 mW' t0='10 ps' frequencyOffset='100 GHz'/>"
                        + Links.span("5 km"));
        assertEquals(List.of(), Links.warnings(Links.run(link)));
        assertEquals(List.of("pulse-wraps"), Links.warnings(Links.run(link, "span.length=32 km")));
    }
}
