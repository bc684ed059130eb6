package org.kerrline.integrator.cranknicolson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.DuoZhang;

/** The case in papers/duo-zhang. Expected figures are printed in the paper, or those of an independent solver. */
class CrankNicolsonTest extends BundleContract {
    @ParameterizedTest
    @CsvSource({"500, 7.34e-4", "1000, 1.84e-4"})
    void duoZhangBreather(int steps, double error) {
        assertEquals(error, DuoZhang.breatherError("crank-nicolson", steps), 0.01 * error);
    }

    @Test
    void duoZhangHamiltonian() {
        DuoZhang.assertInvariants("crank-nicolson", -18.596224291375, 1e-8);
    }
}
