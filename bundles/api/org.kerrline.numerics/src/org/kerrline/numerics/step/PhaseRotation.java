package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.PotentialField;

/** The exact flow of N = iVA, which leaves every power as it is: A ← A exp(iVh). It costs two transforms. */
public final class PhaseRotation {
    private final FourierTransform transform;
    private final PotentialField potential;

    public PhaseRotation(LocalPotential law, int components, FourierTransform transform) {
        this.transform = transform;
        potential = new PotentialField(law, components, transform.points());
    }

    /** From spectrum to spectrum. The two may be the same field. */
    public void apply(double h, Field spectrum, Field result) {
        transform.toTime(spectrum, result);
        potential.rotate(h, result);
        transform.toSpectrum(result, result);
    }

    /** The largest |V| that the last call met. */
    public double peakRate() {
        double peak = 0;
        for (double[] row : potential.rows()) {
            for (double value : row) {
                peak = Math.max(peak, Math.abs(value));
            }
        }
        return peak;
    }
}
