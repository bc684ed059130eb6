package org.kerrline.study.chaos;

import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.CombinatoricsUtils;

/** One number as a polynomial in Gaussian variables. Nobody changes the array. */
public record Expansion(ChaosBasis basis, double[] coefficients) {
    /**
     * Shares of the variance, by variable.
     *
     * @param alone Sobol's first-order indices: what knowing one variable would remove
     * @param shapley Shapley's effects, which divide interactions and correlations evenly and add up to 1
     */
    public record Shares(double[] alone, double[] shapley) {}

    /** From the values at the nodes of a Gauss–Hermite rule. */
    public static Expansion project(ChaosBasis basis, Quadrature rule, double[] values) {
        double[] coefficients = new double[basis.size()];
        // Measuring from one of the values keeps a large mean from drowning a small spread in round-off.
        coefficients[0] = values[0];
        for (int q = 0; q < rule.size(); q++) {
            double[] phi = basis.at(rule.nodes()[q]);
            for (int term = 0; term < phi.length; term++) {
                coefficients[term] += rule.weights()[q] * (values[q] - values[0]) * phi[term];
            }
        }
        return new Expansion(basis, coefficients);
    }

    /** By least squares from random draws. They make the normal equations nearly the identity, and so well conditioned. */
    public static Expansion fit(ChaosBasis basis, double[][] draws, double[] values) {
        double[][] gram = new double[basis.size()][basis.size()];
        double[] moments = new double[basis.size()];
        for (int q = 0; q < draws.length; q++) {
            double[] phi = basis.at(draws[q]);
            for (int i = 0; i < phi.length; i++) {
                moments[i] += phi[i] * (values[q] - values[0]);
                for (int j = 0; j < phi.length; j++) {
                    gram[i][j] += phi[i] * phi[j];
                }
            }
        }
        double[] coefficients = new QRDecomposition(MatrixUtils.createRealMatrix(gram))
                .getSolver()
                .solve(MatrixUtils.createRealVector(moments))
                .toArray();
        coefficients[0] += values[0];
        return new Expansion(basis, coefficients);
    }

    public double at(double[] eta) {
        return Gaussians.dot(coefficients, basis.at(eta));
    }

    public double mean() {
        return coefficients[0];
    }

    public double variance() {
        return varianceFrom(1);
    }

    /** The variance of the terms of this degree and above. */
    public double varianceFrom(int degree) {
        return IntStream.range(0, basis.size())
                .filter(term -> basis.degree(term) >= degree)
                .mapToDouble(term -> coefficients[term] * coefficients[term])
                .sum();
    }

    /** Of the correlated variables themselves. A Shapley effect is the mean gain in explained variance, over all orders of learning them. */
    public Shares shares(Gaussians gaussians) {
        int count = basis.variables();
        double variance = variance();
        double[] explained = IntStream.range(0, 1 << count)
                .mapToDouble(known -> basis.explainedVariance(coefficients, gaussians.projector(known)) / variance)
                .toArray();
        double[] shapley = new double[count];
        for (int known = 0; known < explained.length - 1; known++) {
            double weight =
                    1 / (count * CombinatoricsUtils.binomialCoefficientDouble(count - 1, Integer.bitCount(known)));
            for (int k = 0; k < count; k++) {
                shapley[k] += weight * (explained[known | 1 << k] - explained[known]);
            }
        }
        return new Shares(
                IntStream.range(0, count).mapToDouble(k -> explained[1 << k]).toArray(), shapley);
    }
}
