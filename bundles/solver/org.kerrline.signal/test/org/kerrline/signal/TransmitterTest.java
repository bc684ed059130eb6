package org.kerrline.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.system;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;
import org.kerrline.tests.Links;

/** The light that transmitters make. */
class TransmitterTest {
    private static String transmitter(String settings) {
        return system("<transmitter symbolRate='10 GBd' symbols='128' power='1 mW' " + settings + "/>");
    }

    private static Field light(Plan plan) {
        return plan.launch().field(plan.grid());
    }

    /** The sample at the centre of a symbol, or so many symbols on. */
    private static int at(Plan plan, double symbol) {
        return (int) Math.round((symbol + 0.5) * plan.grid().points() / 128);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 9, 11, 15})
    void aPrbsHoldsEveryWordButZeroOnce(int order) {
        int period = (1 << order) - 1;
        boolean[] bits = Data.prbs(order).bits(period + order, new SplittableRandom(order));
        Set<Integer> words = new HashSet<>();
        for (int k = 0; k < period; k++) {
            words.add(IntStream.range(k, k + order).map(j -> bits[j] ? 1 : 0).reduce(0, (word, bit) -> 2 * word + bit));
        }
        assertEquals(period, words.size());
        assertFalse(words.contains(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nrz", "rz", "soliton", "dpsk", "rz-dpsk", "qpsk", "16qam", "64qam"})
    void eachFormatHasItsPowerOnAGridThatHoldsIt(String format) {
        Plan plan = plan(transmitter("format='" + format + "'"));
        assertEquals(12.8e-9, plan.grid().window(), 1e-20);
        assertEquals(1e-3, light(plan).squaredNorm() / plan.grid().points(), 1e-8);
        assertEquals(List.of(), Links.warnings(Links.run(plan)));
    }

    @Test
    void marksAndSpacesLieInTheirSlotsAtTheExtinctionRatio() {
        Plan plan = plan(transmitter("format='nrz' pattern='11110000' extinctionRatio='10 dB'"));
        Field light = light(plan);
        assertEquals(2e-3 * 10 / 11, light.power(at(plan, 1.5)), 1e-7);
        assertEquals(2e-3 / 11, light.power(at(plan, 5.5)), 1e-7);
        assertEquals(1e-3, light.power(at(plan, 3.5)), 1e-7);
    }

    @Test
    void aSolitonMarkHasItsWidthAndEnergy() {
        String single = "format='soliton' fwhm='20 ps' pattern='" + "0".repeat(64) + "1" + "0".repeat(63) + "'";
        Metrics mark = Links.input(
                Links.run(transmitter(single), "transmitter.power=", "transmitter.energy=100 fJ", "grid.points=16384"));
        assertEquals(20e-12, mark.fwhm(), 0.02e-12);
        assertEquals(100e-15, mark.energy(), 1e-20);
        assertEquals(50e-12, mark.delay(), 1e-15);
    }

    @Test
    void aChannelIsTheSameLightOnAnyGrid() {
        String link = transmitter("format='16qam' channels='3' spacing='12.5 GHz' linewidth='1 MHz'");
        Field coarse = light(plan(link, "grid.points=1125"));
        Field fine = light(plan(link, "grid.points=2250"));
        ComplexArray between = ComplexArray.of(1125, k -> fine.component(0).get(2 * k + 1));
        assertBelow(1e-10, coarse.relativeDistance(new Field(List.of(between))));
    }

    @Test
    void aCombIsCentredAndItsChannelsCarryDifferentData() {
        List<Channel> comb = Channel.of(plan(transmitter("format='nrz' channels='4' spacing='100 GHz' data='prbs15'"))
                .launch());
        assertArrayEquals(
                new double[] {-150e9, -50e9, 50e9, 150e9},
                comb.stream().mapToDouble(Channel::frequency).toArray(),
                1);
        assertEquals(
                4,
                comb.stream()
                        .map(channel -> Arrays.toString(channel.bits(0)))
                        .distinct()
                        .count());
    }

    @Test
    void thePhaseDiffusesAtTheLinewidth() {
        Plan plan = plan(transmitter("format='nrz' pattern='1' linewidth='10 MHz'"), "transmitter.symbols=8192");
        ComplexArray light = light(plan).component(0);
        int lag = 2 * plan.grid().points() / 8192;
        double variance = IntStream.range(lag, light.length())
                .mapToDouble(k -> Math.pow(light.get(k).over(light.get(k - lag)).arg(), 2))
                .average()
                .orElseThrow();
        assertEquals(1, variance / (2 * Math.PI * 10e6 * 200e-12), 0.06);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "grid.window=10 ns | must hold a whole number",
                "grid.points=128 | Give the grid more points",
                "transmitter.rollOff=0.2 | no meaning for nrz",
                "transmitter.pattern=0 | no mark",
                "transmitter.power=-1 mW | at least -200 dBm",
                "transmitter.pattern=12 | zeros and ones",
                "transmitter.power= | power is missing"
            })
    void settingsThatDoNotFitAreExplained(String setting, String message) {
        assertContains(
                message,
                check(catalog(), transmitter("format='nrz'"), setting)
                        .problems()
                        .getFirst()
                        .message());
    }
}
