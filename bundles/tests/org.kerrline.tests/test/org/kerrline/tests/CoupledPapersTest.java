package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** The papers on coupled equations, and what happens where the number of components changes. */
class CoupledPapersTest {
    @Test
    void alamoudiSoliton() {
        Figures output = Figures.of(run(paper("alamoudi-hammoudeh"), "solver.tolerance=1e-14"));
        assertEquals(1, output.moment(1, t -> 1), 4e-9);
        assertEquals(-1.0 / 12, (output.spectral(w -> w * w) - output.integral(p -> p * p)) / 2, 1e-9);
        assertBelow(9.5e-8, output.maxError(t -> Complex.polar(Math.sqrt(0.5) / Math.cosh(t - 5), t / 2 + 3.75)));
    }

    /** A soliton of unit width and amplitude a has the energy 2a². */
    @Test
    void ismailCollision() {
        Figures output = Figures.of(run(paper("ismail-alaseri")));
        double[] first = {0.6782, 0.7223, 0.1356};
        double[] second = {0.7602, 0.6317, 0.1520};
        for (int c = 0; c < 3; c++) {
            assertEquals(first[c], Math.sqrt(output.moment(c, t -> t > 14 ? 0.5 : 0)), 2e-4);
            assertEquals(second[c], Math.sqrt(output.moment(c, t -> t > 14 ? 0 : 0.5)), 2e-4);
        }
    }

    @Test
    void utsumiCollision() {
        Figures output = Figures.of(run(paper("utsumi")));
        assertEquals(0.2, output.spectral(w -> -w), 1e-6);
        assertEquals(3.0873, output.integral(p -> p * p / 2) - output.spectral(w -> w * w), 1e-4);
        assertEquals(1.697, output.peak(0), 1e-3);
        assertEquals(1.414, output.peak(1), 1e-3);
        assertEquals(15.79, output.moment(0, t -> t) / 4.8, 0.04);
        assertEquals(-13.95, output.moment(1, t -> t) / 4, 0.04);
    }

    @Test
    void chenFissionConservesPhotonsAndBothStepControlsAgree() {
        Result result = run(paper("chen"));
        assertBelow(1e-7, result.last().conservationError());
        assertBelow(
                1e-4,
                run(paper("chen"), "solver.integrator=rk4ip-lem")
                        .last()
                        .field()
                        .relativeDistance(result.last().field()));
    }

    @Test
    void lightOnOneAxisObeysTheScalarEquation() {
        String link = paper("chen")
                .replace(" angle=\"45 deg\"", "")
                .replaceAll("<param name=\"delta.*", "")
                .replace("2 cm", "5 mm");
        Field first = new Field(List.of(run(link).last().field().component(0)));
        assertBelow(
                1e-7, first.relativeDistance(run(link, "F.model=gnlse").last().field()));
    }

    /** Steady circular light sees 2γ/3, and without the coherent term (1 + 2/3)γ/2. */
    @ParameterizedTest
    @CsvSource({"true, 4", "false, 5"})
    void circularLight(boolean coherent, double phase) {
        String waves = "<cw power='0.5'/><cw power='0.5' phase='90 deg' component='2'/>";
        Result result = run(
                normalized(16, 1, fiberOf("c-gnlse", "gamma=6", "coherentCoupling=" + coherent) + waves + span(1)),
                "solver.tolerance=1e-13");
        assertBelow(1e-6, Figures.of(result).maxError(t -> Complex.polar(Math.sqrt(0.5), phase)));
    }

    @Test
    void newComponentsAreDarkAndDroppedOnesAreReported() {
        String fibers = fiberOf("manakov")
                + "<fiber name='One'/><fiber name='Three' model='coupled-nls'><param name='components' value='3'/></fiber>";
        String start = fibers + "<cw power='1' angle='60 deg'/>" + span(1);
        Result widened = run(normalized(16, 1, start + "<span fiber='Three' length='1'/>" + span(1)));
        assertEquals(3, widened.components());
        assertBelow(
                1e-15, widened.last().field().relativeDistance(widened.input().field()));
        assertEquals(List.of(), warnings(widened));

        Result narrowed = run(normalized(16, 1, start + "<span fiber='One' length='1'/>" + span(1)));
        assertEquals(0.25, narrowed.last().field().power(0), 1e-15);
        assertEquals(List.of("components-dropped"), warnings(narrowed));
        assertContains("75%", narrowed.warnings().getFirst().message());
    }
}
