package org.kerrline.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;

/** The numbers between two ends, either of which may be infinite. They are in one unit, which its user knows. */
public record Interval(double low, double high) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final Pattern BETWEEN = Pattern.compile("\\.\\.\\.?(?!\\.)|…| to ");
    private static final Pattern ABOUT_ZERO = Pattern.compile("(?:±|\\+/?-)(.+)");

    /**
     * Reads "-700..900 ps/nm", "±800 ps/nm" or "..3 dBm". A setting that is not given allows everything.
     *
     * @throws ParameterException unless it is such a text, in a unit that converts
     */
    public static Interval of(Values values, Parameter key, String unit) {
        if (!values.has(key)) {
            return ALL;
        }
        String text = values.text(key);
        Matcher symmetric = ABOUT_ZERO.matcher(text);
        String[] ends = symmetric.matches()
                ? new String[] {"-" + symmetric.group(1).strip(), symmetric.group(1)}
                : BETWEEN.split(text, -1);
        try {
            if (ends.length != 2) {
                throw new IllegalArgumentException("it needs two ends");
            }
            Unit last = Quantity.parse(ends[ends[1].isBlank() ? 0 : 1]).unit();
            Interval interval = new Interval(
                    ends[0].isBlank() ? ALL.low : end(ends[0], last, Unit.of(unit)),
                    ends[1].isBlank() ? ALL.high : end(ends[1], last, Unit.of(unit)));
            if (interval.isEmpty()) {
                throw new IllegalArgumentException("its lower end must come first");
            }
            return interval;
        } catch (IllegalArgumentException unreadable) {
            throw new ParameterException(
                    key,
                    key + " cannot be read: " + unreadable.getMessage() + ". Write it like \"-2..5 " + unit + "\".");
        }
    }

    private static double end(String text, Unit otherwise, Unit wanted) {
        Quantity given = Quantity.parse(text);
        Unit unit = given.hasUnit() ? given.unit() : otherwise;
        if (!wanted.accepts(unit)) {
            throw new IllegalArgumentException(
                    unit.toString().isEmpty() ? "it has no unit" : "it has the wrong kind of unit");
        }
        return unit.toString().equals(wanted.toString()) ? given.number() : wanted.fromSi(unit.toSi(given.number()));
    }

    public boolean isEmpty() {
        return !(low <= high);
    }

    public boolean isBounded() {
        return !equals(ALL);
    }

    public Interval intersection(Interval other) {
        return new Interval(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** With each end moved inwards. It may then be empty. */
    public Interval narrowed(double below, double above) {
        return new Interval(low + below, high - above);
    }

    /** How far a number lies outside; negative inside. */
    public double excess(double number) {
        return Math.max(low - number, number - high);
    }

    public double nearest(double number) {
        return Math.max(low, Math.min(high, number));
    }

    /** As {@link #of} reads it. */
    public String describe(String unit) {
        return (Double.isFinite(low) ? Quantity.format(low, 6) : "") + ".."
                + (Double.isFinite(high) ? Quantity.format(high, 6) : "") + " " + unit;
    }
}
