package org.kerrline.element.shotnoise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Powers.PHOTON;

import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** Each mode gains the energy hν. */
class ShotNoiseTest extends BundleContract {
    @Test
    void shotNoiseIsOnePhotonInEachModeOfTheBudget() {
        Level end = Budget.of(plan(physical(64, "1 ns", "<cw power='0 dBm'/><element type='shot-noise'/>")))
                .end()
                .levels()
                .getFirst();
        assertEquals(PHOTON, Math.exp(end.logNoise()), 1e-12 * PHOTON);
    }

    /** The spectrum is energy per frequency, and a mode is 1/window wide. */
    @Test
    void eachModeOfADarkFieldGainsAPhotonOfItsOwnFrequency() {
        Result result = run(physical(64, "1 ps", "<cw power='0 W'/><element type='shot-noise'/>"));
        Curve spectrum =
                new Analyser(result.grid(), catalog()).spectrum(result.last().field());
        for (int k = 0; k < 64; k++) {
            assertEquals(PHOTON + 6.62607015e-34 * spectrum.x()[k], spectrum.y()[k] / PS, 1e-12 * PHOTON);
        }
    }
}
