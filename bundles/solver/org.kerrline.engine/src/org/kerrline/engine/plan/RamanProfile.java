package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.Pump;

/**
 * What Raman scattering does along one span, for the light that one passage brings. Between its frequencies it is
 * interpolated, and beyond them it keeps its last values. Nobody changes its arrays.
 *
 * @param omegas rising, from the grid's carrier
 * @param logGains the natural logarithm of the gain from the start, without the fiber's loss
 * @param emission the density in one polarisation of what has been emitted so far, over the net gain so far
 * @param pumps those of the span's stretch, in the order of their elements
 * @param logPumps the natural logarithm of each pump's power; NaN for one that does not reach this span
 */
public record RamanProfile(
        double[] omegas, CubicCurves logGains, CubicCurves emission, List<Pump> pumps, CubicCurves logPumps) {
    /** A run holds the gain constant within a section, which leaves the power within this of the profile: 0.01 dB. */
    private static final double MOST_DEVIATION = 2.3e-3;

    public double logGain(double omega, double z) {
        return interpolate(logGains, omega, z);
    }

    /** What is emitted between two places, as the density at the span's start that stands for it. */
    public double emitted(double omega, double from, double to) {
        return Math.max(0, interpolate(emission, omega, to) - interpolate(emission, omega, from));
    }

    private double interpolate(CubicCurves curves, double omega, double z) {
        int above = Math.abs(Arrays.binarySearch(omegas, omega) + 1);
        if (above == 0 || above == omegas.length) {
            return curves.at(Math.max(0, above - 1), z);
        }
        double share = (omega - omegas[above - 1]) / (omegas[above] - omegas[above - 1]);
        return (1 - share) * curves.at(above - 1, z) + share * curves.at(above, z);
    }

    /** The ends of the sections between two places, within each of which a constant gain will do. */
    DoubleStream sectionEnds(double from, double to) {
        boolean bent = DoubleStream.of(0.25, 0.5, 0.75)
                .anyMatch(x -> IntStream.range(0, omegas.length)
                        .anyMatch(k -> Math.abs(logGains.at(k, from + x * (to - from))
                                        - (1 - x) * logGains.at(k, from)
                                        - x * logGains.at(k, to))
                                > MOST_DEVIATION));
        double middle = (from + to) / 2;
        return bent ? DoubleStream.concat(sectionEnds(from, middle), sectionEnds(middle, to)) : DoubleStream.of(to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof RamanProfile that
                        && Arrays.equals(omegas, that.omegas)
                        && Arrays.deepEquals(logGains.values(), that.logGains.values())
                        && Arrays.deepEquals(emission.values(), that.emission.values());
    }

    @Override
    public int hashCode() {
        return Double.hashCode(logGains.values()[logGains.steps()][0]);
    }
}
