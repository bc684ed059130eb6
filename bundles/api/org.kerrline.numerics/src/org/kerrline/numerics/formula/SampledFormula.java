package org.kerrline.numerics.formula;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;

/** The values of a {@link Formula#over} a grid at fixed places. They are computed again only if z matters and changes. */
public final class SampledFormula {
    private final Formula.Evaluator evaluator;
    private final boolean varies;
    private final double[][] places;
    private final double[] variables;
    private final ComplexArray values;
    private double known = Double.NaN;

    /** @param places by axis, then by sample */
    public SampledFormula(Formula formula, double[][] places) {
        this.places = places;
        evaluator = formula.evaluator();
        varies = formula.uses(Formula.DISTANCE);
        variables = new double[places.length + 1];
        values = new ComplexArray(places[0].length);
    }

    /**
     * The values at z = 0 on a grid.
     *
     * @throws ParameterException with the place, if one of them is not finite
     */
    public static ComplexArray checked(Formula formula, Grid grid, Parameter parameter) {
        ComplexArray values = new SampledFormula(formula, grid.places()).at(0);
        IntStream.range(0, grid.points())
                .filter(k -> !Double.isFinite(values.power(k)))
                .findFirst()
                .ifPresent(k -> {
                    String place = IntStream.range(0, grid.rank())
                            .mapToObj(a -> grid.axis(a).name() + " = " + Quantity.format(grid.coordinate(k, a), 4))
                            .collect(Collectors.joining(", "));
                    throw new ParameterException(
                            parameter,
                            "The formula for " + parameter + " has no finite value at " + place
                                    + ". Look for a division by zero or an overflow.");
                });
        return values;
    }

    /** To be read only. It is the same array on every call. */
    public ComplexArray at(double z) {
        if (varies ? z != known : Double.isNaN(known)) {
            variables[places.length] = z;
            for (int k = 0; k < values.length(); k++) {
                for (int a = 0; a < places.length; a++) {
                    variables[a] = places[a][k];
                }
                evaluator.evaluate(variables);
                values.re()[k] = evaluator.re();
                values.im()[k] = evaluator.im();
            }
            known = z;
        }
        return values;
    }
}
