package org.kerrline.model.hirota;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.TIGHT;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.paper;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** Against the soliton in papers/raslan. */
class HirotaTest extends BundleContract {
    @Test
    void raslanSoliton() {
        Figures output = Figures.of(paper("raslan"), TIGHT);
        assertEquals(1, output.integral(p -> p), 1e-9);
        assertEquals(-1.0 / 6, output.integral(p -> p * p) - output.spectral(w -> w * w), 1e-9);
        assertBelow(7.8e-6, output.maxError(t -> Complex.polar(0.5 / Math.cosh((t + 2.5) / 2), (t - 2.5) / 2)));
    }
}
