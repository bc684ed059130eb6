package org.kerrline.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/** The weighted mean and variance of complex fields of one shape, by West's running update, which does not cancel. */
public final class FieldMoments {
    private final Field mean;
    private final Field squares;
    private final double[][] moduli;
    private double total;

    public FieldMoments(int components, int points) {
        mean = new Field(components, points);
        squares = mean.blank();
        moduli = new double[components][points];
    }

    /** @param weight above 0 */
    public void add(Field field, double weight) {
        double share = weight / (total + weight);
        for (int c = 0; c < moduli.length; c++) {
            for (int k = 0; k < mean.points(); k++) {
                Complex step = field.component(c).get(k).minus(mean.component(c).get(k));
                mean.component(c).set(k, mean.component(c).get(k).plus(step.times(share)));
                squares.component(c)
                        .set(
                                k,
                                squares.component(c)
                                        .get(k)
                                        .plus(step.times(step).times(total * share)));
                moduli[c][k] += total * share * (step.re() * step.re() + step.im() * step.im());
            }
        }
        total += weight;
    }

    public Field mean() {
        return mean.copy();
    }

    /**
     * ⟨|A − ⟨A⟩|²⟩, summed over the components.
     *
     * @param correction N/(N − 1) for N random draws, and 1 for a quadrature
     */
    public double[] variance(double correction) {
        return IntStream.range(0, mean.points())
                .mapToDouble(k -> correction
                        * Arrays.stream(moduli).mapToDouble(row -> row[k]).sum()
                        / total)
                .toArray();
    }

    /** ⟨(A − ⟨A⟩)²⟩ of each component. */
    public Field pseudoVariance(double correction) {
        return new Field(IntStream.range(0, moduli.length)
                .mapToObj(c -> ComplexArray.of(
                        mean.points(), k -> squares.component(c).get(k).times(correction / total)))
                .toList());
    }
}
