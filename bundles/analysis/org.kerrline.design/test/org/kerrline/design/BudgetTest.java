package org.kerrline.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.GnEstimate;
import org.kerrline.design.budget.MapSummary;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.GaussianNoise;
import org.kerrline.reports.BudgetReport;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Setup;
import org.kerrline.tests.Links;

/** The budget, against hand calculations and against the waveform. */
class BudgetTest {
    private static final String SSMF = fiber("loss=0.2 dB/km", "D=17 ps/(nm km)", "slope=0.057 ps/(nm^2 km)");
    private static final String CW = "<cw power='0 dBm'/>";
    private static final String QAM =
            "<transmitter format='16qam' symbolRate='32 GBd' symbols='1024' power='0 dBm' polarisations='2' channels='9' spacing='32 GHz' rollOff='0'/>";

    private static Budget budget(String xml, String... overrides) {
        return Budget.of(plan(xml, overrides));
    }

    private static String spans(int count, String length, String amplifier) {
        return "<dispersionMap repeat='" + count + "'>" + span(length) + "<amplifier " + amplifier
                + "/></dispersionMap>";
    }

    private static Level end(Budget budget, int channel) {
        return budget.end().levels().get(channel);
    }

    private static double psPerNm(Budget budget, int channel) {
        return 1e3
                * budget.dispersion(
                        end(budget, channel).gdd(),
                        budget.carriers().get(channel).omega());
    }

    @Test
    void amplifierNoiseIsInTheRightUnits() {
        Level one = end(budget(physical(64, "1 ns", CW + "<amplifier gain='20 dB' noiseFigure='5 dB'/>")), 0);
        assertEquals(-32.97, one.dBm() - one.osnr(), 0.005);
        Budget ten = budget(physical(64, "1 ns", SSMF + CW + spans(10, "100 km", "gain='20 dB' noiseFigure='5 dB'")));
        assertEquals(23.0, end(ten, 0).osnr(), 0.05);
        assertEquals(0, ten.end().dBm(), 1e-9);
    }

    @Test
    void eachChannelHasItsOwnDispersion() {
        String waves = CW + "<cw power='0 dBm' frequencyOffset='-500 GHz'/>";
        Budget budget = budget(physical(2048, "1 ns", SSMF + waves + spans(10, "80 km", "restoreLoss='true'")));
        assertEquals(13600, psPerNm(budget, 1), 1e-3);
        // At 1554.017 nm, β₂ is −21.683 ps²/km, less 2π · 0.5 THz times β₃ = 0.12841 ps³/km.
        double beta2 = -21.683 - Math.PI * 0.12841;
        assertEquals(-800 * beta2 * 2 * Math.PI * 299_792.458 / Math.pow(1554.017, 2), psPerNm(budget, 0), 0.5);
        assertEquals(3.0103, budget.end().dBm(), 1e-4);
    }

    @Test
    void nonlinearPhaseAndDgdAddUpAlongTheLink() {
        String fiber = fiberOf("manakov", "loss=0.2 dB/km", "gamma=1.3 1/(W km)", "pmd=0.1 ps/√km");
        Budget budget = budget(physical(64, "1 ns", fiber + CW + spans(9, "100 km", "gain='20 dB'")));
        assertEquals(
                9 * 8 / 9.0 * 1.3e-3 * 0.99 / (0.02 * Math.log(10)),
                end(budget, 0).nonlinearPhase(),
                1e-7);
        assertEquals(3e-12, budget.end().meanDgd(), 1e-20);
    }

    @Test
    void mapStrengthFollowsItsDefinition() {
        String map = fiber("beta2=-5 ps^2/km") + fiber("beta2=18 ps^2/km").replace("'F'", "'N'")
                + "<pulse shape='gaussian' peakPower='1 mW' fwhm='10 ps'/><dispersionMap repeat='3'>" + span("20 km")
                + "<span fiber='N' length='10 km'/>" + span("20 km") + "</dispersionMap>";
        Budget budget = budget(physical(1024, "1 ns", map));
        MapSummary summary = budget.maps().getFirst();
        assertEquals(-20e-24, summary.gdd(), 1e-30);
        assertEquals(
                Math.abs((-5 + 0.4) * 40 - (18 + 0.4) * 10) / 100,
                summary.strength(budget.carriers().getFirst().width()),
                1e-7);
        assertContains("no repetitionRate", budget.notes().toString());
    }

