package org.kerrline.model.fractional;

import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.kerrline.tests.BundleContract;

/** Against the dispersion relation of a plane wave. */
class FractionalNlsTest extends BundleContract {
    /** ω = d|κ|^α − γ for a wave of unit power, with |κ|² = 1 + 4 + 4. */
    @Test
    void fractionalPlaneWaveOnThreeAxes() {
        String xml =
                "<link xmlns='urn:kerrline:link:1' units='normalized'><grid><axis name='x' points='8' to='pi'/><axis name='y' points='12' to='pi'/>"
                        + "<axis name='w' points='10' to='pi'/></grid>"
                        + fiberOf("fractional-nls", "alpha=1.5", "d=1", "gamma=2")
                        + "<formula value='exp(i*(x-2*y+2*w-(3^1.5-2)*z))' exact='true'/>" + span(0.3) + "</link>";
        assertBelow(1e-9, largestError(xml, "solver.tolerance=1e-15"));
        assertBelow(1e-12, largestError(xml, "solver.integrator=split-step", "solver.steps=4"));
    }
}
