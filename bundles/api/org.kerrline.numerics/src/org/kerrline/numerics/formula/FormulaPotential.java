package org.kerrline.numerics.formula;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/** A potential that a user typed, as a formula of a grid's axes and z. It is immutable. */
public final class FormulaPotential {
    /** A z of no special kind, at which a potential that changes along the link is tested for an imaginary part. */
    private static final double SOMEWHERE = 0.37;

    private final Formula formula;
    private final ComplexArray atStart;
    private final boolean real;

    /** @throws ParameterException if the formula is wrong, or not finite somewhere on the grid */
    public FormulaPotential(Values values, Parameter parameter, Grid grid) {
        formula = Formula.over(grid, parameter, values.text(parameter));
        atStart = SampledFormula.checked(formula, grid, parameter);
        real = isReal(atStart)
                && (!formula.uses(Formula.DISTANCE) || isReal(at(grid.places()).at(SOMEWHERE)));
    }

    private static boolean isReal(ComplexArray values) {
        return Arrays.stream(values.im()).allMatch(part -> part == 0);
    }

    /** Whether it neither absorbs nor amplifies. */
    public boolean isReal() {
        return real;
    }

    /** Whether it is real, and the same at every z. */
    public boolean isSteady() {
        return real && !formula.uses(Formula.DISTANCE);
    }

    /** The values of a steady one on the grid, to be read only. */
    public double[] steadyValues() {
        return atStart.re();
    }

    public SampledFormula at(double[][] places) {
        return new SampledFormula(formula, places);
    }
}
