package org.kerrline.study.chaos;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/** Takes fields between the coefficients of a chaos and its nodes. Term α of component c is component α·C + c. */
final class Projection {
    private final double[][] phi;
    private final double[] weights;

    Projection(ChaosBasis basis, Quadrature rule) {
        phi = Arrays.stream(rule.nodes()).map(basis::at).toArray(double[][]::new);
        weights = rule.weights();
    }

    int terms() {
        return phi[0].length;
    }

    double weight(int node) {
        return weights[node];
    }

    /** field = Σ Φ_α(η) ψ_α */
    void evaluate(Field coefficients, int node, Field field) {
        int count = field.components();
        for (int c = 0; c < count; c++) {
            field.component(c).clear();
            for (int term = 0; term < terms(); term++) {
                add(phi[node][term], coefficients.component(term * count + c), field.component(c));
            }
        }
    }

    /** ψ_α += w Φ_α(η)  · field */
    void accumulate(Field field, int node, Field coefficients) {
        int count = field.components();
        for (int term = 0; term < terms(); term++) {
            for (int c = 0; c < count; c++) {
                add(weights[node] * phi[node][term], field.component(c), coefficients.component(term * count + c));
            }
        }
    }

    private static void add(double factor, ComplexArray from, ComplexArray to) {
        add(factor, from.re(), to.re());
        add(factor, from.im(), to.im());
    }

    private static void add(double factor, double[] from, double[] to) {
        for (int k = 0; k < to.length; k++) {
            to[k] += factor * from[k];
        }
    }
}
