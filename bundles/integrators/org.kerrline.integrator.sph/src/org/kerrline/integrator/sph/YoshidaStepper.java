package org.kerrline.integrator.sph;

import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.DifferentialForm;
import org.kerrline.discrete.GridStepper;
import org.kerrline.discrete.NonlinearFlow;
import org.kerrline.numerics.space.Differentiator;
import org.kerrline.numerics.space.Edges;
import org.kerrline.numerics.step.RungeKutta;

/** The triple jump, with the linear flow outermost. The sequence that the paper prints is of order 2 only. */
final class YoshidaStepper extends GridStepper {
    private static final double THETA = 1 / (2 - Math.cbrt(2));
    private static final double[] LINEAR = {THETA / 2, (1 - THETA) / 2, (1 - THETA) / 2, THETA / 2};
    private static final double[] NONLINEAR = {THETA, 1 - 2 * THETA, THETA};

    private final RungeKutta linear;
    private final NonlinearFlow nonlinear;
    private final int[] walls;
    private final double fastestRate;

    YoshidaStepper(Values values, Equation equation, Grid grid, Fourier fourier, Differentiator gradient) {
        super(values, new Field(equation.components(), grid.points()));
        DifferentialForm form = DifferentialForm.of(equation, grid).orElseThrow();
        Field dark = new Field(equation.components(), grid.points());
        ComplexArray work = new ComplexArray(grid.points());
        int[] prescribed = Edges.prescribed(grid);
        walls = prescribed;
        linear = new RungeKutta(
                (_, state, result) -> {
                    result.clear();
                    form.addTo(state, gradient, work, result);
                    Edges.clear(prescribed, result);
                },
                dark);
        fastestRate = linear.fastestRate(dark);
        nonlinear = new NonlinearFlow(equation, grid, fourier, gradient);
    }

    @Override
    protected void load(Field samples, Field state) {
        state.copyFrom(samples);
        Edges.clear(walls, state);
    }

    @Override
    protected void begin(Field state, double h, long count) {
        RungeKutta.requireSteps(count, fastestRate * LINEAR[0] * h * count / RungeKutta.STABLE);
    }

    @Override
    protected void advance(double z, double h, Field from, Field to) {
        double position = z;
        for (int stage = 0; stage < LINEAR.length; stage++) {
            linear.step(position, LINEAR[stage] * h, stage == 0 ? from : to, to);
            position += LINEAR[stage] * h;
            if (stage < NONLINEAR.length) {
                nonlinear.apply(position, NONLINEAR[stage] * h, to);
            }
        }
    }
}
