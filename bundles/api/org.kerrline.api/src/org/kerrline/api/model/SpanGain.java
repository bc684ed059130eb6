package org.kerrline.api.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.Warnings;

/**
 * What the light of one passage makes of the gain along a span. The fiber's own loss is not part of it. It is immutable, and
 * frequencies are angular, from the grid's carrier.
 */
public interface SpanGain {
    /**
     * A curve to plot against the distance from the span's start.
     *
     * @param quantity and the unit head the plot, which has all traces that share them
     */
    record Trace(String quantity, String unit, String name, DoubleUnaryOperator value) {}

    /** The natural logarithm of the gain in power, from the start to z. */
    double logGain(double omega, double z);

    /** What is emitted forwards between two places, in W/Hz in one polarisation, over the net gain from the start up to where it arises. */
    double emitted(double omega, double from, double to);

    /** Some frequencies of the signal. A run cuts the span into sections so short that the gain at each is nearly even within them. */
    double[] omegas();

    /** Rising frequencies across the whole band of the gain, for a plot. */
    default double[] band() {
        return omegas();
    }

    default List<Trace> traces() {
        return List.of();
    }

    /** Says where this state lies outside the model's range. */
    default void warn(Warnings warnings) {}
}
