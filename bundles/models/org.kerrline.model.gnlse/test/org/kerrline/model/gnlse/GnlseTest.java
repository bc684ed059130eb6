package org.kerrline.model.gnlse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** Against the exact solutions of the NLS equation, and of its limits with one effect alone. */
class GnlseTest extends BundleContract {
    private static final String NLS = fiber("beta2=-1", "gamma=1");

    @ParameterizedTest
    @ValueSource(ints = {512, 405, 509})
    void aSolitonKeepsItsShapeOnAnyGrid(int points) {
        String body = fiber("beta2=-20 ps^2/km", "gamma=2 /W/km") + "<pulse shape='sech' peakPower='10 W' t0='1 ps'/>";
        Result result = run(physical(points, "60 ps", body + span("200 m")), "solver.tolerance=1e-12");
        assertBelow(1e-6, error(result, t -> Complex.polar(Math.sqrt(10) / Math.cosh(t / PS), 2)));
        assertEquals(List.of(), warnings(result));
    }

    @Test
    void aThirdOrderSolitonReturnsAfterOnePeriod() {
        Result result =
                run(normalized(2048, 48, NLS + "<pulse shape='sech' peakPower='9' t0='1'/>" + span(Math.PI / 2)));
        assertBelow(1e-5, error(result, t -> Complex.polar(3 / Math.cosh(t), Math.PI / 4)));
    }

    @Test
    void aChirpedGaussianDispersesInOneExactStep() {
        String pulse = "<pulse shape='gaussian' peakPower='1' t0='1' chirp='2'/>";
        Result result = run(normalized(1024, 100, fiber("beta2=-1", "loss=0.3") + pulse + span(1.5)));
        Complex a = new Complex(1, 2);
        Complex p = Complex.ONE.plus(new Complex(0, 1.5).times(a));
        Complex width = a.over(p);
        assertBelow(
                1e-13,
                error(
                        result,
                        t -> Complex.polar(
                                Math.exp(-0.225 - width.re() * t * t / 2) / Math.sqrt(p.abs()),
                                -p.arg() / 2 - width.im() * t * t / 2)));
        assertEquals(1, result.effort().steps());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 40, -1.5})
    void selfPhaseModulationFollowsLossAndGain(double alpha) {
        String pulse = "<pulse shape='gaussian' peakPower='4' t0='1'/>";
        Result result = run(normalized(1024, 20, fiber("gamma=1", "loss=" + alpha) + pulse + span(1)));
        double phase = -4 * Math.expm1(-alpha) / alpha;
        assertBelow(
                1e-6,
                error(result, t -> Complex.polar(2 * Math.exp(-t * t / 2 - alpha / 2), phase * Math.exp(-t * t))));
        assertBelow(1e-7, result.last().conservationError());
    }

    @Test
    void thirdOrderDispersionDelaysBothSidesOfTheSpectrum() {
        Result result = run(
                normalized(1024, 100, fiber("beta3=0.4") + "<pulse shape='gaussian' peakPower='1' t0='1'/>" + span(3)));
        assertEquals(0.4 * 3 / 4, output(result).delay(), 1e-10);
    }

    @Test
    void bluerLightArrivesFirstWhereDispersionIsAnomalous() {
        String pulse = "<pulse shape='gaussian' peakPower='1 mW' t0='20 ps' wavelength='1549.9 nm'/>";
        Result result = run(physical(1024, "1 ns", fiber("D=17 ps/nm/km") + pulse + span("10 km")));
        assertEquals(-17, output(result).delay() / PS, 0.01);
    }
}
