package org.kerrline.model.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.Constants;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.kerrline.tests.BundleContract;

class GeometryTest extends BundleContract {
    private static FiberType fiberAt(double nanometres, String model, String... settings) {
        String xml = physical(64, "100 ps", fiberOf(model, settings) + "<cw power='1 mW'/>" + span("1 m"));
        return plan(xml, "grid.wavelength=" + nanometres + " nm")
                .line()
                .fibers()
                .getFirst();
    }

    /** In ps/(nm km). */
    private static double dispersion(FiberType fiber) {
        return -1e6
                * ((ScalarFiber) fiber.equation()).dispersion().beta(2)
                * fiber.grid().carrier()
                / fiber.grid().wavelength();
    }

    /** The package fibermodes has these dispersions, and PyFiberAmp these areas. */
    @ParameterizedTest
    @CsvSource({
        "4.1, 3.5, 1310, 0.187, 0.0712, 61.63",
        "4.1, 3.5, 1550, 16.784, 0.1290, 76.34",
        "2.65, 4, 980, -52.663, 0.0289, 28.27",
        "2.65, 4, 1060, -37.625, 0.0322, 31.49"
    })
    void aStepIndexFiberHasTheModeOfOtherSolvers(
            double radius, double germania, double wavelength, double dispersion, double beta3, double area) {
        FiberType fiber =
                fiberAt(wavelength, "step-index", "coreRadius=" + radius + " µm", "germania=" + germania + " %");
        ScalarFiber equation = (ScalarFiber) fiber.equation();
        assertEquals(dispersion, dispersion(fiber), 0.002);
        assertEquals(beta3, 1e39 * equation.dispersion().beta(3), 0.01 * beta3);
        assertEquals(area, 1e21 * 2 * Math.PI * 2.6e-20 / (wavelength * equation.gamma()), 0.01);
    }

    /** The fit as it was worked out separately, and then MPB's full-vector solution. */
    @ParameterizedTest
    @CsvSource({
        "3, 0.4, 1060, 2.50, 1.7",
        "3, 0.4, 1550, 52.87, 51.0",
        "2, 0.6, 800, -33.75, -35.9",
        "2, 0.6, 1060, 53.93, 49.2"
    })
    void aPhotonicCrystalFiberIsWithinItsStatedError(
            double pitch, double holes, double wavelength, double fitted, double solved) {
        double dispersion =
                dispersion(fiberAt(wavelength, "photonic-crystal", "pitch=" + pitch + " µm", "holeRatio=" + holes));
        assertEquals(fitted, dispersion, 0.01);
        assertEquals(solved, dispersion, 5);
    }

    /** An empty tube has β₂ = −u²c/a²ω³, and argon adds 19.8 fs²/m at 800 nm, 1 atm and 0 °C. */
    @Test
    void aCapillaryHasTheDispersionOfItsTubeAndItsGas() {
        FiberType empty = fiberAt(800, "capillary", "pressure=0");
        Dispersion tube = ((ScalarFiber) empty.equation()).dispersion();
        assertEquals(
                -Math.pow(2.404826 / 125e-6, 2)
                        * Constants.SPEED_OF_LIGHT
                        / Math.pow(empty.grid().carrier(), 3),
                tube.beta(2),
                1e-33);
        assertEquals(
                Math.pow(2.404826 * 800e-9 / (2 * Math.PI), 2) / Math.pow(125e-6, 3) * 3.112 / Math.sqrt(1.112),
                tube.loss(),
                1e-4);
        assertEquals(
                19.8,
                1e30
                        * (((ScalarFiber) fiberAt(800, "capillary", "pressure=1.013", "temperature=273 K")
                                                .equation())
                                        .dispersion()
                                        .beta(2)
                                - tube.beta(2)),
                0.2);
    }

    @Test
    void whatAFormulaDoesNotCoverIsRefused() {
        String xml = physical(64, "100 ps", fiberOf("photonic-crystal") + "<cw power='1 mW'/>" + span("1 m"));
        assertContains("0.8", refusal(xml, "fiber.holeRatio=0.9"));
        assertContains("leaves out the grid's wavelength", refusal(xml, "grid.wavelength=5 µm"));
    }
}
