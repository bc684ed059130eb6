package org.kerrline.study.plan;

import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/** Reads the quantities of a study, whose dimensions are known only from what they refer to. */
final class Amounts {
    static final Unit NO_UNIT = Unit.of("");
    static final Unit DECIBEL = Unit.of("dB");

    private Amounts() {}

    /** @throws ParameterException unless the text is a quantity */
    static Quantity parse(Parameter key, String text) {
        try {
            return Quantity.parse(text);
        } catch (IllegalArgumentException unreadable) {
            throw new ParameterException(
                    key, key + ": \"" + text + "\" cannot be read: " + unreadable.getMessage() + ".");
        }
    }

    /** The number that a text comes to in some unit. */
    static double in(Unit unit, Parameter key, String text) {
        Quantity given = parse(key, text);
        if (given.unit().toString().equals(unit.toString())) {
            return given.number();
        }
        double number = unit.fromSi(given.si());
        if (!unit.accepts(given.unit()) && !given.unit().accepts(unit) || !Double.isFinite(number)) {
            throw new ParameterException(
                    key,
                    key + ": \"" + text + "\" cannot be converted to "
                            + (unit.toString().isEmpty() ? "a plain number" : unit) + ".");
        }
        return number;
    }

    static String title(String name, Unit unit) {
        return unit.toString().isEmpty() ? name : name + " (" + unit + ")";
    }
}
