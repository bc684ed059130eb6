package org.kerrline.model.coupled;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.run;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The cases of three papers. Expected figures are printed, or those of an independent solver. */
class CoupledNlsTest extends BundleContract {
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
}
