package org.kerrline.numerics.step;

import java.util.Arrays;
import java.util.Optional;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;

/** Tabulates the inner product that an equation's conserved quantity defines. */
public final class Weights {
    private Weights() {}

    /** By component and bin, for {@link org.kerrline.numerics.Pointwise#dot}; all ones if nothing is conserved. */
    public static double[][] of(Equation equation, double[] omegas) {
        Optional<ConservedQuantity> quantity = equation.capability(ConservedQuantity.class);
        double[][] weights = new double[equation.components()][];
        for (int c = 0; c < weights.length; c++) {
            double[] row = new double[omegas.length];
            for (int k = 0; k < omegas.length; k++) {
                row[k] = quantity.isPresent() ? quantity.get().weight(c, omegas[k]) : 1;
            }
            weights[c] = c > 0 && Arrays.equals(row, weights[c - 1]) ? weights[c - 1] : row;
        }
        return weights;
    }

    /** The plain inner product. */
    public static double[][] ones(int components, int points) {
        double[] row = new double[points];
        Arrays.fill(row, 1);
        double[][] weights = new double[components][];
        Arrays.fill(weights, row);
        return weights;
    }
}
