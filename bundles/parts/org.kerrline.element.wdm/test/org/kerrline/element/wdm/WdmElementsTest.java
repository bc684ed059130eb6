package org.kerrline.element.wdm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.unsampled;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The elements that treat each channel by itself, in the budget and in a run. */
class WdmElementsTest extends BundleContract {
    private static final String COMB =
            "<transmitter format='qpsk' symbolRate='32 GBd' symbols='4096' power='0 dBm' channels='3' polarisations='2' tilt='40 dB/THz'/>";

    private static String element(String type, String... settings) {
        return fiber(settings)
                .replace("<fiber name='F' model='gnlse'>", "<element type='" + type + "'>")
                .replace("</fiber>", "</element>");
    }

    private static void assertPowers(String link, double... dBm) {
        Plan plan = plan(link);
        Budget budget = Budget.of(plan);
        Result result = run(plan);
        assertArrayEquals(
                dBm, budget.end().levels().stream().mapToDouble(Level::dBm).toArray(), 1e-3);
        assertArrayEquals(
                dBm,
                new Reception(budget, result)
                        .all(result.last()).stream()
                                .mapToDouble(each -> 10 * Math.log10(1e3 * each.power()))
                                .toArray(),
                0.02);
    }

    @Test
    void aLaunchTiltIsAboutTheCentre() {
        assertPowers(system(COMB), -2, 0, 2);
    }

    @Test
    void aRoadmLevelsAndNeverAmplifies() {
        assertPowers(system(COMB + element("roadm", "channelPower=-7 dBm", "loss=6 dB")), -8, -7, -7);
    }

    @Test
    void anEqualiserLevelsWithinItsRangeAndAnAmplifierMakesUpForIt() {
        assertPowers(system(COMB + element("equaliser", "loss=1 dB")), -3, -3, -3);
        assertPowers(system(COMB + element("equaliser", "range=3 dB")), -2, -1, -1);
        double mean = 10 * Math.log10((Math.pow(10, -0.2) + 1 + Math.pow(10, 0.2)) / 3);
        assertPowers(
                system(COMB + element("equaliser", "loss=4 dB") + "<amplifier restoreLoss='true'/>"), mean, mean, mean);
    }

    @Test
    void amplifiersOfTwoBandsEachTakeTheirOwn() {
        assertPowers(
                system(
                        COMB
                                + "<amplifier gain='10 dB' frequencyOffset='-25 GHz' band='100 GHz'/><amplifier outputPower='5 dBm' frequencyOffset='50 GHz' band='50 GHz'/>"),
                8,
                10,
                5);
    }

    /** A continuous wave at the edge of the passband keeps half of its power. */
    @Test
    void thePassbandLiesAroundEachChannel() {
        String waves = "<cw power='0 dBm'/><cw power='0 dBm' frequencyOffset='100 GHz'/>";
        assertPowers(system(waves + element("roadm", "passband=40 GHz", "detuning=20 GHz")), -3.0103, -3.0103);
    }

    /** Noises add: the transmitter's 30 dB and a ROADM's 30 dB make 26.99 dB. The loader then adds only what is lacking. */
    @ParameterizedTest
    @CsvSource({"40, 26.99", "20, 20"})
    void theOsnrsOfTransmitterRoadmAndLoaderAddUp(double loaded, double osnr) {
        Plan plan = plan(
                system(COMB
                        + element("roadm", "osnr=30 dB", "loss=9 dB")
                        + element("noise-loader", "osnr=" + loaded + " dB")),
                "transmitter.osnr=30 dB");
        Result result = run(plan);
        for (Measurement measured : new Reception(Budget.of(plan), result).all(result.last())) {
            assertEquals(osnr, measured.expected().osnr(), 0.01);
            assertEquals(
                    osnr - 10 * Math.log10(32 / 12.5),
                    ((Detection.Coherent) measured.detection().orElseThrow()).snr(),
                    0.15);
        }
    }

    @Test
    void delaysAndLossesAddInQuadrature() {
        Reading end = Budget.of(
                        plan(system(COMB + "<dispersionMap repeat='4'>" + element("roadm", "pmd=3 ps", "pdl=0.5 dB")
                                + "<compensator gdd='0 ps^2' pmd='4 ps'/></dispersionMap>")))
                .end();
        assertEquals(10 * PS, end.meanDgd(), 1e-6 * PS);
        assertEquals(1, Level.DECIBELS * end.pdl(), 1e-9);
    }

    /**
     * A delay τ between random axes widens a pulse's variance by τ²/6 on average, and a Maxwellian has ⟨τ²⟩ = 3π/8 of its mean
     * squared. A loss between random axes passes a share that is even between its two extremes.
     */
    @Test
    void aRunDrawsThem() {
        String link = physical(
                        256,
                        "200 ps",
                        fiberOf("manakov") + "<pulse shape='gaussian' t0='5 ps' peakPower='1 mW'/>" + span("1 m")
                                + "%s")
                .replace("<link ", "<link repetitionRate='1 GHz' ");
        DoubleSummaryStatistics widening = new DoubleSummaryStatistics();
        DoubleSummaryStatistics passed = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 400; seed++) {
            Result delayed = unsampled(
                    String.format(Locale.ROOT, link, "<compensator gdd='0 ps^2' pmd='4 ps'/>"), "link.seed=" + seed);
            widening.accept(Math.pow(output(delayed).rmsWidth() / PS, 2) - 12.5);
            Result lossy =
                    unsampled(String.format(Locale.ROOT, link, element("roadm", "pdl=3.0103 dB")), "link.seed=" + seed);
            passed.accept(output(lossy).energy() / input(lossy).energy());
        }
        assertEquals(16 * 3 * Math.PI / 8 / 6, widening.getAverage(), 0.5);
        assertEquals(2.0 / 3, passed.getMin(), 0.02);
        assertEquals(4.0 / 3, passed.getMax(), 0.02);
    }

    /** The amplifier shares 20 dBm among all 100 channels, though the field has two. */
    @Test
    void aRunOfAFewChannelsMeetsTheGainsOfTheFullLoad() {
        Plan plan = plan(
                system(COMB + "<amplifier outputPower='20 dBm'/>"),
                "transmitter.tilt=",
                "transmitter.channels=100",
                "transmitter.simulated=2",
                "transmitter.power=-9 dBm");
        Result result = run(plan);
        List<Measurement> all = new Reception(Budget.of(plan), result).all(result.last());
        assertEquals(List.of(49, 50), all.stream().map(Measurement::index).toList());
        assertEquals(1e-3, all.getFirst().power(), 1e-6);
    }
}
