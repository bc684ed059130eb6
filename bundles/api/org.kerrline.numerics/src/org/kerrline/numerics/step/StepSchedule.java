package org.kerrline.numerics.step;

import java.util.function.DoubleToLongFunction;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.parameter.Values;

/** Lays the steps that {@link FixedSteps} asks for along a span: equal ones, or ones that grow as exp(gz). */
public final class StepSchedule {
    private final DoubleToLongFunction countForLength;
    private final double growth;
    private final int sizes;
    private double spanLength;
    private long alike;
    private long count;
    private long left;
    private double size;

    /** @param growth g, per length */
    public StepSchedule(DoubleToLongFunction countForLength, double growth) {
        this(countForLength, growth, Integer.MAX_VALUE);
    }

    /** @param sizes the steps of a span grow in about so many stairs, so that the factors of the linear step serve many steps */
    public StepSchedule(DoubleToLongFunction countForLength, double growth, int sizes) {
        this.sizes = sizes;
        this.countForLength = countForLength;
        this.growth = growth;
    }

    public static StepSchedule equal(Values values) {
        return new StepSchedule(length -> FixedSteps.count(values, length), 0);
    }

    /** Begins a span. */
    public void restart(double length) {
        spanLength = length;
        count = countForLength.applyAsLong(length);
        left = 0;
        alike = 0;
    }

    /**
     * The length of the next step. A section of a span gets its share of the steps, rounded up. Equal steps are equal to
     * the last bit, so that the factors of the linear step are computed once.
     */
    public double next(double z, double remaining) {
        if (left == 0) {
            double share = growth == 0
                    ? remaining / spanLength
                    : Math.exp(-growth * z) * Math.expm1(-growth * remaining) / Math.expm1(-growth * spanLength);
            left = FixedSteps.roundUp(count * share);
            size = remaining / left;
        }
        if (growth != 0 && alike-- == 0) {
            long stair = Math.min(left, Math.ceilDiv(count, sizes));
            size = (stair == left ? remaining : -Math.log1p(Math.expm1(-growth * remaining) * stair / left) / growth)
                    / stair;
            alike = stair - 1;
        }
        left--;
        return size;
    }

    /** How many steps of this section follow the one that {@link #next} gave. */
    public long left() {
        return left;
    }
}
