package org.kerrline.numerics.fiber;

import java.util.Arrays;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Spline;

/** β₂ against the frequency from the carrier, from a table of it or of the effective index. */
final class DispersionTables {

    /** β₂ and β₃ then have four and three continuous derivatives. */
    private static final int DEGREE = 5;

    private static final int FEWEST_INDICES = 5;
    private static final int MOST_DECIMALS = 11;

    /** β₂ is doubtful if its error is above this share of it, and also above {@link #NEGLIGIBLE}. */
    private static final double DOUBTFUL = 0.02;

    /** 0.1 ps²/km. */
    private static final double NEGLIGIBLE = 1e-28;

    private DispersionTables() {}

    static Piecewise ofDispersion(FiberTable table, Grid grid, Warnings warnings) {
        double[] values = table.values();
        Spline fit = Spline.smoothing(Tables.offsets(table, "β₂", grid, warnings), values, DEGREE, 0);
        double typical = Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
        if (fit.scatter() > Math.max(DOUBTFUL * typical, NEGLIGIBLE)) {
            warnings.warn(
                    "table-precision",
                    "The rows of \"" + table.name() + "\" scatter by " + text(fit.scatter())
                            + " about the smooth curve that is"
                            + " used. If that is more than their noise, give more rows, or remove the wrong ones.");
        }
        return fit.curve();
    }

    /** β = nω/c, differentiated twice. The mean index is taken off first: it adds to β₁ alone, and would cost digits. */
    static Piecewise ofIndex(Parameter key, FiberTable table, Grid grid, Warnings warnings) {
        double[] omegas = table.omegas();
        double[] indices = table.values();
        if (omegas.length < FEWEST_INDICES) {
            throw new ParameterException(
                    key,
                    "\"" + table.name() + "\" has " + omegas.length + " rows. Dispersion needs the index at "
                            + FEWEST_INDICES + " or more wavelengths.");
        }
        double mean = Arrays.stream(indices).average().orElseThrow();
        double[] beta = new double[omegas.length];
        Arrays.setAll(beta, k -> (indices[k] - mean) * omegas[k] / Constants.SPEED_OF_LIGHT);
        double rounding = lastDigit(indices) / Math.sqrt(12) * omegas[omegas.length / 2] / Constants.SPEED_OF_LIGHT;
        Spline fit = Spline.smoothing(Tables.offsets(table, "β₂", grid, warnings), beta, DEGREE + 2, rounding);
        Piecewise beta2 = fit.curve().derivative().derivative();
        double error = fit.standardError(0, 2);
        if (error > Math.max(DOUBTFUL * Math.abs(beta2.at(0)), NEGLIGIBLE)) {
            warnings.warn(
                    "table-precision",
                    "\"" + table.name() + "\" gives β₂ = " + text(beta2.at(0))
                            + " at the grid's wavelength, but only to ±" + text(error)
                            + ". Save the index with more digits, or over a wider range.");
        }
        return beta2;
    }

    /** The place value of the last decimal that the values were saved with. */
    private static double lastDigit(double[] values) {
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double scale = Math.pow(10, decimals);
            if (Arrays.stream(values).allMatch(value -> Math.rint(value * scale) / scale == value)) {
                return 1 / scale;
            }
        }
        return Math.ulp(values[0]);
    }

    private static String text(double beta2) {
        return Quantity.format(Unit.of("ps^2/km").fromSi(beta2), 3) + " ps²/km";
    }
}
