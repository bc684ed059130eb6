package org.kerrline.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.engine.plan.Section;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.Weights;

/** Measures how far a span's conserved quantity drifts from Q(0) exp(−αz). It owes nothing to the integrator. */
final class Conservation {
    private final double[][] weights;

    /** −α; NaN if nothing is conserved, or if the loss varies with frequency. */
    private final double rate;

    private final DoubleUnaryOperator excessLogGain;

    private double initial;

    Conservation(Equation equation, FourierTransform transform, Grid grid) {
        Optional<ConservedQuantity> quantity = equation.capability(ConservedQuantity.class);
        weights = Weights.of(equation, transform.omegas(grid));
        if (!grid.isPeriodic()) {
            // Along a bounded axis the transform leaves samples, which count by the weights of the quadrature.
            Arrays.setAll(
                    weights,
                    c -> IntStream.range(0, grid.points())
                            .mapToDouble(k -> weights[c][k] * grid.weight(k))
                            .toArray());
        }
        excessLogGain = equation instanceof Section section ? section::excessLogGain : _ -> 0;
        rate = quantity.isPresent() && grid.walls().isEmpty() ? flatRate(equation, transform, grid) : Double.NaN;
    }

    /** Two frequencies mostly tell that a loss is not flat, which spares tabulating it. */
    private static double flatRate(Equation equation, FourierTransform transform, Grid grid) {
        if (grid.isTimeWindow()
                && equation.linear(0, 0).re()
                        != equation.linear(0, grid.omega(grid.points() / 4)).re()) {
            return Double.NaN;
        }
        LinearSymbol symbol = new LinearSymbol(equation, transform, grid);
        return symbol.hasFlatLoss() ? 2 * symbol.growth(0)[0] : Double.NaN;
    }

    void start(Field spectrum) {
        initial = Pointwise.dot(weights, spectrum, spectrum);
    }

    double drift(double z, Field spectrum) {
        double expected = initial * Math.exp(rate * z + excessLogGain.applyAsDouble(z));
        return expected < Double.MIN_NORMAL ? 0 : Math.abs(Pointwise.dot(weights, spectrum, spectrum) / expected - 1);
    }
}
