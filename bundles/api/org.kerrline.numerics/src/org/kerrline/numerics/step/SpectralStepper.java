package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.integrator.Stepper;

/**
 * The bookkeeping of a one-step method that works on the spectrum. A field between two steps comes from a shorter step
 * taken on the side, so it is as accurate as the solution and leaves the step control alone.
 */
public abstract class SpectralStepper implements Stepper {
    private final FourierTransform transform;
    private Field current;
    private Field previous;
    private double offset;
    private double length;
    private double position;
    private double previousPosition;

    protected SpectralStepper(FourierTransform transform, int components) {
        this.transform = transform;
        current = new Field(components, transform.points());
        previous = current.blank();
    }

    /** Forgets the last span, and prepares for one that begins with this spectrum. */
    protected abstract void restart(Field spectrum, double spanLength);

    /**
     * Takes one accepted step, leaving {@code from} as it is.
     *
     * @return its length, which is {@code remaining} itself for the last one of the span or section
     */
    protected abstract double advance(double z, double remaining, Field from, Field to);

    /** Repeats the last step from its start, over the shorter length h, and changes nothing that later steps use. */
    protected abstract void sideStep(double z, double h, Field from, Field to);

    @Override
    public final void start(Field input, double spanLength) {
        startSection(input, 0, spanLength, spanLength);
    }

    @Override
    public final void startSection(Field input, double from, double to, double spanLength) {
        transform.toSpectrum(input, current);
        offset = from;
        length = to - from;
        position = 0;
        previousPosition = 0;
        if (from == 0) {
            restart(current, spanLength);
        }
    }

    /** Whether the step being taken is the first of its span or section, so that no earlier one led to its field. */
    protected final boolean isFirstStep() {
        return position == 0;
    }

    @Override
    public final double step() {
        double remaining = length - position;
        Field next = previous;
        double h = advance(offset + position, remaining, current, next);
        previous = current;
        current = next;
        previousPosition = position;
        position = h >= remaining ? length : position + h;
        return position;
    }

    @Override
    public final void fieldAt(double z, Field output) {
        if (z >= position) {
            transform.toTime(current, output);
        } else {
            sideStep(offset + previousPosition, z - previousPosition, previous, output);
            transform.toTime(output, output);
        }
    }
}
