package org.kerrline.model.cgnlse;

import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The case in papers/chen, the scalar limit, and the phase of circular light. */
class CoupledGnlseTest extends BundleContract {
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
}
