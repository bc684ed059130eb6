package org.kerrline.discrete;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the tabulated weights of differences and of Gauss rules. */
class PolynomialsTest {
    @Test
    void weightsAreThoseOfTheUsualDifferences() {
        assertArrayEquals(
                new double[] {-1 / 12.0, 4 / 3.0, -2.5, 4 / 3.0, -1 / 12.0}, Polynomials.weights(-2, 5, 0, 2), 1e-14);
        assertArrayEquals(new double[] {-1.5, 2, -0.5}, Polynomials.weights(0, 3, 0, 1), 1e-14);
        assertArrayEquals(
                new double[] {-1 / 16.0, 9 / 16.0, 9 / 16.0, -1 / 16.0}, Polynomials.weights(-1, 4, 0.5, 0), 1e-14);
    }

    @Test
    void theRuleOfLegendre() {
        Polynomials.Rule rule = Polynomials.gauss(3, 0, 0);
        assertArrayEquals(new double[] {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)}, rule.nodes(), 1e-14);
        assertArrayEquals(new double[] {5 / 18.0, 8 / 18.0, 5 / 18.0}, rule.weights(), 1e-14);
    }

    /** The moments of (1 − x)^α x^β are the products of (β + k)/(α + β + k + 1) for k from 1. */
    @ParameterizedTest
    @CsvSource({"-0.5, -0.5", "0.5, 0", "1, 3"})
    void aRuleOfFiveNodesIsExactToDegreeNine(double alpha, double beta) {
        Polynomials.Rule rule = Polynomials.gauss(5, alpha, beta);
        double moment = 1;
        for (int degree = 1; degree <= 9; degree++) {
            moment *= (beta + degree) / (alpha + beta + degree + 1);
            double sum = 0;
            for (int k = 0; k < 5; k++) {
                sum += rule.weights()[k] * Math.pow(rule.nodes()[k], degree);
            }
            assertEquals(moment, sum, 1e-14);
        }
    }
}
