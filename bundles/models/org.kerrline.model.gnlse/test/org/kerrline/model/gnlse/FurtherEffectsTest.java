package org.kerrline.model.gnlse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.numerics.fiber.ScalarFiber;

class FurtherEffectsTest {
    /** dP/dz = −βP² gives P = P₀/(1 + βP₀z), and the phase γ ∫ P dz = (γ/β) ln(1 + βP₀z). */
    @Test
    void twoPhotonAbsorptionFollowsItsClosedForm() {
        Complex value = run(
                        physical(
                                64,
                                "1 ns",
                                fiber("gamma=1 1/(W km)", "twoPhotonAbsorption=0.5 1/(W km)") + "<cw power='2 W'/>"
                                        + span("1 km")),
                        "solver.accuracy=1e-8")
                .last()
                .field()
                .component(0)
                .get(0);
        assertEquals(0, value.minus(Complex.polar(1, 2 * Math.log(2))).abs(), 1e-5);
    }

    /** The oscillator resonates where its response is imaginary, at ω² = 1/τ₁² + 1/τ₂². */
    @Test
    void aUsersRamanTimesAndEffectiveIndexCount() {
        String settings = fiber(
                "gamma=1 1/(W km)", "raman=blow-wood", "ramanTau1=23 fs", "ramanTau2=195 fs", "effectiveIndex=1.3");
        ScalarFiber fiber = (ScalarFiber) plan(physical(64, "1 ps", settings + "<cw power='1 W'/>" + span("1 m")))
                .line()
                .fibers()
                .getFirst()
                .equation();
        assertEquals(
                0, fiber.raman().isotropic(Math.hypot(1 / 23e-15, 1 / 195e-15)).re(), 1e-9);
        assertEquals(1e-3 * Math.pow(1.45 / 1.3, 2), fiber.gamma(), 1e-12);
    }
}
