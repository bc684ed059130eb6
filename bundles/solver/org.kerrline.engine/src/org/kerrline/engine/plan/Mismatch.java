package org.kerrline.engine.plan;

import java.util.Arrays;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;

/** The phase mismatch of four-wave mixing, Δk = β(ω₁) + β(ω₂) − β(ω₃) − β(ω₁ + ω₂ − ω₃). Equal steps with Δk h = 2π mix waves that a fiber would not. */
final class Mismatch {
    /** The light is represented by so many frequencies, each with an equal share of the energy. */
    private static final int SHARES = 16;

    private Mismatch() {}

    /** The largest |Δk| among the frequencies that carry the light. */
    static double largest(Equation equation, Grid grid, FourierTransform transform, Field spectrum) {
        double[] omegas = quantiles(grid, transform, spectrum);
        double[] betas = Arrays.stream(omegas)
                .map(omega -> equation.linear(0, omega).im())
                .toArray();
        double largest = 0;
        for (int first = 0; first < SHARES; first++) {
            for (int second = 0; second <= first; second++) {
                for (int third = 0; third < SHARES; third++) {
                    double fourth = Math.clamp(
                            omegas[first] + omegas[second] - omegas[third],
                            -Math.PI / grid.step(),
                            Math.PI / grid.step());
                    largest = Math.max(
                            largest,
                            Math.abs(betas[first]
                                    + betas[second]
                                    - betas[third]
                                    - equation.linear(0, fourth).im()));
                }
            }
        }
        return largest;
    }

    private static double[] quantiles(Grid grid, FourierTransform transform, Field spectrum) {
        int points = spectrum.points();
        double[] ascending = new double[points];
        for (int bin = 0; bin < points; bin++) {
            ascending[transform.harmonic(bin) + points / 2] = spectrum.power(bin);
        }
        double total = spectrum.squaredNorm();
        double[] omegas = new double[SHARES];
        double below = 0;
        int share = 0;
        for (int k = 0; k < points; k++) {
            below += ascending[k];
            for (; share < SHARES && below > (share + 0.5) / SHARES * total; share++) {
                omegas[share] = grid.omega(k - points / 2);
            }
        }
        return omegas;
    }
}
