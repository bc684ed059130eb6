package org.kerrline.format.binary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Transmitters.light;
import static org.kerrline.tests.Transmitters.transmitter;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Links;
import org.kerrline.tests.Transmitters;

/** The light of the formats with one bit to a symbol. */
class BinaryFormatsTest extends BundleContract {
    /** The sample at the centre of a symbol, or so many symbols on. */
    private static int at(Plan plan, double symbol) {
        return (int) Math.round((symbol + 0.5) * plan.grid().points() / 128);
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

    @ParameterizedTest
    @ValueSource(strings = {"nrz", "rz", "soliton", "dpsk", "rz-dpsk"})
    void eachFormatHasItsPowerOnAGridThatHoldsIt(String format) {
        Transmitters.assertPowerOnAGridThatHoldsIt(format);
    }

    @Test
    void aMarkTurnsThePhaseOfDpsk() {
        ComplexArray symbols = Bits.differential(new boolean[] {true, false, true, true, false, true}, 1);
        assertArrayEquals(new double[] {-1, -1, 1, -1, -1, 1}, symbols.re());
    }
}
