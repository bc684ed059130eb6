package org.kerrline.source.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** The pulse, the wave and the formula, against their closed forms. */
class AnalyticSourcesTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"gaussian, 0.939437", "sech, 0.881374"})
    void aPulseHasItsEnergyWidthAndDelay(String shape, double peakTimesWidthOverEnergy) {
        Metrics pulse = input(
                run(physical(8192, "80 ps", "<pulse shape='" + shape + "' energy='6 pJ' fwhm='2 ps' delay='5 ps'/>")));
        assertEquals(6, pulse.energy() / PS, 1e-10);
        assertEquals(2, pulse.fwhm() / PS, 1e-4);
        assertEquals(5, pulse.delay() / PS, 1e-10);
        assertEquals(3 * peakTimesWidthOverEnergy, pulse.peakPower(), 2e-6);
    }

    @Test
    void aChirpAndAnOffsetHaveTheirDeclaredSigns() {
        Result result = run(
                normalized(512, 40, "<pulse shape='gaussian' peakPower='4' t0='2' chirp='3' frequencyOffset='0.5'/>"));
        assertBelow(1e-13, error(result, t -> Complex.polar(2 * Math.exp(-t * t / 8), -3 * t * t / 8 - Math.PI * t)));
    }

    @Test
    void aWaveThatIsNotPeriodicMovesToTheNearestBinAndSaysSo() {
        Result result = run(normalized(32, 1, "<cw power='9' frequencyOffset='2.3'/>"));
        assertBelow(1e-13, error(result, t -> Complex.polar(3, -4 * Math.PI * t)));
        assertEquals(List.of("off-grid"), warnings(result));
    }

    @Test
    void anAngleSharesThePowerByTheLawOfMalus() {
        Field field = run(normalized(16, 1, fiberOf("manakov") + "<cw power='8' angle='60 deg'/>" + span(1)))
                .input()
                .field();
        assertEquals(2, field.component(0).power(3), 1e-14);
        assertEquals(6, field.component(1).power(3), 1e-14);
    }

    @Test
    void aFormulaIsSampledOnTheGrid() {
        Result result = run(normalized(256, 20, "<formula value='2*exp(-t^2+i*t)'/>"));
        assertBelow(1e-14, error(result, t -> Complex.polar(2 * Math.exp(-t * t), t)));
    }
}
