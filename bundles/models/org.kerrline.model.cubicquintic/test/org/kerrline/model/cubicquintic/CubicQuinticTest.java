package org.kerrline.model.cubicquintic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.paper;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** The case in papers/cloot. Expected figures are printed in the paper, or those of an independent solver. */
class CubicQuinticTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({
        "2, 0.25, 0.35, 13.31, 1.477350, -0.185446, 0.84373",
        "2, 0.25, 0.6, 4.215, 4.341600, -1.646174, 1.9409",
        "4, -3, 0.35, 8.5, 1.477350, -0.345227, 0.7879",
        "4, -3, 0.49, 5.935, 2.895606, -1.242515, 0.9951",
        "4, -3, 0.74, 7.56, 6.604056, -5.284571, 1.0979"
    })
    void clootPeaksOnTheAdaptiveGrid(
            double cubic, double quintic, double a, double z, double mass, double hamiltonian, double peak) {
        String side = ".power=" + a * a / 400;
        Figures output = Figures.of(
                paper("cloot"),
                "F.gamma=" + cubic,
                "F.quintic=" + quintic,
                "cw[1].power=" + a * a,
                "cw[2]" + side,
                "cw[3]" + side,
                "span.length=" + z,
                "solver.spanError=1e-6");
        assertEquals(mass, output.integral(p -> p), 1e-6);
        assertEquals(
                hamiltonian,
                output.spectral(w -> w * w) - output.integral(p -> p * p * (cubic / 2 + quintic * p / 3)),
                1e-5);
        assertEquals(peak, output.peak(0), 1e-4);
    }
}
