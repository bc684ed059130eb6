package org.kerrline.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Interpolation and quadrature. */
public final class Polynomials {
    private Polynomials() {}

    /** Nodes on [0, 1], with weights that sum to 1. */
    public record Rule(double[] nodes, double[] weights) {}

    /** The weights by which values at the nodes give a derivative at x.  */
    public static double[] weights(double[] nodes, double x, int order) {
        double[] weights = new double[nodes.length];
        double[] derivatives = new double[order + 1];
        for (int j = 0; j < nodes.length; j++) {
            Arrays.fill(derivatives, 0);
            derivatives[0] = 1;
            for (int k = 0; k < nodes.length; k++) {
                for (int d = order; d >= 0 && k != j; d--) {
                    derivatives[d] = ((x - nodes[k]) * derivatives[d] + (d > 0 ? d * derivatives[d - 1] : 0))
                            / (nodes[j] - nodes[k]);
                }
            }
            weights[j] = derivatives[order];
        }
        return weights;
    }

    /** The same for so many consecutive whole numbers. */
    public static double[] weights(int first, int count, double x, int order) {
        return weights(IntStream.range(first, first + count).asDoubleStream().toArray(), x, order);
    }

    /** A row of {@link #weights} for each place. */
    public static double[][] matrix(double[] nodes, double[] places, int order) {
        return Arrays.stream(places).mapToObj(x -> weights(nodes, x, order)).toArray(double[][]::new);
    }

    /** The Gauss rule for the weight (1 − x)^α x^β, from the eigenpairs of the Jacobi matrix. */
    public static Rule gauss(int count, double alpha, double beta) {
        double sum = alpha + beta;
        List<Dense.Eigenpair> pairs = Dense.eigenpairs(
                count, k -> (beta - alpha) / (2 * k + sum + 2) * (k == 0 ? 1 : sum / (2 * k + sum)), k -> {
                    double n = k + 1;
                    double s = 2 * n + sum;
                    return 2
                            / s
                            * Math.sqrt(n * (n + alpha) * (n + beta) / (s + 1) * (k == 0 ? 1 : (n + sum) / (s - 1)));
                });
        return new Rule(
                pairs.stream().mapToDouble(pair -> (1 + pair.value()) / 2).toArray(),
                pairs.stream()
                        .mapToDouble(pair -> pair.vector()[0] * pair.vector()[0])
                        .toArray());
    }
}
