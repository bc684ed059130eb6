package org.kerrline.discrete;

import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.parameter.Values;

/** The bookkeeping of a method that takes equal steps, on a state of its own. By default the state is the samples. */
public abstract class GridStepper implements Stepper {
    private final Values values;
    private Field current;
    private Field previous;
    private final Field aside;
    private double length;
    private long steps;
    private long taken;

    /**
     * @param values include {@link FixedSteps#PARAMETERS}
     * @param shape of the state
     */
    protected GridStepper(Values values, Field shape) {
        this.values = values;
        current = shape.blank();
        previous = shape.blank();
        aside = shape.blank();
    }

    /** Makes the state at z = 0. */
    protected void load(Field samples, Field state) {
        state.copyFrom(samples);
    }

    protected void store(double z, Field state, Field samples) {
        samples.copyFrom(state);
    }

    /**
     * Forgets the last span, and prepares for one of so many steps of h.
     *
     * @throws IntegrationException if they are too few
     */
    protected void begin(Field state, double h, long count) {}

    /** Takes the next step, leaving {@code from} as it is. */
    protected abstract void advance(double z, double h, Field from, Field to);

    /** Repeats the last step over a shorter length, and changes nothing that later steps use. */
    protected void sideStep(double z, double h, Field from, Field to) {
        advance(z, h, from, to);
    }

    @Override
    public final void start(Field input, double spanLength) {
        length = spanLength;
        steps = FixedSteps.count(values, spanLength);
        taken = 0;
        load(input, current);
        begin(current, length / steps, steps);
    }

    private double position(long step) {
        return step == steps ? length : length * step / steps;
    }

    @Override
    public final double step() {
        Field next = previous;
        advance(position(taken), length / steps, current, next);
        previous = current;
        current = next;
        return position(++taken);
    }

    @Override
    public final void fieldAt(double z, Field output) {
        if (z >= position(taken)) {
            store(position(taken), current, output);
        } else {
            sideStep(position(taken - 1), z - position(taken - 1), previous, aside);
            store(z, aside, output);
        }
    }
}
