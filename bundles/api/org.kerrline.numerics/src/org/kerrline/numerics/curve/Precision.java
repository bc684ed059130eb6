package org.kerrline.numerics.curve;

import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/** Judges the β₂ that a fit to a table gives at the carrier. */
public final class Precision {

    /** The code of the warning that a table's values do not fix what is taken from them. */
    public static final String CODE = "table-precision";

    /** β₂ is doubtful if its error is above this share of it, and also above {@link #NEGLIGIBLE}. */
    private static final double DOUBTFUL = 0.02;

    /** 0.1 ps²/km. */
    private static final double NEGLIGIBLE = 1e-28;

    private Precision() {}

    /** The largest error that is borne without a warning. */
    public static double tolerance(double beta2) {
        return Math.max(DOUBTFUL * Math.abs(beta2), NEGLIGIBLE);
    }

    /** @param name of the table, in quotation marks */
    public static void warnOfBeta2(String name, double beta2, double error, String remedy, Warnings warnings) {
        if (error > tolerance(beta2)) {
            warnings.warn(
                    CODE,
                    name + " gives β₂ = " + text(beta2) + " at the grid's wavelength, but only to ±" + text(error)
                            + ". " + remedy);
        }
    }

    /** In ps²/km. */
    public static String text(double beta2) {
        return Quantity.format(Unit.of("ps^2/km").fromSi(beta2), 3) + " ps²/km";
    }
}
