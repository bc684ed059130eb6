package org.kerrline.model.gnlse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.results.Result;

/** A fiber that says where its γ holds is the same on any grid. */
class GammaWavelengthTest {

    /** The phase that 1 W at 800 nm gains in 1 m, which is γ there. */
    private static double phase(String grid, String settings) {
        Result result = run("""
                <link xmlns="urn:kerrline:link:1">
                  <grid points="1024" window="%s fs" wavelength="%s"/>
                  <solver integrator="rk4ip"><param name="steps" value="400"/></solver>
                  <fiber name="F" model="gnlse">%s</fiber>
                  <cw power="1 W" wavelength="800 nm"/>
                  <span fiber="F" length="1 m"/>
                </link>""".replaceFirst("%s", Double.toString(128 * 2400 / 299.792458))
                .replaceFirst("%s", grid)
                .replaceFirst("%s", settings.replaceAll("(\\w+)=([^;]+);?", "<param name='$1' value='$2'/>")));
        Complex before = result.input().field().component(0).get(0);
        Complex turn = result.last().field().component(0).get(0).over(before);
        return Math.atan2(turn.im(), turn.re());
    }

    @ParameterizedTest
    @ValueSource(strings = {"600 nm", "800 nm", "1200 nm"})
    void gammaHoldsAtItsWavelength(String grid) {
        String at = "gammaWavelength=800 nm;";

        assertEquals(1, phase(grid, at + "gamma=1 1/(W m);selfSteepening=true"), 1e-8);
        assertEquals(1, phase(grid, at + "gamma=1 1/(W m);selfSteepening=true;shockTime=0.56 fs"), 1e-8);
        assertEquals(
                2 * Math.PI * 2.6e-20 / (800e-9 * 1e-12),
                phase(grid, at + "n2=2.6e-20 m^2/W;effectiveArea=1 µm^2"),
                1e-8);
    }

    @Test
    void withoutOneGammaHoldsAtTheGridsWavelength() {
        assertEquals(600.0 / 800, phase("600 nm", "gamma=1 1/(W m);selfSteepening=true"), 1e-8);
    }
}
