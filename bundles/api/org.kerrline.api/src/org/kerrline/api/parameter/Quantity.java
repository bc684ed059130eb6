package org.kerrline.api.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with the unit that it was typed in. */
public record Quantity(double number, Unit unit) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[,' ]\\d");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final int TYPED_DIGITS = 12;

    /** @throws IllegalArgumentException with the reason, unless the text is a finite number and perhaps a unit */
    public static Quantity parse(String text) {
        String plain = SPACES.matcher(text).replaceAll(" ").replace('−', '-').strip();
        Matcher matcher = NUMBER.matcher(plain);
        if (!matcher.lookingAt()) {
            throw new IllegalArgumentException("it does not begin with a number");
        }
        String rest = plain.substring(matcher.end());
        if (GROUPED.matcher(rest).lookingAt() && !rest.matches(" 1 ?/.*")) {
            throw new IllegalArgumentException("a number takes a decimal point, and no comma or separator");
        }
        if (rest.startsWith(".")) {
            throw new IllegalArgumentException("the number has two decimal points");
        }
        Quantity quantity = new Quantity(Double.parseDouble(matcher.group()), Unit.of(rest));
        if (!Double.isFinite(quantity.si())) {
            throw new IllegalArgumentException("the number is too large");
        }
        return quantity;
    }

    public double si() {
        return unit.toSi(number);
    }

    public boolean hasUnit() {
        return !unit.toString().isEmpty();
    }

    /** A number as a person would type it: no trailing zeros, and an exponent only when it is very large or small. */
    public static String format(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "NaN" : number > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < Math.max(6, digits)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Text that {@link #parse} reads back, to twelve digits. */
    @Override
    public String toString() {
        return (format(number, TYPED_DIGITS) + " " + unit).strip();
    }
}