    @Test
    void aFilterPassesWhatItDoesOfTheWholeSpectrum() {
        // A Gaussian spectrum through a Gaussian filter of the same width keeps 1/√2 of its energy.
        String link = physical(
                4096, "2 ns", "<pulse shape='gaussian' energy='1 pJ' fwhm='10 ps'/><filter bandwidth='44.127 GHz'/>");
        assertEquals(-1.505, budget(link, "link.repetitionRate=1 GHz").end().dBm(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nrz | gain='20 dB' noiseFigure='5 dB' | span.connectorLoss=0.1 dB",
                "16qam | outputPower='7 dBm' noiseFigure='6 dB' tilt='1 dB/THz' | span.connectorLoss=1 dB",
                "rz | gain='23 dB' saturationPower='5 mW' noiseFigure='4 dB' | link.seed=3",
                "qpsk | restoreLoss='true' noiseFigure='5 dB' | span.ramanGain=12 dB"
            })
    void theWaveformHasTheBudgetsPowerAndOsnr(String format, String amplifier, String setting) {
        String source = "<transmitter format='" + format
                + "' symbolRate='10 GBd' symbols='512' power='0 dBm' channels='3' spacing='100 GHz'/>";
        Plan plan = plan(system(SSMF + source + spans(5, "100 km", amplifier)), setting);
        Result result = run(plan);
        for (Measurement channel : new Reception(Budget.of(plan), result).all(result.last())) {
            assertEquals(channel.expected().osnr(), channel.osnr(), 0.2);
            assertEquals(channel.expected().dBm(), 30 + 10 * Math.log10(channel.power()), 0.1);
        }
    }

    @Test
    void anOsnrThatAFilterHidesIsNotStated() {
        Plan plan = plan(physical(
                4096, "10 ns", CW + "<amplifier gain='20 dB' noiseFigure='5 dB'/><filter bandwidth='100 GHz'/>"));
        Result result = run(plan);
        assertEquals(
                Double.NaN,
                new Reception(Budget.of(plan), result).chosen(result.last()).osnr());
    }

    /** For a Nyquist comb, a span adds (8/27) γ² G³ L_eff² asinh(π² |β₂| B²/2α) α/(π |β₂|) at the centre. */
    @Test
    void theGnModelIsPoggiolinisForANyquistComb() {
        String fiber = fiberOf("manakov", "loss=0.2 dB/km", "beta2=-21.7 ps^2/km", "gamma=1.3 1/(W km)");
        GnEstimate centre = budget(system(fiber + QAM + spans(10, "100 km", "gain='20 dB' noiseFigure='5 dB'")))
                .estimates()
                .get(4);
        double alpha = 0.02e-3 * Math.log(10);
        double argument = Math.PI * Math.PI * 21.7e-27 * Math.pow(9 * 32e9, 2) / (2 * alpha);
        double density = 1e-3 / 32e9;
        double perSpan = 8.0
                / 27
                * Math.pow(1.3e-3 * 0.99 / alpha, 2)
                * Math.pow(density, 3)
                * Math.log(2 * argument)
                * alpha
                / (Math.PI * 21.7e-27);
        // The sum over channels takes rectangles where the formula takes a circle of the same area.
        assertEquals(10 * Math.log10(10 * perSpan / density), 10 * Math.log10(centre.interference()), 0.3);
        assertEquals(22.97 - 10 * Math.log10(32 / 12.5), -10 * Math.log10(centre.noise()), 0.01);
        assertBelow(
                centre.snrAt(centre.optimum()),
                Math.max(centre.snrAt(centre.optimum() * 1.01), centre.snrAt(centre.optimum() / 1.01)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compensator.dispersion=-1700 ps/nm | little dispersion building up",
                "span.length=20 km | short, pumped",
                "F.D=1 ps/(nm km) | little dispersion building up",
                "span.ramanGain=5 dB | short, pumped",
                "transmitter.symbolRate=2 GBd | Gaussian symbols"
            })
    void whereTheClosedFormDoesNotHoldANoteSaysSo(String setting, String reason) {
        String link = system(fiberOf("manakov", "loss=0.2 dB/km", "D=17 ps/(nm km)", "gamma=1.3 1/(W km)")
                + QAM
                + spans(3, "100 km", "restoreLoss='true'/><compensator dispersion='0 ps/nm'"));
        assertFalse(budget(link).notes().toString().contains("Gaussian symbols"));
        assertEquals(9, budget(link, setting).estimates().size());
        assertContains(reason, budget(link, setting).notes().toString());
    }

    @Test
    void aVeryLongLinkKeepsItsExtremesInFewReadings() {
        Budget budget = budget(physical(64, "1 ns", SSMF + CW + spans(100_000, "50 km", "gain='10 dB'")));
        assertBelow(10_000, budget.readings().size());
        assertEquals(
                -10, budget.readings().stream().mapToDouble(Reading::dBm).min().orElseThrow(), 1e-6);
        assertEquals(5e9, budget.end().z(), 1e-3);
    }

    @Test
    void darkLightAndNormalizedLinksHaveReportsToo() {
        assertContains(
                "\"osnr_dB\": null",
                BudgetReport.of(budget(physical(64, "1 ns", SSMF + "<cw power='0 W'/>" + span("1 km"))))
                        .json());
        String json = BudgetReport.of(budget(normalized(64, 20, fiber("beta2=-1") + "<cw power='1'/>" + span(2))))
                .json();
        assertContains("\"distance\": 2.0", json);
        assertFalse(json.contains("dBm\": 3"), json);
    }

    /** The DGD is read off the Jones matrices at two frequencies, for many fibers. */
    @Test
    void theDgdOfALinkIsMaxwellianWithTheBudgetsMean() {
        String link = physical(
                4,
                "1 ns",
                fiberOf("manakov", "pmd=0.2 ps/√km", "pmdPlates=16")
                        + "<cw power='1 mW'/><cw power='1 mW' frequencyOffset='1 GHz'/>"
                        + spans(4, "100 km", "gain='0 dB'"));
        Plan plan = plan(link);
        double[] delays = IntStream.range(0, 1000)
                .mapToDouble(seed -> dgd(plan, seed))
                .sorted()
                .toArray();
        double mean = budget(link).end().meanDgd();
        assertEquals(4e-12, mean, 1e-20);
        assertEquals(1, Arrays.stream(delays).average().orElseThrow() / mean, 3 * 0.422 / Math.sqrt(delays.length));
        double distance = IntStream.range(0, delays.length)
                .mapToDouble(k ->
                        Math.abs((k + 0.5) / delays.length - maxwell(delays[k] / mean * Math.sqrt(8 / Math.PI))))
                .max()
                .orElseThrow();
        assertBelow(1.63 / Math.sqrt(delays.length), distance);
    }

    private static double maxwell(double x) {
        return 1 - 2 * GaussianNoise.errorRate(x) - Math.sqrt(2 / Math.PI) * x * Math.exp(-x * x / 2);
    }

    /** A unitary matrix of determinant 1 is known from its first column, and ½ tr(U₁ᴴU₂) = cos(Δω · DGD/2). */
    private static double dgd(Plan link, int seed) {
        Setup setup =
                new Setup("", link.grid(), link.setup().length(), link.setup().repetitionRate(), "", "", seed);
        Plan seeded = new Plan(
                setup,
                link.launch(),
                link.line(),
                link.receiver(),
                link.method(),
                link.fourier(),
                List.of(),
                link.origin());
        Field output = Simulation.unsampled(seeded).run(Progress.NONE).last().field();
        FourierTransform transform = catalog().transform(4);
        Field spectrum = output.blank();
        transform.toSpectrum(output, spectrum);
        int[] bins =
                IntStream.range(0, 4).filter(bin -> spectrum.power(bin) > 1e-6).toArray();
        double overlap = 0;
        for (int c = 0; c < 2; c++) {
            ComplexArray column = spectrum.component(c);
            overlap += column.re()[bins[0]] * column.re()[bins[1]] + column.im()[bins[0]] * column.im()[bins[1]];
        }
        return 2 * Math.acos(Math.abs(overlap) / 1e-3) / (2 * Math.PI * 1e9);
    }

    /** A fiber with this gain of weak light, in nepers of power over a metre, and no promise about strong light. */
    private static Budget withActiveFiber(double gain) {
        Model model = Links.custom(_ -> new Equation() {
            @Override
            public Complex linear(int component, double omega) {
                return new Complex(gain / 2, -1e-26 * omega * omega);
            }

            @Override
            public NonlinearTerm nonlinearTerm(Fourier fourier) {
                return (_, _, _) -> {
                    throw new AssertionError("The budget propagates nothing");
                };
            }
        });
        return Budget.of(Links.plan(
                Links.catalogWith(model),
                Links.physical(
                        64,
                        "100 ps",
                        Links.fiberOf("custom")
                                + "<cw power='0 dBm'/><attenuator loss='3 dB'/><monitor/><dispersionMap repeat='400'>"
                                + Links.span("1 m")
                                + "<amplifier gain='1 dB' saturationPower='1 W'/></dispersionMap>")));
    }

    @Test
    void beyondAGainThatMaySaturateThereIsDispersionButNoPower() {
        Budget budget = withActiveFiber(2);
        assertEquals(-3, budget.monitors().getFirst().dBm(), 1e-9);
        assertEquals(-2e-26 * 400, budget.end().gdd(), 1e-30);
        Report report = BudgetReport.of(budget);
        Links.assertContains(
                "does not apply from the fiber F on", report.notes().getFirst());
        Links.assertContains(
                "\"power_dBm\": null", report.json().substring(0, report.json().indexOf("channels")));
        assertEquals(Set.of("power", "dispersion"), report.figures().keySet());
        Links.assertContains("fiber F", report.figures().get("power").note());

        Budget lossy = withActiveFiber(-1);
        assertTrue(Double.isFinite(lossy.end().dBm()));
        Links.assertContains("fiber F counts with its loss for weak light", String.join(" ", lossy.notes()));
    }

    @Test
    void aMonitorInABeamAsksForNoReceiver() {
        assertFalse(
                ReceiverReport.suits(
                        Links.plan(
                                "<link xmlns='urn:kerrline:link:1' units='normalized'><grid><axis name='x' points='16' to='4'/></grid><formula value='exp(-x^2)'/><monitor/></link>")));
    }
}
