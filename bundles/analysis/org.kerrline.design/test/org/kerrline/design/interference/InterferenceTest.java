package org.kerrline.design.interference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * The figures of the wide comb are those of Semrau's own program. Those of the five channels come from an independent
 * quadrature of the GN integral, which GNPy's numerical model and split-step runs confirm.
 */
class InterferenceTest {
    private static final String FIVE = fiberOf("manakov", "loss=0.2 dB/km", "beta2=-21.7 ps^2/km", "gamma=1.3 1/(W km)")
            + "<transmitter format='qpsk' symbolRate='32 GBd' power='1 mW' polarisations='2' channels='5' rollOff='0'/>";
    private static final double ALPHA = 0.2e-3 / Level.DECIBELS;

    private static String line(int spans, String after) {
        return "<dispersionMap repeat='" + spans + "'>" + span("80 km") + after
                + "<amplifier restoreLoss='true'/></dispersionMap>";
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    /** η of the middle channel in dB(1/W²), by the integral over the whole link. */
    private static double integral(String link, String... overrides) {
        Plan plan = plan(link, overrides);
        List<Carrier> carriers = Carrier.of(plan);
        LightAccount account = LightAccount.of(plan, carriers);
        List<LitSpan> spans = new ArrayList<>();
        plan.line().walk(stage -> {
            if (account.set(stage) instanceof Stage.Span span) {
                spans.add(LitSpan.of(span, account.reading()));
            }
            return account.pass(stage) != null;
        });
        Load load = Load.of(carriers);
        Terms terms = GnIntegral.of(load, spans, fiber -> FiberBand.of(fiber, load));
        int middle = load.size() / 2;
        return decibels((terms.self()[middle] + terms.cross()[middle])
                / Math.pow(carriers.get(middle).power(), 2));
    }

    private static Interference budget(String link, int channel, String... overrides) {
        return Budget.of(plan(link, overrides)).estimate(channel).nonlinear();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 0, 20.597, 22.687, 21.890",
        "1, 0.028, 0, 22.070, 22.695, 20.298",
        "10, 0.028, 0, 32.519, 32.997, 30.672",
        "10, 0.028, -0.68, 31.830, 32.086, 29.952",
        "10, 0.028, -1, 31.463, 31.580, 29.567"
    })
    void theClosedFormIsSemraus(int spans, double slope, double kurtosis, double red, double middle, double blue) {
        double[] frequencies =
                IntStream.rangeClosed(-50, 50).mapToDouble(k -> k * 100e9).toArray();
        Load load = new Load(frequencies, filled(101, 90e9), filled(101, kurtosis), new boolean[101], true);
        FiberBand fiber = new FiberBand(
                filled(101, ALPHA),
                Arrays.stream(frequencies)
                        .map(f -> -23e-27 + 2 * Math.PI * 0.14e-39 * f)
                        .toArray(),
                1.2e-3 * 8 / 9);
        double[] gains =
                Arrays.stream(frequencies).map(f -> -f * 0.202 * slope * 1e-15).toArray();
        SpanSum sum = new SpanSum(load);
        IntStream.range(0, spans)
                .forEach(_ -> sum.add(new ClosedForms(load).of(fiber, 100e3, filled(101, 2e-3), gains), fiber, 100e3));
        assertArrayEquals(
                new double[] {red, middle, blue},
                IntStream.of(0, 50, 100)
                        .mapToDouble(k -> decibels(sum.interference().get(k).expected() / 4e-6))
                        .toArray(),
                2e-3);
    }

