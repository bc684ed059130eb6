package org.kerrline.integrator.midpoint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.paper;

import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The case in papers/fla. Expected figures are printed in the paper, or those of an independent solver. */
class ImplicitMidpointTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"1000, 2.07e-2", "2000, 1.05e-2"})
    void flaSoliton(int steps, double error) {
        Figures output =
                Figures.of(paper("fla"), "solver.symmetric=false", "solver.steps=" + steps, "solver.verify=false");
        double r = 0.375 * Math.sqrt(2);
        DoubleFunction<Complex> exact = t -> Complex.polar(
                Math.sqrt(1.125 / (r * Math.cosh(1.5 * (t - 0.75)) - 0.375)),
                -0.75 * (t - 0.75) - 2 * r * r + 3 * Math.atan((1 + Math.sqrt(2)) * Math.tanh(0.75 * (t - 0.75))));
        assertEquals(error, output.maxError(exact), 0.01 * error);
        assertEquals(3 * Math.PI, output.integral(p -> p), 1e-8);
    }
}
