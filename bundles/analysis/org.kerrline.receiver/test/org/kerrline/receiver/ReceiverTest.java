package org.kerrline.receiver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.signal.Channel;

/** Receivers, against the theory of Gaussian noise. */
class ReceiverTest {
    private static final double PHOTON = 6.62607015e-34 * 299792458 / 1550e-9;
    private static final String LINEAR =
            fiberOf("manakov", "D=17 ps/(nm km)", "slope=0.057 ps/(nm^2 km)", "loss=0.2 dB/km");
    private static final String TEN_SPANS =
            "<dispersionMap repeat='10'>" + span("80 km") + "<amplifier gain='16 dB'/></dispersionMap><receiver/>";

    static List<Measurement> measure(String xml, String... overrides) {
        Plan plan = plan(xml, overrides);
        Result result = Simulation.unsampled(plan).run(Progress.NONE);
        assertEquals(Result.Status.DONE, result.status(), result.failureMessage());
        return new Reception(Budget.of(plan), result).all(result.last());
    }

    static Detection.Coherent coherent(String xml, String... overrides) {
        List<Measurement> all = measure(xml, overrides);
        return (Detection.Coherent) all.get(all.size() / 2).detection().orElseThrow();
    }

    static Detection.Direct direct(String xml, String... overrides) {
        return (Detection.Direct) measure(xml, overrides).getFirst().detection().orElseThrow();
    }

    private static String qam(String format, int symbols, String more) {
        return "<transmitter format='" + format + "' symbolRate='32 GBd' symbols='" + symbols + "' power='0 dBm' "
                + more + "/>";
    }

    /** A loss and a gain that leave 1 mW with this density of noise in each polarisation. */
    private static String noise(double density) {
        double gain = 10 * Math.log10((2 * density / PHOTON + 1) / 2);
        return "<attenuator loss='" + gain + " dB'/><amplifier gain='" + gain + " dB' noiseFigure='"
                + 10 * Math.log10(2) + " dB'/>";
    }

    /** Within three standard deviations. */
    private static void assertCounted(double expected, ErrorCount count) {
        assertEquals(expected, count.rate(), 3 * Math.sqrt(expected / count.bits()));
    }

    @Test
    void noErrorIsNeverARateOfZero() {
        Detection.Direct clean =
                direct(system("<transmitter format='nrz' symbolRate='10 GBd' symbols='128' power='0 dBm'/>"));
        assertEquals("below 0.023 (95%)", clean.counted().toString());
        assertEquals(9.87e-10, GaussianNoise.errorRate(6), 0.005e-10);
    }

    @Test
    void aCountHasTheIntervalOfTheTables() {
        assertEquals(0.0490, new ErrorCount(10, 100).lower(), 5e-5);
        assertEquals(0.1762, new ErrorCount(10, 100).upper(), 5e-5);
    }

    @Test
    void compensationFromTheLinkRestoresTheInput() {
        String link = system(LINEAR + qam("64qam", 1024, "channels='3' polarisations='2'") + TEN_SPANS);
        Budget budget = Budget.of(plan(link));
        assertEquals(13.6, budget.dispersion(budget.end().gdd(), 0), 1e-6);
        for (Measurement channel : measure(link, "receiver.equaliserTaps=1")) {
            Detection.Coherent found = (Detection.Coherent) channel.detection().orElseThrow();
            assertBelow(
                    1e-8,
                    found.symbols()
                            .component(1)
                            .get(0)
                            .minus(budget.carriers()
                                    .get(channel.index())
                                    .data(Channel.class)
                                    .orElseThrow()
                                    .symbols(1)
                                    .get(0))
                            .abs());
            assertBelow(1e-8, found.evm());
        }
        assertBelow(
                1e-2,
                coherent(link, "receiver.equaliserTaps=1", "receiver.dispersion=13600 ps/nm")
                        .evm());
        assertBelow(
                coherent(link, "receiver.equaliserTaps=1", "receiver.dispersion=13000 ps/nm")
                        .evm(),
                0.5);
    }

