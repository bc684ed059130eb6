package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import org.kerrline.results.Result;

/** The cases in papers/duo-zhang, which compares three integrators on the fractional NLS equation. */
public final class DuoZhang {
    private DuoZhang() {}

    /** The L² error, for a breather of mass 8. */
    public static double breatherError(String integrator, int steps) {
        String first = "solver.nonlinearFirst=" + (integrator.equals("split-step") ? "true" : "");
        Result result = run(
                paper("duo-zhang"),
                "solver.integrator=" + integrator,
                "solver.steps=" + steps,
                first,
                "solver.verify=false");
        return Math.sqrt(8) * result.last().exactError();
    }

    /** The mass stays 8, and the Hamiltonian is as expected. */
    public static void assertInvariants(String integrator, double expected, double tolerance) {
        String link = normalized(
                2048,
                40,
                fiberOf("fractional-nls", "alpha=1.8", "d=1", "gamma=2") + "<pulse shape='sech' peakPower='4' t0='1'/>"
                        + span(2));
        Figures output = Figures.of(
                link,
                "solver.integrator=" + integrator,
                "solver.steps=2000",
                "solver.verify=false",
                "solver.iterationTolerance=1e-14");
        assertEquals(8, output.integral(p -> p), 1e-9);
        assertEquals(
                expected, output.spectral(w -> Math.pow(Math.abs(w), 1.8)) - output.integral(p -> p * p), tolerance);
    }
}
