package org.kerrline.engine.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Polarisation;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/** Light that would arise beyond the grid is foreseen, and a chosen grid follows the pulse. */
class OuterBandsTest {
    private static final String NOISE = "<element type='shot-noise'/>";

    private static String link(String fiber, String body) {
        return system(fiber + body).replace("1550 nm", "1060 nm");
    }

    /** The share of the output's energy between two frequencies from the carrier, in THz. */
    private static double share(Result result, double from, double to) {
        Curve spectrum =
                new Analyser(result.grid(), catalog()).spectrum(result.last().field());
        return IntStream.range(0, spectrum.size())
                        .filter(k -> spectrum.x()[k] > from * 1e12 && spectrum.x()[k] < to * 1e12)
                        .mapToDouble(k -> spectrum.y()[k])
                        .sum()
                / Arrays.stream(spectrum.y()).sum();
    }

    private static ProbeGain probe(String fiber, Polarisation state) {
        FiberType type = plan(physical(64, "1 ns", fiber + "<cw power='1 W'/>" + span("1 m")))
                .line()
                .fibers()
                .getFirst();
        return new ProbeGain(type, 0, 2 * Math.PI * 100e12, state, 3, catalog());
    }

    private static double growth(ProbeGain probe, double offset, double power) {
        return probe.pairs(offset).stream()
                .mapToDouble(pair -> pair.growth(power, pair.detuning(power)))
                .max()
                .orElseThrow();
    }

    /** g = |β₂Ω| √(4γP/|β₂| − Ω²), with 8/9 of γ in the Manakov equation, whatever the polarisation. */
    @ParameterizedTest
    @CsvSource({"gnlse, 0, 2e-3", "manakov, 0.6, 1.77777777777778e-3"})
    void aProbeFindsModulationInstability(String model, double angle, double gamma) {
        ProbeGain probe = probe(fiberOf(model, "beta2=-20 ps^2/km", "gamma=2 1/(W km)"), Polarisation.linear(angle));
        double omega = 0.8e12;
        double expected = 20e-27 * omega * Math.sqrt(4 * gamma * 5 / 20e-27 - omega * omega);
        assertEquals(expected, growth(probe, omega, 5), 1e-4 * expected);
        assertEquals(0, growth(probe, 3e12, 5), 1e-4 * expected);
    }

    /** Far from phase matching, g = 2γ f_R Im h̃(Ω) P. Blow and Wood's response has τ₁ = 12.2 fs and τ₂ = 32 fs. */
    @Test
    void aProbeFindsTheRamanGain() {
        ProbeGain probe =
                probe(fiber("beta2=20 ps^2/km", "gamma=2 1/(W km)", "raman=blow-wood"), Polarisation.linear(0));
        double omega = 2 * Math.PI * 200e12 / 2048 * 135;
        double resonance = 1 / Math.pow(12.2e-15, 2) + 1 / Math.pow(32e-15, 2);
        double damping = 2 * omega / 32e-15;
        double response = resonance * damping / (Math.pow(resonance - omega * omega, 2) + damping * damping);
        assertEquals(1, growth(probe, omega, 5) / (2 * 2e-3 * 0.18 * response * 5), 2e-3);
    }

    @Test
    void anOpenGridHoldsTheStokesWaveAndAGivenOneIsToldOfIt() {
        String link = link(
                fiber("beta2=22 ps^2/km", "gamma=5 1/(W km)", "raman=blow-wood"),
                "<pulse shape='gaussian' peakPower='4 kW' fwhm='20 ps'/>" + NOISE + span("3 m"));
        Result result = checked(link);
        // Noise that the steps amplify lights the edge of every grid, and must not make it grow without end.
        assertTrue(result.grid().points() <= 32768);
        assertEquals(List.of(), warnings(result));
        // The gain at the peak is 0.51 γPL = 31 nepers, and 23 take one photon in each mode to the power of the pump.
        assertTrue(share(result, -17, -8) > 0.05);
        Warning warning =
                plan(link, "grid.points=1024", "grid.window=150 ps").warnings().getFirst();
        assertEquals(Warning.NOISE_BAND, warning.code());
        assertTrue(0.5 / warning.remedy().orElseThrow().step() > 14e12);
        assertEquals(
                List.of(),
                plan(link, "grid.points=1024", "grid.window=150 ps", "pulse.peakPower=0.5 kW")
                        .warnings());
    }

