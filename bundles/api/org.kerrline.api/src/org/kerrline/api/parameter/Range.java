package org.kerrline.api.parameter;

import java.util.function.DoubleUnaryOperator;

/** The numbers that a parameter may take, in its declared unit. */
public final class Range {
    static final Range ALL = new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

    private final double minimum;
    private final boolean includesMinimum;
    private final double maximum;

    Range(double minimum, boolean includesMinimum, double maximum) {
        this.minimum = minimum;
        this.includesMinimum = includesMinimum;
        this.maximum = maximum;
    }

    public double minimum() {
        return minimum;
    }

    public boolean includesMinimum() {
        return includesMinimum;
    }

    public double maximum() {
        return maximum;
    }

    /**
     * In words, such as "above 0" or "from 0 to 1"; empty if any number will do.
     *
     * @hidden for Kerrline itself
     */
    public String describe(String unit) {
        String low = minimum == 0 ? "0" : new Quantity(minimum, Unit.of(unit)).toString();
        String high = new Quantity(maximum, Unit.of(unit)).toString();
        if (Double.isInfinite(minimum)) {
            return Double.isInfinite(maximum) ? "" : "at most " + high;
        }
        if (Double.isInfinite(maximum)) {
            return (includesMinimum ? "at least " : "above ") + low;
        }
        return includesMinimum ? "from " + low + " to " + high : "above " + low + " and at most " + high;
    }

    /** @hidden for Kerrline itself */
    public boolean contains(double value, DoubleUnaryOperator toSi) {
        double low = toSi.applyAsDouble(minimum);
        return (includesMinimum ? value >= low : value > low) && value <= toSi.applyAsDouble(maximum);
    }
}
