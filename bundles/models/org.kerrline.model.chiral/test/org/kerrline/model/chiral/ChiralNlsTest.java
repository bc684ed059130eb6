package org.kerrline.model.chiral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.TIGHT;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The case in papers/al-basyouni-ismail. Expected figures are printed in the paper, or those of an independent solver. */
class ChiralNlsTest extends BundleContract {
    @Test
    void chiralSoliton() {
        Figures output = Figures.of(paper("al-basyouni-ismail"), TIGHT);
        assertEquals(1.414214, output.integral(p -> p), 1e-6);
        assertBelow(1e-6, output.maxError(t -> Complex.polar(0.5 / Math.cosh((t - 10) / Math.sqrt(8)), t / 2 - 1.25)));
    }

    @Test
    void chiralCollision() {
        String soliton =
                "<exact><param name='t0' value='T'/><param name='detuning' value='W'/><param name='delay' value='D'/></exact>";
        String sources = soliton.replace("T", "1").replace("W", "-1").replace("D", "-20")
                + soliton.replace("T", "" + Math.sqrt(40)).replace("W", "-0.1").replace("D", "20");
        Figures output = Figures.of(
                normalized(4096, 409.6, fiberOf("chiral-nls", "beta2=-1", "lambda=0.5") + sources + span(40)),
                "solver.tolerance=1e-12");
        double current = output.spectral(w -> -w);
        assertEquals(5.159825, output.integral(p -> p), 2e-6);
        assertEquals(3.244068, current + output.integral(p -> p * p / 2), 2e-6);
        assertEquals(2.724824, output.spectral(w -> w * w), 2e-6);
        assertEquals(3.3291, 2 * current, 1e-4);
    }
}
