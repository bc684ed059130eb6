package org.kerrline.model.fourthorder;

import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.paper;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** Against the soliton in papers/ma. */
class FourthOrderNlsTest extends BundleContract {
    @Test
    void maSoliton() {
        Figures output = Figures.of(paper("ma"), "solver.integrator=rk4ip", "solver.steps=1000");
        assertBelow(1e-10, output.maxError(t -> Complex.polar(1 / Math.cosh(t - 1.1), t + 0.06)));
    }
}
