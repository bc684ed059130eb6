package org.kerrline.study.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.CombinatoricsUtils;

/** The orthonormal polynomials Φ_α = Π He_αᵢ(ηᵢ)/√(αᵢ!) up to a total degree, in rising degree. The first is 1. */
public final class ChaosBasis {
    private static final int MOST_VARIABLES = 10;
    private static final int MOST_TERMS = 500;

    /** The limits on variables and terms, for messages. */
    public static final String LIMITS = "at most " + MOST_VARIABLES + " variables and " + MOST_TERMS + " terms";

    private final int order;
    private final List<List<Integer>> indices = new ArrayList<>();

    /** The term whose degree in one variable is higher by one; not filled for those of the highest degree. */
    private final int[][] raised;

    public ChaosBasis(int variables, int order) {
        this.order = order;
        raised = new int[(int) terms(variables, order)][variables];
        indices.add(Collections.nCopies(variables, 0));
        Map<List<Integer>, Integer> places = new HashMap<>();
        for (int term = 0; degree(term) < order; term++) {
            for (int k = 0; k < variables; k++) {
                List<Integer> next = new ArrayList<>(indices.get(term));
                next.set(k, next.get(k) + 1);
                if (places.putIfAbsent(next, indices.size()) == null) {
                    indices.add(next);
                }
                raised[term][k] = places.getOrDefault(next, 0);
            }
        }
    }

    /** (K + n)!/(K! n!) */
    public static double terms(int variables, int order) {
        return Math.rint(CombinatoricsUtils.binomialCoefficientDouble(variables + order, order));
    }

    public static boolean isWithinLimits(int variables, int order) {
        return variables <= MOST_VARIABLES && terms(variables, order) <= MOST_TERMS;
    }

    public int size() {
        return raised.length;
    }

    public int variables() {
        return raised[0].length;
    }

    public int order() {
        return order;
    }

    public int degree(int term) {
        return indices.get(term).stream().mapToInt(Integer::intValue).sum();
    }

    /** All Φ_α at one place. */
    public double[] at(double[] eta) {
        double[] values = new double[size()];
        Arrays.fill(values, 1);
        double[] hermite = new double[order + 1];
        for (int k = 0; k < eta.length; k++) {
            hermite[0] = 1;
            hermite[1] = eta[k];
            for (int n = 1; n < order; n++) {
                hermite[n + 1] = (eta[k] * hermite[n] - Math.sqrt(n) * hermite[n - 1]) / Math.sqrt(n + 1);
            }
            for (int term = 0; term < values.length; term++) {
                values[term] *= hermite[indices.get(term).get(k)];
            }
        }
        return values;
    }

    /**
     * The variance of the mean of an expansion, given a projection Πη. Taking that mean does to He_α what putting Πx for x
     * does to the monomial x^α, so it is exact and needs no quadrature.
     */
    double explainedVariance(double[] coefficients, double[][] projector) {
        double[][] images = new double[size()][];
        images[0] = new double[size()];
        images[0][0] = 1;
        for (int term = 0; degree(term) < order; term++) {
            for (int k = 0; k < variables(); k++) {
                if (images[raised[term][k]] == null) {
                    images[raised[term][k]] = times(images[term], projector[k]);
                }
            }
        }
        double[] norms = indices.stream()
                .mapToDouble(index -> Math.sqrt(index.stream()
                        .mapToDouble(CombinatoricsUtils::factorialDouble)
                        .reduce(1, (a, b) -> a * b)))
                .toArray();
        double variance = 0;
        for (int from = 1; from < size(); from++) {
            for (int to = 1; to < size(); to++) {
                variance += coefficients[from] / norms[from] * images[from][to] * norms[to] * coefficients[to];
            }
        }
        return variance;
    }

    /** A polynomial in monomials, times a linear form. */
    private double[] times(double[] polynomial, double[] form) {
        double[] product = new double[size()];
        for (int term = 0; term < size(); term++) {
            for (int k = 0; k < form.length && polynomial[term] != 0; k++) {
                product[raised[term][k]] += polynomial[term] * form[k];
            }
        }
        return product;
    }
}
