package org.kerrline.design.fiber;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.engine.plan.Plan;

/** Against the closed forms in Agrawal, Nonlinear Fiber Optics. */
class FiberPhysicsTest {
    private static final String SOLITON = "<pulse shape='sech' peakPower='40 W' t0='1 ps' frequencyOffset='100 GHz'/>";

    private static Plan link(String source, String... settings) {
        return plan(physical(4096, "80 ps", fiber(settings) + source + span("30 m")));
    }

    private static PhaseMatching light(Plan plan) {
        return PhaseMatching.ofLaunch(plan, plan.line().fibers().getFirst());
    }

    @Test
    void dispersionVanishesAtBeta2OverBeta3() {
        assertArrayEquals(
                new double[] {2e13},
                light(link(SOLITON, "beta2=-2 ps^2/km", "beta3=0.1 ps^3/km"))
                        .curves()
                        .zerosOfDispersion(),
                1e6);
    }

    /** The root of β₂Ω²/2 + β₃Ω³/6 = γP/2, for which γP is chosen. */
    @Test
    void aDispersiveWaveKeepsStepWithTheSoliton() {
        double rate = 2 * (-2 * 61 * 61 / 2.0 + 0.1 * 61 * 61 * 61 / 6);
        PhaseMatching light = light(link(
                "<pulse shape='sech' peakPower='" + rate + " W' t0='1 ps'/>",
                "beta2=-2 ps^2/km",
                "beta3=0.1 ps^3/km",
                "gamma=1 1/(W km)"));
        assertArrayEquals(new double[] {61e12}, light.dispersiveWaves(), 1e7);
    }

    @Test
    void instabilityPeaksAtItsFrequencyWithTwiceTheKerrRate() {
        PhaseMatching light =
                light(link("<cw power='5 W'/>", "beta2=-20 ps^2/km", "beta3=0.1 ps^3/km", "gamma=2 1/(W km)"));
        assertArrayEquals(new double[] {-1e12, 1e12}, light.sidebands(), 1e4);
        assertArrayEquals(new double[] {Math.sqrt(2) * 1e12}, light.instabilityEdges(), 1e4);
        assertEquals(0.02, light.instabilityGain(1e12), 1e-12);
        assertEquals(0, light.dispersiveWaves().length);
        assertEquals(
                0,
                light(link("<cw power='5 W'/>", "beta2=20 ps^2/km", "gamma=2 1/(W km)"))
                        .sidebands()
                        .length);
    }

    /** At the resonance of the damped oscillator, Im H = τ₂√(τ₁² + τ₂²)/(2τ₁τ₂). */
    @Test
    void theRamanGainIsThatOfTheResponse() {
        FiberCurves fiber =
                light(link(SOLITON, "gamma=2 1/(W km)", "raman=blow-wood")).curves();
        assertEquals(
                2 * 2e-3 * 0.18 * Math.hypot(12.2, 32) / (2 * 12.2),
                fiber.ramanGain(0, -Math.hypot(1 / 12.2e-15, 1 / 32e-15)),
                1e-12);
    }

    /** A pulse of order 2 holds solitons of 9/4 and 1/4 of its power, however it has breathed. */
    @Test
    void solitonsKeepTheirPowersWidthsAndWavelengthAlongTheFiber() {
        Plan plan = link(SOLITON, "beta2=-20 ps^2/km", "gamma=2 1/(W km)");
        SolitonContent content = SolitonContent.of(plan, run(plan).last());
        assertEquals(List.of(), content.doubts());
        assertArrayEquals(
                new double[] {90, 10},
                content.solitons().stream()
                        .mapToDouble(SolitonContent.Soliton::peakPower)
                        .toArray(),
                2e-3);
        assertEquals(1e-12 / 3, content.solitons().getFirst().t0(), 1e-17);
        assertEquals(2e11 * Math.PI, content.solitons().getLast().omega(), 1e7);
        assertEquals(0, content.radiation(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "beta3=5 ps^3/km, the dispersion departs",
        "loss=200 dB/km, Loss or gain",
        "twoPhotonAbsorption=0.5 1/(W km), the nonlinear term departs",
        "beta4=-200 ps^4/km, the dispersion departs"
    })
    void aFiberFarFromTheNlsIsTold(String setting, String doubt) {
        Plan plan = link(SOLITON, "beta2=-20 ps^2/km", "gamma=2 1/(W km)", setting);
        assertContains(
                doubt,
                String.join(" ", SolitonContent.of(plan, run(plan).input()).doubts()));
    }
}