    @Test
    void theReceiverWorksAtAnyPlaceAlongTheLink() {
        Plan plan = plan(system(LINEAR + qam("qpsk", 256, "") + span("40 km")
                + "<compensator dispersion='-300 ps/nm'/><monitor/>" + span("9 km") + "<receiver equaliserTaps='1'/>"));
        Result result = run(plan);
        Reception reception = new Reception(Budget.of(plan), result);
        for (Sample sample : result.samples()) {
            assertBelow(
                    1e-8,
                    ((Detection.Coherent) reception.chosen(sample).detection().orElseThrow()).evm());
        }
        assertEquals(
                List.of(3L), reception.monitors().stream().map(Sample::elements).toList());
    }

    @ParameterizedTest
    @CsvSource({"qpsk, 1, 5", "qpsk, 2, 9", "16qam, 1, 12", "16qam, 2, 16", "64qam, 2, 21"})
    void qamErrorsLieOnTheGaussianCurves(String format, int polarisations, double decibels) {
        double snr = Math.pow(10, decibels / 10);
        Detection.Coherent found = coherent(system(qam(format, 1 << 15, "polarisations='" + polarisations + "'")
                + noise(1e-3 / (polarisations * 32e9 * snr))));
        DoubleUnaryOperator tail = GaussianNoise::errorRate;
        double x = Math.sqrt(snr / 5);
        double expected = switch (format) {
            case "qpsk" -> tail.applyAsDouble(Math.sqrt(snr));
            case "16qam" -> (3 * tail.applyAsDouble(x) + 2 * tail.applyAsDouble(3 * x) - tail.applyAsDouble(5 * x)) / 4;
            default -> 7.0 / 12 * tail.applyAsDouble(Math.sqrt(snr / 21));
        };
        assertEquals(decibels, found.snr(), 0.08);
        assertCounted(expected, found.counted());
        assertEquals(1, found.constellation().errorRate(snr) / expected, 1e-6);
    }

    @Test
    void polarisationAndPhaseAreRecovered() {
        String link = system(LINEAR + qam("16qam", 8192, "polarisations='2' angle='35 deg'")
                + noise(1e-3 / (2 * 32e9 * 100)) + span("100 km") + "<receiver/>");
        Detection.Coherent mixed = coherent(link, "F.pmd=2 ps/√km", "F.pmdPlates=16");
        assertEquals(20, mixed.snr(), 0.2);
        assertBelow(
                17,
                coherent(link, "F.pmd=2 ps/√km", "F.pmdPlates=16", "receiver.equaliserTaps=1")
                        .snr());
        assertEquals(
                20,
                coherent(link, "transmitter.linewidth=100 kHz", "receiver.linewidth=100 kHz")
                        .snr(),
                0.4);
        assertBelow(
                15,
                coherent(link, "receiver.linewidth=1 MHz", "receiver.phaseWindow=8192")
                        .snr());
    }

    @Test
    void backPropagationUndoesTheKerrEffect() {
        String link = system(LINEAR + qam("16qam", 512, "polarisations='2' channels='2'") + TEN_SPANS);
        Plan plan = plan(
                link,
                "F.gamma=1.3 1/(W km)",
                "transmitter.power=5 dBm",
                "dispersionMap.repeat=2",
                "span.connectorLoss=0.5 dB");
        Result result = run(plan);
        ToDoubleFunction<String> snr = receiver -> {
            Plan changed = plan(
                    link.replace("<receiver/>", receiver),
                    "F.gamma=1.3 1/(W km)",
                    "transmitter.power=5 dBm",
                    "dispersionMap.repeat=2",
                    "span.connectorLoss=0.5 dB");
            return ((Detection.Coherent) new Reception(Budget.of(changed), result)
                            .chosen(result.last())
                            .detection()
                            .orElseThrow())
                    .snr();
        };
        double linear = snr.applyAsDouble("<receiver/>");
        double own = snr.applyAsDouble("<receiver backPropagation='20'/>");
        double all = snr.applyAsDouble("<receiver backPropagation='300' backPropagationBand='all'/>");
        assertBelow(own, linear + 3);
        assertBelow(all, linear + 30);
    }

