package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.testkit.Findings.assertBroken;
import static org.kerrline.testkit.Findings.spoiled;
import static org.kerrline.tests.Links.catalog;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.planner.Catalog;

/** Each check of a format can fail. */
class FormatChecksTest {

    private static ModulationFormat builtIn(String id) {
        return Catalog.find(catalog().formats(), id).orElseThrow();
    }

    private static ModulationFormat keyed(String id, String method, BiFunction<Keying, Object[], Object> answer) {
        return spoiled(ModulationFormat.class, builtIn(id), "keying", given -> {
            Keying sound = builtIn(id).keying((Values) given[0], (double) given[1]);
            return spoiled(Keying.class, sound, method, arguments -> answer.apply(sound, arguments));
        });
    }

    private static ModulationFormat mapping(String id, UnaryOperator<ComplexArray> change) {
        return keyed(id, "symbols", (sound, bits) -> change.apply(sound.symbols((boolean[]) bits[0])));
    }

    @Test
    void symbolsMustSuitTheBitsAndTheDetector() {
        assertBroken("from 1 to 10 bits", keyed("qpsk", "bitsPerSymbol", (_, _) -> 0));
        assertBroken("symbols, and not", mapping("qpsk", all -> ComplexArray.of(all.length() / 2, all::get)));
        assertBroken(
                "the same point",
                mapping("qpsk", all -> ComplexArray.of(all.length(), n -> new Complex(all.re()[n], 0))));
        assertBroken(
                "more than its own bits",
                mapping(
                        "qpsk",
                        all -> ComplexArray.of(all.length(), n -> all.get(n).times(1 + n))));
        assertBroken(
                "not above the level below",
                mapping("rz", all -> ComplexArray.of(all.length(), n -> Complex.ONE.minus(all.get(n)))));
        assertBroken(
                "is detected wrongly",
                spoiled(ModulationFormat.class, builtIn("rz"), "detector", _ -> Detector.DIFFERENTIAL));
        assertBroken("See closeCode", keyed("dpsk", "closeCode", (_, _) -> null));
    }

    @Test
    void thePulseMustBeEvenAndWithinItsReach() {
        assertBroken(
                "difference between ±", keyed("rz", "pulse", (sound, f) -> sound.pulse(Math.max(0, (double) f[0]))));
        assertBroken(
                "pulse(0)",
                keyed("rz", "pulse", (sound, f) -> sound.pulse((double) f[0]) * (double) f[0] / (double) f[0]));
        assertBroken("power beyond it", keyed("nrz", "reach", (sound, _) -> sound.reach() / 2));
    }

    @Test
    void aStatedErrorRateMustBeTheCountedOne() {
        // That of BPSK, which is 3 dB better, and the rate of wrong symbols in place of bits.
        assertBroken(
                "of the bits are wrong",
                keyed(
                        "qpsk",
                        "errorRate",
                        (sound, given) -> sound.errorRate(2 * (double) given[0], (DoubleUnaryOperator) given[1])));
        assertBroken(
                "of the bits are wrong",
                keyed(
                        "qpsk",
                        "errorRate",
                        (_, given) -> OptionalDouble.of(
                                2 * ((DoubleUnaryOperator) given[1]).applyAsDouble(Math.sqrt((double) given[0])))));
        // Abramowitz and Stegun, table 26.1.
        assertEquals(1.349_898e-3, FormatChecks.tail(3), 1e-9);
    }

    @Test
    void keysMustNotBeTheTransmitters() {
        Description clashing = builtIn("rz").description().withParameters(Parameter.number("spacing", "Spacing"));
        assertBroken(
                "has the keys [spacing]", spoiled(ModulationFormat.class, builtIn("rz"), "description", _ -> clashing));
    }
}
