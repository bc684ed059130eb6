package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;

/** Applies a one-step method over steps that are laid out beforehand. */
public final class ScheduledStepper extends SpectralStepper {
    private final OneStepMethod method;
    private final StepSchedule schedule;

    public ScheduledStepper(FourierTransform transform, int components, OneStepMethod method, StepSchedule schedule) {
        super(transform, components);
        this.method = method;
        this.schedule = schedule;
    }

    @Override
    protected void restart(Field spectrum, double spanLength) {
        schedule.restart(spanLength);
    }

    @Override
    protected double advance(double z, double remaining, Field from, Field to) {
        double h = schedule.next(z, remaining);
        method.step(z, h, from, to);
        return schedule.left() == 0 ? remaining : h;
    }

    @Override
    protected void sideStep(double z, double h, Field from, Field to) {
        method.step(z, h, from, to);
    }
}
