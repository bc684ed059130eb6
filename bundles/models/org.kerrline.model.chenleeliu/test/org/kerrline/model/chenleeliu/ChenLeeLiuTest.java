package org.kerrline.model.chenleeliu;

import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.paper;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** Against the plane wave in papers/abdelkawy. */
class ChenLeeLiuTest extends BundleContract {
    @Test
    void abdelkawyWave() {
        Figures output = Figures.of(paper("abdelkawy"), "grid.window=" + 2 * Math.PI, "solver.tolerance=1e-18");
        assertBelow(3.7e-12, output.maxError(t -> Complex.polar(1, t - 2)));
    }
}
