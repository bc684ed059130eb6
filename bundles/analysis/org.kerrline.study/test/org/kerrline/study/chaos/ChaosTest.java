package org.kerrline.study.chaos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.tests.Links;

class ChaosTest {
    private static Gaussians pair(double rho) {
        return Gaussians.of(new double[][] {{1, rho}, {rho, 1}}).orElseThrow();
    }

    private static Expansion expand(
            Gaussians gaussians, int variables, int order, ToDoubleFunction<double[]> function) {
        Quadrature rule = Quadrature.gaussHermite(variables, order + 1);
        return Expansion.project(
                new ChaosBasis(variables, order),
                rule,
                Arrays.stream(rule.nodes())
                        .map(gaussians::correlate)
                        .mapToDouble(function)
                        .toArray());
    }

    @Test
    void theBasisIsOrthonormalUpToTheHighestOrder() {
        for (int[] size : new int[][] {{3, 4, 5}, {1, 20, 41}}) {
            ChaosBasis basis = new ChaosBasis(size[0], size[1]);
            Quadrature rule = Quadrature.gaussHermite(size[0], size[2]);
            double[][] phi = Arrays.stream(rule.nodes()).map(basis::at).toArray(double[][]::new);
            for (int a = 0; a < basis.size(); a++) {
                for (int b = 0; b <= a; b++) {
                    double product = 0;
                    for (int q = 0; q < phi.length; q++) {
                        product += rule.weights()[q] * phi[q][a] * phi[q][b];
                    }
                    assertEquals(a == b ? 1 : 0, product, 1e-10);
                }
            }
        }
    }

    /** For Y = aξ₁ + bξ₂, knowing ξ₁ explains (a + ρb)². */
    @Test
    void sharesOfALinearFunctionOfCorrelatedVariables() {
        for (double rho : new double[] {0, 0.9, -0.4, 1}) {
            Expansion chaos = expand(pair(rho), 2, 2, xi -> 5 + xi[0] + 3 * xi[1]);
            double variance = 10 + 6 * rho;
            double first = Math.pow(1 + 3 * rho, 2) / variance;
            double second = Math.pow(3 + rho, 2) / variance;
            assertEquals(5, chaos.mean(), 1e-12);
            assertEquals(variance, chaos.variance(), 1e-11);
            assertArrayEquals(
                    new double[] {first, second}, chaos.shares(pair(rho)).alone(), 1e-12);
            assertArrayEquals(
                    new double[] {(first + 1 - second) / 2, (second + 1 - first) / 2},
                    chaos.shares(pair(rho)).shapley(),
                    1e-12);
        }
    }

    /** ξ₁ξ₂ has the variance 1 + ρ², and its mean given ξ₁ is ρξ₁². That of ξ₁³ − 3ξ₁ given ξ₂ is ρ³ times the same in ξ₂. */
    @Test
    void sharesOfNonlinearFunctions() {
        Expansion product = expand(pair(0.6), 2, 3, xi -> xi[0] * xi[1]);
        assertEquals(1.36, product.variance(), 1e-12);
        assertEquals(0.72 / 1.36, product.shares(pair(0.6)).alone()[0], 1e-12);
        Expansion cubic = expand(pair(0.6), 2, 3, xi -> xi[0] * (xi[0] * xi[0] - 3));
        assertArrayEquals(
                new double[] {1, Math.pow(0.6, 6)}, cubic.shares(pair(0.6)).alone(), 1e-12);
    }

    @Test
    void impossibleCorrelationsAreRefused() {
        assertTrue(Gaussians.of(new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}})
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "wideband/raman-tilt, Raman exchange",
        "wideband/raman-pumps, pumped span",
        "transceivers/managed-40g, osnr"
    })
    void galerkinRefusesWhatItWouldLeaveOut(String sample, String cause) {
        Links.assertContains(
                cause,
                Galerkin.objection(Links.plan(Links.withoutSolver(Links.sample(sample))))
                        .orElseThrow());
    }
}
