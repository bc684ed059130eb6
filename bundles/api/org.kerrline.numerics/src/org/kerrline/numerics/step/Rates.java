package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;

/** How fast a field changes, per length and relative to its norm. */
public final class Rates {
    /** The first step turns the phase by this much, nonlinearly or by dispersion, in radians. */
    private static final double FIRST_PHASE = 0.02;

    private static final double LONG_PHASE = 150;
    private static final double MOST_TIGHTENING = 1e-4;

    /** By N. */
    private final double nonlinear;

    /** By L. */
    private final double linear;

    /** Of its energy, by loss. */
    private final double decay;

    private Rates(double nonlinear, double linear, double decay) {
        this.nonlinear = nonlinear;
        this.linear = linear;
        this.decay = decay;
    }

    /** @param slope N of the spectrum */
    public static Rates of(LinearSymbol symbol, Field spectrum, Field slope) {
        double norm = spectrum.squaredNorm();
        if (norm == 0) {
            return new Rates(0, 0, 0);
        }
        double linear = 0;
        double decay = 0;
        for (int c = 0; c < spectrum.components(); c++) {
            double[] wavenumber = symbol.wavenumber(c);
            double[] growth = symbol.growth(c);
            for (int k = 0; k < wavenumber.length; k++) {
                double power = spectrum.component(c).power(k);
                linear += (wavenumber[k] * wavenumber[k] + growth[k] * growth[k]) * power;
                decay -= 2 * growth[k] * power;
            }
        }
        return new Rates(Math.sqrt(slope.squaredNorm() / norm), Math.sqrt(linear / norm), decay / norm);
    }

    /**
     * Starting small matters: a first step that spans whole beat lengths could meet the same phase at every stage, and
     * pass with an estimate of zero.
     */
    public double firstStep(double spanLength) {
        return nonlinear == 0 ? spanLength : FIRST_PHASE / Math.hypot(nonlinear, linear);
    }

    /** The nonlinear phase of a span, if the field kept its shape. */
    private double nonlinearPhase(double spanLength) {
        return nonlinear * (decay > 0 ? -Math.expm1(-decay * spanLength) / decay : spanLength);
    }

    /**
     * A factor for the default tolerance of a method of order 4. The drift of the energy grows with the number of steps, and shifts a
     * nonlinear phase Φ in proportion. So the error of the field grows as tolerance^(4/5) Φ², and a tolerance that falls as Φ^(−5/2) holds it level.
     */
    public double tightening(double spanLength) {
        return Math.clamp(Math.pow(LONG_PHASE / nonlinearPhase(spanLength), 2.5), MOST_TIGHTENING, 1);
    }
}
