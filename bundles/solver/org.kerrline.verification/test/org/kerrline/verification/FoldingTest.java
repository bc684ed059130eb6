package org.kerrline.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.EdgeLight;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/** Light that folds back unseen by the watch on the edges, and what a spectrum analyser makes of mixing products. */
class FoldingTest {
    private static final String FISSION = fiber(
                    "beta2=-14.9 ps^2/km",
                    "beta3=0.025 ps^3/km",
                    "gamma=20 1/(W km)",
                    "raman=none",
                    "selfSteepening=true")
            + "<pulse shape='sech' t0='37.4 fs' peakPower='4.1 kW'/>" + span("22 cm");

    private static final String COMB = system(fiber("D=7.5 ps/(nm km)", "gamma=1.3 1/(W km)", "loss=0.2 dB/km")
            + "<transmitter format='rz' symbolRate='10 GBd' symbols='64' channels='3' power='2 mW'/>" + span("80 km"));

    @Test
    void aFaintEdgeIsReportedOnceTheKerrEffectMagnifiesIt() {
        String link = physical(4096, "11.45 ps", FISSION).replace("1550 nm", "1152 nm");
        Simulation simulation = new Simulation(plan(link, "solver.tolerance=1e-9"), 0);
        Result result = simulation.run(Progress.NONE);
        assertBelow(EdgeLight.LIMIT, simulation.edges().spectrum());
        assertTrue(warnings(result).contains(Warning.ALIASING));
    }

    /** The products of channels at 0 and ±50 GHz lie at ±100 GHz, and 1024 points reach ±80 GHz. */
    @Test
    void theProductsOfACombMustLieOnTheGrid() {
        assertEquals(List.of(Warning.ALIASING), warnings(run(COMB, "grid.points=1024")));
        assertEquals(List.of(), warnings(run(COMB)));
    }

    /** Lines 400 GHz apart have a product at 1200 GHz, where this grid's floor is read. */
    @Test
    void aMixingProductIsNotReadAsNoise() {
        String link = physical(
                256,
                "102.5 ps",
                fiber("beta2=3.1 ps^2/km", "gamma=2 1/(W km)")
                        + "<cw power='1.1 W'/><cw power='0.2 W' frequencyOffset='400 GHz'/><amplifier gain='1 dB' noiseFigure='16 dB'/>"
                        + span("46 m"));
        Result result = run(link);
        assertEquals(
                Double.NaN,
                new Reception(Budget.of(plan(link)), result)
                        .chosen(result.last())
                        .osnr());
    }
}