    private static double[] filled(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 16.88", "1, -0.68, 13.25", "1, -1, 9.10", "10, 0, 26.88", "10, -0.68, 24.97", "10, -1, 23.65"})
    void soIsTheCrossTermOnAWeakProbe(int spans, double kurtosis, double eta) {
        Load load = new Load(new double[] {0, 100e9}, filled(2, 32e9), filled(2, kurtosis), new boolean[2], true);
        FiberBand fiber = new FiberBand(filled(2, ALPHA), filled(2, -21.7e-27), 1.3e-3 * 8 / 9);
        SpanSum sum = new SpanSum(load);
        IntStream.range(0, spans)
                .forEach(_ -> sum.add(
                        new ClosedForms(load).of(fiber, 80e3, new double[] {1e-9, 1}, new double[2]), fiber, 80e3));
        assertEquals(eta, decibels(sum.interference().getFirst().expected()), 0.01);
    }

    /** The budget's gains conserve photons, which the closed form's triangle does not, and its integral is good to 0.17 dB. */
    @ParameterizedTest
    @CsvSource({"0, 22.070", "50, 22.695", "100, 20.298"})
    void theBudgetOfATiltedCombFollowsIt(int channel, double eta) {
        assertEquals(
                eta, decibels(budget(sample("wideband/raman-tilt"), channel).gaussian() / 4e-6), 0.3);
    }

    @ParameterizedTest
    @CsvSource({"0, 22.687", "0.028, 22.695"})
    void theIntegralAgreesWithItOnTheWideComb(double slope, double eta) {
        assertEquals(eta, integral(sample("wideband/raman-tilt"), "SSMF.ramanExchange=" + (slope > 0)), 0.175);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 26.70", "10, 0, 38.05", "10, 0.95, 45.45", "10, 1, 46.70"})
    void theIntegralAddsSpansCoherently(int spans, double compensated, double eta) {
        assertEquals(
                eta,
                integral(system(FIVE + line(spans, "<compensator gdd='" + compensated * 1736 + " ps^2'/>"))),
                0.03);
    }

    @Test
    void aManagedLinkHasAnEstimateForGaussianSymbols() {
        String compensating = fiberOf("manakov", "loss=0.5 dB/km", "beta2=127 ps^2/km", "gamma=5 1/(W km)")
                .replace("'F'", "'C'");
        Budget budget = Budget.of(
                plan(
                        system(
                                compensating + FIVE + "<dispersionMap repeat='10'>" + span("80 km")
                                        + "<amplifier gain='10 dB'/><span fiber='C' length='13 km'/><amplifier gain='12.5 dB'/></dispersionMap>")));
        assertEquals(47.10, decibels(budget.estimate(2).interference() / 1e-6), 0.03);
        assertContains("Gaussian symbols", budget.notes().toString());
    }

    /** A Nyquist comb is one rectangle, whose centre has (4/9) γ² L_eff² of the total power squared. */
    @ParameterizedTest
    @CsvSource({"1, 0.395062, 0.005", "21, 0.444108, 0.05"})
    void withNoDispersionItIsExact(int channels, double factor, double tolerance) {
        double effective = -Math.expm1(-ALPHA * 80e3) / ALPHA;
        Interference found = budget(
                system(FIVE + span("80 km")),
                channels / 2,
                "F.beta2=0 ps^2/km",
                "transmitter.channels=" + channels,
                "transmitter.spacing=32 GHz");
        assertEquals(
                decibels(factor * Math.pow(1.3e-3 * effective * 1e-3 * channels, 2)),
                decibels(found.gaussian()),
                tolerance);
    }

    /** Split-step runs of these ten spans give 36.5 and 35.6. The self term has no correction, so the model errs on the safe side. */
    @ParameterizedTest
    @CsvSource({"16qam, 36.5", "qpsk, 35.6"})
    void theExpectedInterferenceIsNearThatOfARun(String format, double eta) {
        double expected = decibels(budget(system(FIVE + line(10, "")), 2, "transmitter.format=" + format)
                        .expected()
                / 1e-6);
        assertEquals(eta + 1, expected, 1);
    }

    /** Two kilometres at the end add a fraction of what a whole span does. */
    @Test
    void aShortSpanTakesNoEstimateAway() {
        double plain = budget(system(FIVE + line(20, "")), 2).gaussian();
        double added = budget(system(FIVE + line(20, "") + span("2 km")), 2).gaussian() - plain;
        assertEquals(integral(system(FIVE + span("2 km"))), decibels(added / 1e-6), 1e-6);
        assertBelow(plain / 20, added);
    }

    @Test
    void aLinkOfShortSpansAddsThemCoherently() {
        String link = system(FIVE + line(10, "").replace("80 km", "20 km"));
        assertEquals(integral(link), decibels(budget(link, 2).expected() / 1e-6), 1e-6);
    }
}
