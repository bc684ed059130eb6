package org.kerrline.engine.plan;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;

/**
 * What the error of a step depends on, as rates per length.
 *
 * @param strength ‖N‖/‖u‖
 * @param mismatch the largest phase mismatch of four-wave mixing among the frequencies that carry the light
 */
public record MixingRates(double strength, double mismatch) {
    public static MixingRates of(
            Equation equation, Grid grid, Fourier fourier, FourierTransform transform, Field spectrum) {
        Field slope = spectrum.blank();
        equation.nonlinearTerm(fourier).evaluate(0, spectrum, slope);
        double norm = spectrum.squaredNorm();
        return new MixingRates(
                norm == 0 ? 0 : Math.sqrt(slope.squaredNorm() / norm),
                Mismatch.largest(equation, grid, transform, spectrum));
    }
}
