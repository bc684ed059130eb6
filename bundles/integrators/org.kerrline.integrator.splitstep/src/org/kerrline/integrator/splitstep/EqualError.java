package org.kerrline.integrator.splitstep;

import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.numerics.step.StepSchedule;

/**
 * Counts the steps of a span from the light that enters it. A symmetric step errs by about R Δk² h³, with the nonlinear rate R
 * and the phase mismatch Δk across the light. So steps of h = s/∛(R Δk²) all err alike, in every span of a link: Zhang and
 * Hayee, J. Lightwave Technol. 26, 302 (2008).
 */
final class EqualError {
    /** Over a span of 20 dB, each is then within 7% of the ideal step. */
    private static final int STAIRS = 12;

    private final Equation equation;
    private final double scale;
    private final double attenuation;
    private long steps;

    /** @param scale s */
    EqualError(Equation equation, double scale) {
        this.equation = equation;
        this.scale = scale;
        attenuation = -2 * equation.linear(0, 0).re();
    }

    /** R falls with the power, so the steps grow as exp(αz/3). */
    StepSchedule schedule() {
        return new StepSchedule(_ -> steps, attenuation / 3, STAIRS);
    }

    /**
     * Sets the steps of the span that begins. There are never fewer than 1/s, in each waveplate if it has any, so that a
     * smaller scale always gives more.
     *
     * @param centre of the light, as an angular frequency
     * @param width of a flat spectrum like its own
     */
    void count(double length, double rate, double centre, double width) {

        double effective = attenuation == 0 ? length : -3 * Math.expm1(-attenuation * length / 3) / attenuation;
        double unscaled = effective * Math.cbrt(rate * Math.pow(mismatch(centre, width) + rate, 2));
        if (!Double.isFinite(unscaled)) {
            throw new IntegrationException("the field is no longer finite");
        }
        int plates = equation.capability(RandomBirefringence.class)
                .filter(fiber -> fiber.noiseStrength() > 0)
                .map(RandomBirefringence::platesPerSpan)
                .orElse(1);
        steps = FixedSteps.roundUp(Math.max(plates, unscaled) / scale);
    }

    /** Δk, which is |β₂| times the width squared where β₂ is the same throughout. */
    double mismatch(double centre, double width) {
        double middle = delay(centre, width);
        return width == 0
                ? 0
                : 2
                        * width
                        * Math.max(
                                Math.abs(delay(centre - width / 2, width) - middle),
                                Math.abs(delay(centre + width / 2, width) - middle));
    }

    /** dβ/dω, as the mean over a tenth of a width. */
    double delay(double omega, double width) {
        double step = width / 20;
        return (equation.linear(0, omega + step).im()
                        - equation.linear(0, omega - step).im())
                / (2 * step);
    }
}
