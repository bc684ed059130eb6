package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;

/** Tries steps until the method's own estimate of their error accepts one. */
public abstract class AdaptiveStepper extends SpectralStepper {
    private static final double BAND = 0.02;

    private final StepController controller;

    /** @param power the estimate scales as h to this power */
    protected AdaptiveStepper(FourierTransform transform, int components, double power) {
        this(transform, components, power, BAND);
    }

    /** @param band the step is kept while it would change by less than this share, so that its coefficients serve again */
    protected AdaptiveStepper(FourierTransform transform, int components, double power, double band) {
        super(transform, components);
        controller = new StepController(power, band);
    }

    /** Prepares for a span that begins with this spectrum, and gives the length of the first step to try. */
    protected abstract double firstStep(Field spectrum, double spanLength);

    /** Does the work that all tries from one point share. */
    protected void prepare(double z, Field from) {}

    /**
     * Tries a step.
     *
     * @return its estimated error over the tolerance; NaN if it overflowed
     */
    protected abstract double attempt(double z, double h, Field from, Field to);

    @Override
    protected final void restart(Field spectrum, double spanLength) {
        controller.restart(firstStep(spectrum, spanLength), spanLength);
    }

    @Override
    protected final double advance(double z, double remaining, Field from, Field to) {
        prepare(z, from);
        while (true) {
            double h = controller.propose(remaining);
            if (controller.accepts(h, attempt(z, h, from, to))) {
                return h;
            }
        }
    }

    @Override
    public final long rejectedSteps() {
        return controller.rejected();
    }
}
