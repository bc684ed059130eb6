package org.kerrline.model.doped;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The figures are those of PyFiberAmp and pyLaserPulse for the same fibers, but for the noise figures and the backward pulse. */
class DopedFiberTest extends BundleContract {
    private static final String YTTERBIUM = physical(
                    64,
                    "1 ns",
                    fiberOf(
                                    "doped",
                                    "dopant=ytterbium",
                                    "concentration=6e25 1/m^3",
                                    "dopedRadius=5 µm",
                                    "overlap=0.85",
                                    "claddingDiameter=125 µm",
                                    "forwardPump=0 W",
                                    "backwardPump=10 W",
                                    "aseBins=60",
                                    "aseFrom=270 THz",
                                    "aseTo=300 THz")
                            + "<cw power='10 mW'/>" + span("4 m"))
            .replace("1550 nm", "1064 nm");

    private static Stage.Span solved(String xml, String... overrides) {
        return Budget.of(plan(xml, overrides)).doped().getFirst();
    }

    private static double gain(Stage.Span span) {
        return Level.DECIBELS * span.logGain(0);
    }

    /** In mW, at the end at which the wave leaves. */
    private static double leaving(Stage.Span span, String name) {
        return span.profile().exchange().orElseThrow().traces().stream()
                .filter(trace -> trace.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value()
                .applyAsDouble(name.startsWith("Backward") ? 0 : span.length());
    }

    @ParameterizedTest
    @CsvSource({
        "erbium, 10 µW, 32.651, 28.612, 4.43, 31.42, 12.42, 18.88",
        "erbium, 1 mW, 17.958, 17.893, 3.92, 8.750, 0.2316, 0.8292",
        "ytterbium, 10 mW, 29.014, 28.942, 3.85, 665.5, 46.22, 90.37"
    })
    void steadyLightHasTheGainsOfOtherSolvers(
            String dopant,
            String power,
            double saleh,
            double gain,
            double figure,
            double pump,
            double forward,
            double backward) {
        String xml = dopant.equals("erbium") ? sample("lasers/erbium") : YTTERBIUM;
        Stage.Span span = solved(xml, "cw.power=" + power);
        assertEquals(saleh, gain(solved(xml, "cw.power=" + power, "fiber.aseBins=0")), 0.003);
        assertEquals(gain, gain(span), 0.003);
        double photon = Constants.PLANCK * span.fiber().grid().carrier() / (2 * Math.PI);
        double emitted = span.profile().exchange().orElseThrow().emitted(0, 0, span.length());
        assertEquals(figure, 10 * Math.log10(Math.exp(-span.logGain(0)) + 2 * emitted / photon), 0.01);
        assertEquals(pump, leaving(span, "Backward pump"), 2e-3 * pump);
        assertEquals(forward, leaving(span, "Forward"), 2e-3 * forward);
        assertEquals(backward, leaving(span, "Backward"), 2e-3 * backward);
    }

    /** Whatever the fiber, the photons that come out cannot be more than those that go in. */
    @ParameterizedTest
    @CsvSource({
        "0.1 m, 1 mW, 60 mW",
        "30 m, 1 µW, 500 mW",
        "100 m, 1e-9 W, 60 mW",
        "10 m, 1 W, 0 mW",
        "40 m, 10 mW, 5 W"
    })
    void itConvergesForAnyLengthAndPump(String length, String power, String pump) {
        Stage.Span span = solved(
                sample("lasers/erbium"), "span.length=" + length, "cw.power=" + power, "fiber.forwardPump=" + pump);
        double launched = 1e3
                        * (1550 * Quantity.parse(power).si()
                                + 980 * Quantity.parse(pump).si())
                + 1480 * 40;
        assertBelow(
                launched,
                1550 * leaving(span, "Signal")
                        + 1480
                                * (leaving(span, "Backward pump")
                                        + leaving(span, "Forward")
                                        + leaving(span, "Backward")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fiber.forwardPump=300 mW;fiber.backwardPump=0 W;fiber.aseBins=0 | 4280   | 4357  | 1.070
            fiber.beta2=0 ps^2/km;fiber.gamma=0 1/(W km)                     | 4297.6 | 13045 | 0.3094
            grid.window=16 ps;grid.points=1024                               | 4283   | 7001  | 0.6416
            """)
    void aPulseTrainSaturatesTheGainByItsChangingSpectrum(String settings, double energy, double peak, double fwhm) {
        Metrics output = output(run(sample("lasers/ytterbium-pulse"), settings.split(";")));
        assertEquals(energy, output.energy() / PS, 2e-3 * energy);
        assertEquals(peak, output.peakPower(), 3e-3 * peak);
        assertEquals(fwhm, output.fwhm() / PS, 3e-3 * fwhm);
    }

    @Test
    void aRunOfSomeChannelsHasTheGainOfTheFullLoad() {
        String xml = sample("lasers/erbium")
                .replace(
                        "<cw power=\"1 mW\"/>",
                        "<transmitter format='nrz' symbolRate='10 GBd' symbols='32' power='-16 dBm' channels='40' spacing='100 GHz' simulated='1'/>");
        Plan plan = plan(xml, "grid.points=", "grid.window=");
        Budget budget = Budget.of(plan);
        Result result = run(plan);
        double gain = 10
                * Math.log10(result.last().field().squaredNorm()
                        / result.input().field().squaredNorm());
        assertEquals(budget.end().levels().get(budget.chosen()).dBm() + 16, gain, 0.05);
        assertBelow(20, gain);
    }

    /** Constant cross-sections and a strong pump invert all ions, so the gain is ΓNσₑL. */
    @Test
    void aUsersTableGivesTheCrossSections(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("ions.csv"),
                "Wavelength (nm),Absorption (m^2),Emission (m^2)\n960,3e-25,0\n1000,3e-25,0\n1500,1e-25,2e-25\n1600,1e-25,2e-25\n");
        String xml = physical(
                64,
                "1 ns",
                fiberOf("doped", "crossSections=" + table, "lifetime=10 ms", "forwardPump=100 W", "aseBins=0")
                        + "<cw power='1 nW'/>" + span("1 m"));
        assertEquals(0.5 * 1e25 * 2e-25, solved(xml).logGain(0), 1e-3);
        assertContains("needs the lifetime", refusal(xml, "fiber.lifetime="));
    }

    @Test
    void itSaysWhereTheModelDoesNotHold() {
        assertContains("repetitionRate", refusal(sample("lasers/ytterbium-pulse"), "link.repetitionRate="));
        assertEquals(
                List.of("gain-range"),
                warnings(run(sample("lasers/ytterbium-pulse"), "link.repetitionRate=1 kHz", "fiber.gamma=0 1/(W km)"))
                        .stream()
                        .filter("gain-range"::equals)
                        .toList());
        assertContains(
                "lases",
                Budget.of(plan(sample("lasers/erbium"), "span.length=25 m", "cw.power=1 nW", "fiber.forwardPump=2 W"))
                        .notes()
                        .toString());
    }
}
