package org.kerrline.study.chaos;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Nodes in independent standard normal variables, with weights that add up to 1. Nobody changes the arrays. */
public record Quadrature(double[][] nodes, double[] weights) {
    /** The tensor product of Gauss–Hermite rules, with the first variable varying fastest. */
    public static Quadrature gaussHermite(int variables, int perVariable) {
        // The library's rule is for the weight exp(−x²).
        GaussIntegrator rule = new GaussIntegratorFactory().hermite(perVariable);
        double total =
                IntStream.range(0, perVariable).mapToDouble(rule::getWeight).sum();
        double[][] nodes = new double[(int) Math.pow(perVariable, variables)][variables];
        double[] weights = new double[nodes.length];
        for (int q = 0; q < nodes.length; q++) {
            weights[q] = 1;
            for (int k = 0, rest = q; k < variables; k++, rest /= perVariable) {
                nodes[q][k] = Math.sqrt(2) * rule.getPoint(rest % perVariable);
                weights[q] *= rule.getWeight(rest % perVariable) / total;
            }
        }
        return new Quadrature(nodes, weights);
    }

    /** Random draws. More of them begin with the same ones, so a larger study reuses a smaller one. */
    public static Quadrature random(int variables, int count, long seed) {
        RandomGenerator random = new SplittableRandom(seed).split();
        double[][] nodes = new double[count][variables];
        Arrays.stream(nodes).forEach(node -> Arrays.setAll(node, _ -> random.nextGaussian()));
        return new Quadrature(
                nodes, DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
    }

    public int size() {
        return weights.length;
    }
}
