package org.kerrline.integrator.splitstep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.TIGHT;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.withoutSolver;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Field;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.DuoZhang;
import org.kerrline.tests.Figures;

/** The cases of three papers. Expected figures are printed, or those of an independent solver. */
class SplitStepTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"1000, 9.65e-4", "2000, 4.82e-4"})
    void clootFirstOrder(int steps, double error) {
        String link = withoutSolver(paper("cloot")).replace("13.31", "10").replace("\"256\"", "\"64\"");
        Figures output = Figures.of(link, "solver.integrator=split-step", "solver.order=1", "solver.steps=" + steps);
        assertEquals(error, output.maxError(Figures.of(link, TIGHT)), 0.01 * error);
    }

    @Test
    void balacSplitStepWithRungeKutta() {
        Field reference = run(paper("balac"), "solver.step=25 m").last().field();
        assertEquals(
                2.8438e-6,
                run(paper("balac"), "solver.integrator=split-step")
                        .last()
                        .field()
                        .relativeDistance(reference),
                0.02 * 2.8438e-6);
    }

    @ParameterizedTest
    @CsvSource({"500, 3.56e-3", "1000, 8.91e-4"})
    void duoZhangBreather(int steps, double error) {
        assertEquals(error, DuoZhang.breatherError("split-step", steps), 0.01 * error);
    }
}
