package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.Pump;
import org.kerrline.api.model.SpanGain;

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
        double[] omegas, CubicCurves logGains, CubicCurves emission, List<Pump> pumps, CubicCurves logPumps)
        implements SpanGain {

    @Override
    public double logGain(double omega, double z) {
        return interpolate(logGains, omega, z);
    }

    @Override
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
