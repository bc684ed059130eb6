package org.kerrline.integrator.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.DuoZhang;

/** The case in papers/duo-zhang. Expected figures are printed in the paper, or those of an independent solver. */
class RelaxationTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"500, 4.82e-4", "1000, 1.20e-4"})
    void duoZhangBreather(int steps, double error) {
        assertEquals(error, DuoZhang.breatherError("relaxation", steps), 0.01 * error);
    }

    @Test
    void duoZhangHamiltonian() {
        DuoZhang.assertInvariants("relaxation", -18.596881, 2e-6);
    }
}
