package org.kerrline.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.NonlinearTerm;

/** The values of a {@link LocalPotential} on one grid, with the buffers that they take. Fields are samples in time. */
public final class PotentialField {
    private final LocalPotential law;
    private final double[][] power;
    private final double[][] values;
    private final ComponentTask squaring;
    private final ComponentTask multiplying;
    private final ComponentTask turning;
    private double distance;

    public PotentialField(LocalPotential law, int components, int points) {
        this.law = law;
        double[][] squares = new double[components][points];
        power = squares;
        values = new double[law.isCommon() ? 1 : components][points];
        squaring = new ComponentTask((c, samples, _) -> Pointwise.power(samples, squares[c]));
        IntFunction<double[]> row = seenBy(law, power, values);
        multiplying = new ComponentTask((c, samples, _) -> Pointwise.multiplyImaginary(row.apply(c), samples, samples));
        turning = new ComponentTask((c, samples, _) -> Pointwise.rotate(row.apply(c), distance, samples));
    }

    /** The V of a component. Each works a common V out for itself, which is quicker than fetching it from another core's cache. */
    private static IntFunction<double[]> seenBy(LocalPotential law, double[][] power, double[][] values) {
        if (!law.isCommon()) {
            return c -> values[c];
        }
        double[][][] copies = new double[power.length][][];
        Arrays.setAll(copies, c -> c == 0 ? values : new double[1][values[0].length]);
        return c -> {
            law.potential(power, power, copies[c]);
            return copies[c][0];
        };
    }

    /** The N = iVA of an equation with a local potential. */
    public static NonlinearTerm term(LocalPotential law, int components, FourierTransform transform) {
        PotentialField potential = new PotentialField(law, components, transform.points());
        return (_, spectrum, result) -> {
            transform.toTime(spectrum, result);
            potential.act(potential.multiplying, result);
            transform.toSpectrum(result, result);
        };
    }

    /** result = |samples|², by component. */
    public static void powers(Field samples, double[][] result) {
        for (int c = 0; c < result.length; c++) {
            Pointwise.power(samples.component(c), result[c]);
        }
    }

    /** Takes V from a field. */
    public void evaluate(Field samples) {
        squaring.apply(samples, samples);
        law.potential(power, power, values);
    }

    /** Takes V from a field, and turns that by exp(iVh) in place: the exact flow of N. */
    public void rotate(double h, Field samples) {
        distance = h;
        act(turning, samples);
    }

    private void act(ComponentTask action, Field samples) {
        squaring.apply(samples, samples);
        if (!law.isCommon()) {
            law.potential(power, power, values);
        }
        action.apply(samples, samples);
    }

    /** Takes the mean of V on the way from some powers to those of a field. */
    public void evaluateMean(double[][] from, Field to) {
        powers(to, power);
        law.potential(from, power, values);
    }

    /** The values themselves: a row for each component, or one row for all. */
    public double[][] rows() {
        return values;
    }

    /** Multiplies samples by iV in place. */
    public void applyTo(Field samples) {
        for (int c = 0; c < samples.components(); c++) {
            Pointwise.multiplyImaginary(values[c % values.length], samples.component(c), samples.component(c));
        }
    }
}
