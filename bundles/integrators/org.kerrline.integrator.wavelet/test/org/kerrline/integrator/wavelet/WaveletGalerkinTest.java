package org.kerrline.integrator.wavelet;

import static org.kerrline.tests.Beams.assertNear;
import static org.kerrline.tests.Beams.error;
import static org.kerrline.tests.Beams.largestError;
import static org.kerrline.tests.Beams.norm;
import static org.kerrline.tests.Beams.sample;
import static org.kerrline.tests.Beams.square;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.BundleContract;

/** The case in beams/wang. Expected figures are printed in the paper, or those of an independent solver. */
class WaveletGalerkinTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"8, 7.10e-3, 5.82e-3", "16, 1.95e-5, 2.59e-5", "32, 2.02e-7, 2.36e-7"})
    void wangPlaneWaves(int cells, double undamped, double damped) {
        String[] second =
                square(cells + 1, "F.potential=1", "F.damping=0", "formula.value=exp(i*(x+y-z))", "solver.steps=1000");
        assertNear(undamped, 0.01, norm(error(sample("wang"), second), Math.pow(cells - 1, -2)));
        assertNear(damped, 0.01, largestError(sample("wang"), square(cells + 1, "solver.steps=1000")));
    }

    @ParameterizedTest
    @CsvSource({"6, 1.21e-6", "7, 8.53e-7"})
    void wangCubicQuintic(int degree, double error) {
        assertNear(
                error,
                0.01,
                largestError(
                        sample("wang"),
                        "x.to=pi",
                        "y.to=pi",
                        "F.potential=sin(x+y)^2-sin(x+y)^4",
                        "F.nonlinearity=rho^2-rho",
                        "F.damping=0",
                        "formula.value=sin(x+y)*exp(-i*z)",
                        "solver.steps=1000",
                        "solver.extrapolation=" + degree));
    }

    /** These figures are printed, and have not been recomputed. */
    @ParameterizedTest
    @CsvSource({"9, 1.28e-2", "17, 4.56e-5"})
    void wangInThreeDimensions(int points, double error) {
        String cube = sample("wang")
                .replace("</grid>", "<axis name='w' boundary='dirichlet' from='0' to='2*pi'/></grid>")
                .replace(" value=\"exact\"", "");
        assertNear(
                error,
                0.03,
                largestError(
                        cube,
                        square(
                                points,
                                "w.points=" + points,
                                "F.potential=(sin(x)*sin(y)*sin(w))^2-1",
                                "F.damping=0",
                                "formula.value=sin(x)*sin(y)*sin(w)*exp(-2.5*i*z)",
                                "span.length=2",
                                "solver.steps=200")));
    }
}
