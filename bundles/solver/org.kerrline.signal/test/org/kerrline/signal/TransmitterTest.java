package org.kerrline.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Transmitters.light;
import static org.kerrline.tests.Transmitters.transmitter;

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
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;

/** What a transmitter adds to any format: data, lasers and the comb. */
class TransmitterTest {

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
