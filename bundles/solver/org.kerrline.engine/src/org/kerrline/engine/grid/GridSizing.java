package org.kerrline.engine.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Turns what light needs into a grid of round figures, which stays clear of zero optical frequency where it can.
 *
 * @param base gives the wavelength, and whichever of the two sizes is not free
 */
public record GridSizing(Grid base, boolean freeWindow, boolean freePoints) {

    /** The most points that a grid is given unasked. */
    public static final int MOST_POINTS = 1 << 22;

    /** The most that a link may ask for. */
    public static final int MOST_GIVEN_POINTS = 1 << 24;

    /** Room for the edges, in which light counts as wrapping round. */
    public static final double MARGIN = 1.15;

    private static final int FEWEST_POINTS = 256;

    /** A power of two is several times faster than other sizes, so it is taken if it gives this share of the band. */
    private static final double NEARLY = 0.8;

    /**
     * @param window the least that is needed
     * @param reach the largest angular frequency from the carrier that is wanted
     * @param essential that which must be held, even at the price of negative frequencies
     */
    public Grid fit(double window, double reach, double essential) {
        double finest = 0;
        if (base.units() == UnitSystem.PHYSICAL && essential < base.carrier()) {
            finest = 1.001 * Math.PI / base.carrier();
        } else if (base.units() == UnitSystem.PHYSICAL && freeWindow && freePoints) {
            // Points that are left over go to the window, and not to frequencies that mean nothing.
            finest = Math.PI / essential;
        }
        double period = freeWindow ? roundUp(window, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8) : base.window();
        int points = freePoints ? powerOfTwo(period / Math.max(finest, Math.PI / reach)) : base.points();
        if (period / points >= finest) {
            return base.resized(points, period);
        }
        if (freeWindow) {
            return base.resized(points, digitsUp(points * finest));
        }
        int most = Math.max(2, (int) (period / finest));
        int power = Integer.highestOneBit(most);
        return base.resized(power >= NEARLY * most || most < FEWEST_POINTS ? power : most - most % (power / 8), period);
    }

    private static int powerOfTwo(double least) {
        return 2
                * Integer.highestOneBit(
                        (int) Math.clamp(Math.ceil(least * (1 - 1e-9)), FEWEST_POINTS, MOST_POINTS) - 1);
    }

    /** The next of these numbers times a power of ten, exactly as it would be typed. */
    private static double roundUp(double value, double... round) {
        int decade = (int) Math.floor(Math.log10(value));
        return DoubleStream.concat(Arrays.stream(round), DoubleStream.of(10))
                .map(each -> BigDecimal.valueOf(each).scaleByPowerOfTen(decade).doubleValue())
                .filter(each -> each >= value * (1 - 1e-9))
                .findFirst()
                .orElse(value);
    }

    private static double digitsUp(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
    }
}
