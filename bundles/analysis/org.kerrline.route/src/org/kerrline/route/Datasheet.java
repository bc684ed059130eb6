package org.kerrline.route;

import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.light.Level;

/** Numbers in the units of datasheets. */
public final class Datasheet {
    private Datasheet() {}

    public static double ratio(double decibels) {
        return Math.exp(decibels / Level.DECIBELS);
    }

    public static double decibels(double ratio) {
        return Level.DECIBELS * Math.log(ratio);
    }

    /** A value in its parameter's own unit, if it was given. */
    static double number(Values values, Parameter parameter, double otherwise) {
        return values.has(parameter)
                ? rounded(parameter.unit(UnitSystem.PHYSICAL).fromSi(values.number(parameter)), 9)
                : otherwise;
    }

    public static double rounded(double number, int decimals) {
        return Math.rint(number * Math.pow(10, decimals)) / Math.pow(10, decimals) + 0.0;
    }

    /** To at most so many decimals. */
    public static String text(double number, int decimals, String unit) {
        return (Quantity.format(rounded(number, decimals), 12) + " " + unit).strip();
    }
}
