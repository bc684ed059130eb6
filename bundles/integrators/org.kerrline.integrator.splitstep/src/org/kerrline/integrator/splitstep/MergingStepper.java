package org.kerrline.integrator.splitstep;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.PhaseRotation;
import org.kerrline.numerics.step.StepSchedule;

/**
 * Strang's splitting with the half steps of neighbours merged, in place. A field within a step comes from a step backwards
 * from its end. That needs an exact nonlinear flow, and a nearly flat loss, since undoing a filter would amplify round-off.
 */
final class MergingStepper implements Stepper {
    private final FourierTransform transform;
    private final PhaseRotation rotation;
    private final LinearPropagator main;
    private final LinearPropagator side;
    private final StepSchedule schedule;
    private final Field spectrum;

    /** The length of the linear flow that the spectrum still lacks. */
    private double owed;

    private double offset;
    private double length;
    private double position;

    MergingStepper(FourierTransform transform, LinearSymbol symbol, PhaseRotation rotation, StepSchedule schedule) {
        this.transform = transform;
        this.rotation = rotation;
        this.schedule = schedule;
        main = new LinearPropagator(symbol);
        side = new LinearPropagator(symbol);
        spectrum = new Field(symbol.components(), symbol.points());
    }

    @Override
    public void start(Field input, double spanLength) {
        startSection(input, 0, spanLength, spanLength);
    }

    @Override
    public void startSection(Field input, double from, double to, double spanLength) {
        transform.toSpectrum(input, spectrum);
        owed = 0;
        offset = from;
        length = to - from;
        position = 0;
        if (from == 0) {
            schedule.restart(spanLength);
        }
    }

    @Override
    public double step() {
        double h = schedule.next(offset + position, length - position);
        main.apply(owed + h / 2, spectrum, spectrum);
        rotation.apply(h, spectrum, spectrum);
        owed = h / 2;
        position = schedule.left() == 0 ? length : position + h;
        return position;
    }

    @Override
    public void fieldAt(double z, Field output) {
        double back = Math.max(0, position - z);
        side.apply(owed - back / 2, spectrum, output);
        if (back > 0) {
            rotation.apply(-back, output, output);
            side.apply(-back / 2, output, output);
        }
        transform.toTime(output, output);
    }
}
