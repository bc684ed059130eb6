package org.kerrline.element.wdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.PumpedPassage;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.CubicCurves;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;

/**
 * Raman exchange and pumps. The figures of the two samples come from an independent solver of the same equations, which GNPy's
 * solver confirms; the closed form is Zirngibl's, Electron. Lett. 34, 789.
 */
class RamanPumpTest {
    private static final String TILT = sample("wideband/raman-tilt");
    private static final String PUMPS = sample("wideband/raman-pumps");
    private static final String FIBER = fiberOf("manakov", "loss=0.2 dB/km", "ramanExchange=true");
    private static final String WEAK = "<cw power='-60 dBm'/>";

    private static String pump(String wavelength, String power, String direction) {
        return "<element type='raman-pump'><param name='wavelength' value='" + wavelength
                + "'/><param name='power' value='" + power + "'/><param name='direction' value='" + direction
                + "'/><param name='fiberLoss' value='0.25 dB/km'/></element>";
    }

    private static String at193(String body) {
        return system(body).replace("1550 nm", "193 THz");
    }

    private static double noiseInDbm(Level level) {
        return level.dBm() - level.osnr();
    }

    @ParameterizedTest
    @CsvSource({"0, -14.629, -14.619", "50, -17.277, -17.259", "100, -20.004, -19.900"})
    void aCombTiltsAsTheEquationsSay(int channel, double dBm, double withoutPhotonRatio) {
        Reading end = Budget.of(plan(TILT)).end();
        assertEquals(dBm, end.levels().get(channel).dBm(), 1e-3);
        assertEquals(withoutPhotonRatio, end.levels().get(channel).dBm(), 0.11);
        assertEquals(2.0092e-3, Math.exp(end.logPower()), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "0, -8.560, -9.377, 10.087, -49.879, -1.236",
        "20, -8.523, -5.271, 14.742, -45.178, -1.691",
        "40, -7.401, -5.946, 14.644, -45.343, -1.857"
    })
    void fivePumpsGiveTheirGainAndNoise(
            int channel, double halfway, double out, double gain, double noise, double figure) {
        // The figures are those of lines, and the gain changes across a wide channel.
        Budget budget = Budget.of(plan(PUMPS, "transmitter.symbolRate=1 GBd"));
        Reading middle = budget.readings().stream()
                .filter(reading -> Math.abs(reading.z() - 50e3) < 1)
                .findFirst()
                .orElseThrow();
        assertEquals(halfway, middle.levels().get(channel).dBm(), 2e-3);
        assertEquals(out, budget.end().levels().get(channel).dBm(), 2e-3);
        assertEquals(noise, noiseInDbm(budget.end().levels().get(channel)), 3e-3);
        PumpedPassage passage = budget.pumped().getFirst();
        assertEquals(gain, Level.DECIBELS * passage.onOffGain(channel), 2e-3);
        assertEquals(
                figure,
                Level.DECIBELS * passage.noiseFigure(channel, Constants.PLANCK * (186e12 + channel * 250e9)),
                3e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0420", "1, 1.682", "2, 0.2546", "3, 0.1269", "4, 0.0521"})
    void thePumpsAreDepleted(int pump, double milliwatts) {
        assertEquals(
                milliwatts, 1e3 * Budget.of(plan(PUMPS)).pumped().getFirst().powerLeft(pump), 2e-3 * milliwatts);
    }

    /** An undepleted pump gives exp(C P L_eff), at its own loss. Cutting the span in two changes nothing. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneWeakChannelHasTheClosedFormsGain(boolean cut) {
        String spans = cut ? span("30 km") + "<monitor/>" + span("70 km") : span("100 km");
        Budget budget = Budget.of(plan(at193(FIBER + WEAK + spans + pump("206 THz", "500 mW", "backward"))));
        assertEquals(-80 + 15.793, budget.end().dBm(), 2e-3);
        assertEquals(-43.770, noiseInDbm(budget.end().levels().getFirst()), 3e-3);
        assertEquals(
                -1.438, Level.DECIBELS * budget.pumped().getFirst().noiseFigure(0, Constants.PLANCK * 193e12), 3e-3);
    }

    @Test
    void aPumpLosesWhatLiesBetweenItAndTheFiber() {
        String link =
                at193(FIBER + WEAK + "<span fiber='F' length='100 km' connectorLoss='1 dB'/><attenuator loss='2 dB'/>"
                        + pump("206 THz", "500 mW", "backward"));
        assertEquals(
                -84 + 15.793 * Math.pow(10, -0.3), Budget.of(plan(link)).end().dBm(), 2e-3);
    }

    /** Alternating sweeps fail at twice the power. Each pump must have its launch power at its own end. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 4, 8})
    void strongPumpsConvergeAndAreWarnedOf(double factor) {
        Plan plan = plan(
                PUMPS,
                "Forward.power=" + 100 * factor + " mW",
                "Pump 1.power=" + 200 * factor + " mW",
                "Pump 2.power=" + 120 * factor + " mW",
                "Pump 3.power=" + 150 * factor + " mW",
                "Pump 4.power=" + 250 * factor + " mW");
        CubicCurves pumps =
                Budget.of(plan).pumped().getFirst().legs().getFirst().profile().logPumps();
        assertEquals(0.25 * factor, Math.exp(pumps.at(4, 100e3)), 1e-5);
        assertTrue(plan.warnings().stream().anyMatch(warning -> warning.code().equals("raman-range")));
    }

    /** Three channels are cut from the comb, at its centre and at its blue end. */
    @ParameterizedTest
    @CsvSource({"191 THz, 20, -5.271, -45.178", "196 THz, 40, -5.946, -45.343"})
    void withNoKerrEffectARunHasTheBudgetsPowerAndNoise(String centre, int channel, double dBm, double noise) {
        Plan plan = plan(
                PUMPS,
                "SSMF.gamma=0 1/(W km)",
                "grid.wavelength=" + centre,
                "transmitter.simulated=1",
                "transmitter.symbols=8192");
        Result result = run(plan);
        Measurement measured = new Reception(Budget.of(plan), result).chosen(result.last());
        assertEquals(channel, measured.index());
        assertEquals(dBm, 10 * Math.log10(1e3 * measured.power()), 0.01);
        assertEquals(dBm - noise, measured.osnr(), 0.15);
    }

    /** A continuous wave gains the phase γ ∫ P dz, which the budget integrates over the true profile. */
    @ParameterizedTest
    @ValueSource(strings = {"rk4ip-cqe", "auto"})
    void aRunHasTheKerrEffectOfThePumpedProfile(String integrator) {
        String link =
                at193(fiber("loss=0.2 dB/km", "gamma=1.3 1/(W km)", "ramanExchange=true", "ramanPeakGain=0.42 1/(W km)")
                        + "<cw power='0.1 mW'/>" + pump("206 THz", "100 mW", "forward") + span("100 km"));
        Field output = run(link, "grid.points=64", "grid.window=10 ms", "solver.integrator=" + integrator)
                .last()
                .field();
        double pumpLoss = 0.25e-3 / Level.DECIBELS;
        double phase = IntStream.range(0, 10_000)
                .mapToDouble(k -> 10 * (k + 0.5))
                .map(z -> 10
                        * 1.3e-3
                        * 1e-4
                        * Math.exp(-0.2e-3 / Level.DECIBELS * z - 0.42e-4 * Math.expm1(-pumpLoss * z) / pumpLoss))
                .sum();
        Complex mean = IntStream.range(0, 64).mapToObj(output.component(0)::get).reduce(Complex.ZERO, Complex::plus);
        assertEquals(phase, mean.arg(), 3e-3 * phase);
    }

    @Test
    void anAmplifierRestoresTheLossThatThePumpLeaves() {
        String link = at193(FIBER + "<cw power='0 dBm'/><dispersionMap repeat='3'>" + span("100 km")
                + pump("206 THz", "300 mW", "backward") + "<amplifier restoreLoss='true'/></dispersionMap>");
        assertEquals(0, Budget.of(plan(link)).end().dBm(), 1e-6);
        assertEquals(
                1e-3,
                run(link, "grid.points=64", "grid.window=100 ns").last().field().squaredNorm() / 64,
                1e-5);
    }

    @Test
    void aPumpThatWouldDoNothingIsRefused() {
        String pump = pump("206 THz", "300 mW", "backward");
        assertContains(
                "reaches no fiber", refusal(at193(FIBER + WEAK + span("80 km") + "<amplifier gain='3 dB'/>" + pump)));
        assertContains("ramanExchange", refusal(at193(fiber("loss=0.2 dB/km") + WEAK + span("80 km") + pump)));
        assertContains(
                "Keep one", refusal(at193(FIBER + WEAK + "<span fiber='F' length='80 km' ramanGain='5 dB'/>" + pump)));
        assertContains("no solution", refusal(TILT, "transmitter.power=1 kW"));
    }

    /** Zirngibl's tilt is C_r P L_eff Δf, which is 1.9 dB here. */
    @Test
    void aLinkThatDoesNotAskStaysFlatAndGetsANote() {
        String link = system(fiberOf("manakov", "loss=0.2 dB/km", "D=17 ps/(nm km)", "gamma=1.3 1/(W km)")
                + "<transmitter format='qpsk' symbolRate='32 GBd' power='2 dBm' polarisations='2' channels='96' simulated='1'/>"
                + span("100 km"));
        Budget budget = Budget.of(plan(link));
        assertEquals(
                budget.end().levels().getFirst().dBm(),
                budget.end().levels().getLast().dBm());
        assertContains("by about 1.9 dB", budget.notes().toString());
        assertEquals(List.of(), plan(link, "F.ramanExchange=false").warnings());
        assertEquals(List.of(), plan(link, "transmitter.channels=5").warnings());
    }
}