    /** They lie where β₂Ω² + β₄Ω⁴/12 is between 0 and −4γP, which is from 39 to 52 THz. */
    @Test
    void anOpenGridHoldsSidebandsThatAreMatchedInPhase() {
        Result result = checked(
                link(
                        fiber("beta2=0.5 ps^2/km", "beta4=-1e-4 ps^4/km", "gamma=10 1/(W km)", "raman=none"),
                        "<pulse shape='gaussian' peakPower='1 kW' fwhm='3 ps'/>" + NOISE + span("1.5 m")),
                "solver.tolerance=1e-8");
        assertEquals(List.of(), warnings(result));
        assertTrue(share(result, 39, 52) > 0.01);
        assertEquals(share(result, 39, 52), share(result, -52, -39), 1e-2);
    }

    /** A Gaussian of t0 = 150 fs that is stretched by 5 ps² is √(1 + (gdd/t0²)²) times as long. */
    @Test
    void aStretchedPulseHasItsOwnPeakAndAModestGrid() {
        Plan plan = plan(link(
                fiber("gamma=1 1/(W km)", "raman=none"),
                "<pulse shape='gaussian' peakPower='100 kW' t0='150 fs'/><compensator gdd='5 ps^2'/>" + span("2 m")));
        double phase = 1e-3 * 1e5 * 2 / Math.hypot(1, 5 / 0.0225);
        assertEquals(phase, Budget.of(plan).end().levels().getFirst().nonlinearPhase(), 1e-3 * phase);
        // All but 1e-9 of it lies within ±4.3/t0 and ±4.3 gdd/t0, whose product over π/2 is 2600 points.
        assertTrue(plan.grid().points() <= 8192, GridAdvice.describe(plan.grid()));
    }

    /** γP ∫ dz/√(1 + (z/L_D)²) for a weak Gaussian, and γPL for a soliton, which keeps its peak. */
    @ParameterizedTest
    @CsvSource({"gaussian, 1e-4, 2.99822295e-4", "sech, 1, 10"})
    void theNonlinearPhaseFollowsThePeak(String shape, double power, double phase) {
        String body = fiber("beta2=-1", "gamma=1") + "<pulse shape='" + shape + "' t0='1' peakPower='" + power + "'/>"
                + span(10);
        assertEquals(
                phase,
                Budget.of(plan(normalized(512, 60, body)))
                        .end()
                        .levels()
                        .getFirst()
                        .nonlinearPhase(),
                2e-3 * phase);
    }

    @Test
    void anEffectThatIsOffGetsAWarningOnlyWhereItWouldMatter() {
        String link = system(fiber("beta2=-20 ps^2/km", "gamma=2 1/(W km)")
                + "<pulse shape='sech' t0='30 fs' peakPower='11 kW'/>" + span("2 m"));
        Function<String[], List<String>> codes = changes ->
                plan(link, changes).warnings().stream().map(Warning::code).toList();
        assertEquals(List.of("raman-off"), codes.apply(new String[0]));
        assertEquals(List.of(), codes.apply(new String[] {"F.raman=none"}));
        assertEquals(
                List.of(), codes.apply(new String[] {"pulse.t0=3 ps", "pulse.peakPower=1.1 W", "span.length=2 km"}));
        assertTrue(codes.apply(new String[] {"pulse.peakPower=20 MW", "span.length=1 mm"})
                .contains("self-focusing"));
    }
}
