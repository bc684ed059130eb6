package org.kerrline.tables;

import java.util.Arrays;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Precision;
import org.kerrline.numerics.curve.Smoothing;
import org.kerrline.numerics.curve.Spline;

/** A table of the group index n_g = c dβ/dω, smoothed, since the dispersion is its derivative. */
final class GroupIndex {

    /** Its integral then has the degree with which an effective index is fitted. */
    private static final int DEGREE = 6;

    /** Enough for that fit to recover the curve. */
    private static final int SAMPLES = 600;

    private final double[] omegas;
    private final Spline fit;

    /** @param table against the angular frequency */
    GroupIndex(Series table) {
        omegas = table.x();
        double[] weights = new double[omegas.length];
        Arrays.fill(weights, 1);
        fit = new Smoothing(omegas, table.y(), weights, DEGREE, Smoothing.rounding(table.y())).adaptive();
    }

    /**
     * n = (1/ω) ∫ n_g dω. The constant of the integral is not known, and adds only to β₀, which no envelope feels. It is
     * chosen so that n = n_g at the carrier.
     */
    Series effectiveIndex(double carrier) {
        double first = omegas[0];
        double last = omegas[omegas.length - 1];
        double anchor = Math.clamp(carrier, first, last);
        Piecewise curve = fit.curve();
        Piecewise integral = curve.integral();
        double constant = anchor * curve.at(anchor) - integral.at(anchor);
        double[] x = new double[SAMPLES];
        Arrays.setAll(x, k -> k == SAMPLES - 1 ? last : first * Math.pow(last / first, k / (SAMPLES - 1.0)));
        return new Series(x, x).map((omega, _) -> (integral.at(omega) + constant) / omega);
    }

    /** β₂ = (1/c) dn_g/dω. */
    void warn(String name, double carrier, Warnings warnings) {
        Precision.warnOfBeta2(
                name,
                fit.curve().derivative().at(carrier) / Constants.SPEED_OF_LIGHT,
                fit.standardError(carrier, 1) / Constants.SPEED_OF_LIGHT,
                "Save the group index with more digits, or in more rows.",
                warnings);
    }
}
