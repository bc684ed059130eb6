package org.kerrline.numerics.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;

class FormulaTest {
    private static final Parameter KEY = Parameter.text("potential", "Potential");

    private static Formula parse(String text) {
        return Formula.parse(KEY, text, List.of("x"), UnitSystem.NORMALIZED);
    }

    /** Each is an identity, at x = 3. */
    @ParameterizedTest
    @CsvSource({
        "1+2*3, 7, 0",
        "-x^2, -9, 0",
        "2^3^2, 512, 0",
        "2**-1, 0.5, 0",
        "8/2/2, 2, 0",
        "1-2-3, -4, 0",
        "(-2)^3, -8, 0",
        "(-2)^-2, 0.25, 0",
        "1.5e1 − .5·x, 13.5, 0",
        "sqrt(-4), 0, 2",
        "(-1)^0.5, 0, 1",
        "sqrt(2*i), 1, 1",
        "exp(i*pi), -1, 0",
        "ln(-e)/pi-1/pi, 0, 1",
        "log(e^x), 3, 0",
        "(3+4*i)/(1+2*i), 2.2, -0.4",
        "abs(3+4*i), 5, 0",
        "arg(-1)/π, 1, 0",
        "conj(i)+re(2+i)+im(5*i), 7, -1",
        "4*atan(1)/pi, 1, 0",
        "sin(x+i)^2+cos(x+i)^2, 1, 0",
        "cosh(1+i)^2-sinh(1+i)^2, 1, 0",
        "tan(x+i)*cos(x+i)/sin(x+i), 1, 0",
        "tanh(1+i)^2+sech(1+i)^2, 1, 0",
        "sin(i)/sinh(1), 0, 1",
        "sinh(i)/sin(1), 0, 1",
        "sech(1000), 0, 0",
        "tanh(-1000), -1, 0",
        "1/cosh(1000), 0, 0",
        "step(x)+step(0)+step(-x), 1.5, 0",
        "0^0, 1, 0",
        "i^i*exp(pi/2), 1, 0"
    })
    void computes(String text, double re, double im) {
        assertEquals(0, parse(text).at(3).minus(new Complex(re, im)).abs(), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2x | Write a product with *", "x+ | lacks a value at its end", "(x | Close the bracket",
                        "x) | \")\" at character 2", "1,5 | a point in numbers",
                "sin x | Write sin(…)", "y | unknown name \"y\"", "mm | unknown name \"mm\"",
                        "System.exit(0) | unknown name \"System\"", "'' | lacks a value"
            })
    void explainsMistakes(String text, String remedy) {
        String message =
                assertThrows(ParameterException.class, () -> parse(text)).getMessage();
        assertTrue(message.contains(remedy), message);
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertThrows(ParameterException.class, () -> parse("(".repeat(3000)));
        assertThrows(ParameterException.class, () -> parse("-".repeat(3000) + "1"));
        assertThrows(ParameterException.class, () -> parse("1+".repeat(3000) + "1"));
        assertEquals(1900, parse("1+".repeat(1899) + "1").at(0).re());
    }

    @Test
    void aPhysicalLinkHasUnits() {
        assertEquals(
                4,
                Formula.parse(KEY, "(x/(50*µm))^2", List.of("x"), UnitSystem.PHYSICAL)
                        .at(1e-4)
                        .re(),
                1e-14);
    }
}
