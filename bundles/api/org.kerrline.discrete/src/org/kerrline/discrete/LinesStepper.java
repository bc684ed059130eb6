package org.kerrline.discrete;

import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.RungeKutta;

/** The method of lines with RK4. It refuses steps that would be unstable. */
public class LinesStepper extends GridStepper {
    private final Semidiscrete system;
    private final RungeKutta method;

    public LinesStepper(Values values, Semidiscrete system) {
        super(values, system.blank());
        this.system = system;
        method = new RungeKutta(system, system.blank());
    }

    /** @param phase the fastest rate, times the length of the span */
    protected double fewestSteps(double phase) {
        return phase / RungeKutta.STABLE;
    }

    @Override
    protected final void load(Field samples, Field state) {
        system.load(samples, state);
    }

    @Override
    protected final void store(double z, Field state, Field samples) {
        system.store(z, state, samples);
    }

    @Override
    protected void begin(Field state, double h, long count) {
        RungeKutta.requireSteps(count, fewestSteps(method.fastestRate(state) * h * count));
    }

    @Override
    protected void advance(double z, double h, Field from, Field to) {
        method.step(z, h, from, to);
    }

    @Override
    protected final void sideStep(double z, double h, Field from, Field to) {
        method.step(z, h, from, to);
    }
}