    /** The Bessel filter of fourth order has a noise bandwidth of 1.046 times its corner. */
    @Test
    void thermalNoiseGivesTheQAndTheErrorsOfItsTheory() {
        String link = system(
                "<transmitter format='nrz' symbolRate='10 GBd' symbols='32768' power='-26 dBm' riseTime='20 ps' extinctionRatio='10 dB'/>"
                        + "<receiver thermalNoise='6 pW/√Hz' electricalBandwidth='20 GHz' opticalBandwidth='80 GHz'/>");
        double q = 1e-3 * Math.pow(10, -2.6) * 9 / 11 / (6e-12 * Math.sqrt(1.046 * 20e9));
        Detection.Direct found = direct(link);
        assertEquals(q, found.q(), 0.02 * q);
        assertCounted(GaussianNoise.errorRate(q), found.counted());
    }

    @Test
    void shotNoiseGivesItsQ() {
        String link = system(
                "<transmitter format='nrz' symbolRate='10 GBd' symbols='8192' power='-35 dBm' riseTime='20 ps' extinctionRatio='10 dB'/>"
                        + "<receiver quantumEfficiency='0.5' electricalBandwidth='20 GHz' opticalBandwidth='80 GHz'/>");
        double space = 2e-3 * Math.pow(10, -3.5) / 11;
        double q =
                9 * space / (Math.sqrt(2 * PHOTON / 0.5 * 1.046 * 20e9) * (Math.sqrt(10 * space) + Math.sqrt(space)));
        assertEquals(q, direct(link).q(), 0.04 * q);
    }

    /** With beat noise, σ² = 4 P S Bₑ + 2 S² Bₑ (2Bₒ − Bₑ) for noise in both polarisations. */
    @ParameterizedTest
    @ValueSource(strings = {"0 deg", "45 deg"})
    void amplifierNoiseGivesItsQWithOneComponentOrTwo(String angle) {
        double density = 1e-15;
        String link = system(
                "<transmitter format='nrz' symbolRate='2.5 GBd' symbols='8192' power='0 dBm' riseTime='60 ps' angle='"
                        + angle + "'/>" + noise(density)
                        + "<receiver electricalBandwidth='5 GHz' opticalBandwidth='50 GHz' opticalOrder='50'/>");
        double electrical = 1.046 * 5e9;
        double spontaneous = 2 * density * density * electrical * (2 * 50e9 - electrical);
        double q = 2e-3 / (Math.sqrt(4 * 2e-3 * density * electrical + spontaneous) + Math.sqrt(spontaneous));
        assertEquals(q, direct(link).q(), 0.04 * q);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrz", "rz", "soliton", "dpsk", "rz-dpsk"})
    void everyChannelIsFoundWhateverItsDelay(String format) {
        String link = system("<transmitter format='" + format
                + "' symbolRate='10 GBd' symbols='256' power='0 dBm' channels='3' spacing='200 GHz' data='prbs7' linewidth='1 MHz'/>"
                + "<compensator dispersion='150 ps/nm'/>");
        for (Measurement channel : measure(link)) {
            Detection.Direct found = (Detection.Direct) channel.detection().orElseThrow();
            assertEquals(0, found.counted().errors());
            assertBelow(found.q(), 8);
            assertBelow(3e-12, found.jitter());
        }
    }

    /** Balanced detection has a mark and a space of opposite sign, where on-off keying has nothing for a space. */
    @Test
    void dpskBearsAboutThreeDecibelsMoreNoiseThanOnOffKeying() {
        String receiver = "<receiver opticalBandwidth='20 GHz'/>";
        String source = "<transmitter format='rz' symbolRate='10 GBd' symbols='32768' power='0 dBm'/>";
        double onOff =
                direct(system(source + noise(7e-15) + receiver)).counted().rate();
        assertBelow(
                onOff,
                direct(system(source.replace("'rz'", "'rz-dpsk'") + noise(11e-15) + receiver))
                        .counted()
                        .rate());
        assertBelow(
                direct(system(source.replace("'rz'", "'rz-dpsk'") + noise(18e-15) + receiver))
                        .counted()
                        .rate(),
                onOff);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "receiver.channel=2 | no such channel",
                "receiver.equaliserTaps=100 | fewer taps",
                "receiver.thermalNoise=1 pW/√Hz | no effect"
            })
    void settingsThatDoNotFitAreExplained(String setting, String message) {
        assertContains(
                message,
                check(catalog(), system(qam("qpsk", 256, "") + "<receiver/>"), setting)
                        .problems()
                        .getFirst()
                        .message());
    }
}
