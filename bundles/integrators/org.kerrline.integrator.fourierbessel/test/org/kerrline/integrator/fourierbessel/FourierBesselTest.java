package org.kerrline.integrator.fourierbessel;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.solve;
import static org.kerrline.tests.Links.assertBelow;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.BundleContract;

/** The case in beams/nash. Expected figures are printed in the paper, or those of an independent solver. */
class FourierBesselTest extends BundleContract {
    private static final String GAUSSIAN = "formula.value=2/(1+8*i*z)*exp(-2*r^2/(1+8*i*z))";

    @ParameterizedTest
    @CsvSource({"128, 4.18e-3", "256, 1.04e-3"})
    void nashDiffraction(int points, double error) {
        assertNear(
                error,
                0.005,
                largestError(
                        sample("nash"),
                        "r.points=" + points,
                        "F.gamma=0",
                        "solver.steps=1",
                        GAUSSIAN,
                        "formula.exact=true"));
    }

    @Test
    void nashOrderAlongZ() {
        Result converged = solve(sample("nash"), "solver.steps=1024");
        Grid grid = converged.grid();
        ComplexArray expected = converged.last().field().component(0);
        Function<ComplexArray, Field> weighted = values -> new Field(List.of(
                ComplexArray.of(grid.points(), k -> values.get(k).times(Math.sqrt(grid.weight(k))))));
        assertNear(2.554701, 3e-7, expected.power(0));
        Map.of(8, 1.42e-6, 16, 9.06e-8, 32, 5.69e-9).forEach((steps, error) -> {
            Sample last = solve(sample("nash"), "solver.steps=" + steps).last();
            assertNear(
                    error, 0.005, weighted.apply(last.field().component(0)).relativeDistance(weighted.apply(expected)));
            assertBelow(1e-12, last.conservationError());
        });
    }
}
