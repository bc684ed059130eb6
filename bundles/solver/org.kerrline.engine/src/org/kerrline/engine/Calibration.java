package org.kerrline.engine;

import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.MixingRates;

/**
 * What trial runs found for one span. A later pass through the same span takes it over if the light is much the same.
 *
 * @param setting of the integrator's refinement
 * @param error the estimated relative error of the span with it
 * @param uses how many passes have taken it over
 */
record Calibration(FiberType fiber, double length, MixingRates light, double setting, double error, int uses) {
    /** Trials are repeated after this many passes, whatever the light. */
    private static final int MOST_USES = 15;

    private static final double LIKE_STRENGTH = 1.25;
    private static final double LIKE_MISMATCH = 1.05;

    boolean isOf(FiberType other, double spanLength) {
        return fiber.equals(other) && length == spanLength;
    }

    boolean serves(MixingRates now) {
        return uses < MOST_USES
                && isWithin(now.strength(), light.strength(), LIKE_STRENGTH)
                && isWithin(now.mismatch(), light.mismatch(), LIKE_MISMATCH);
    }

    private static boolean isWithin(double a, double b, double factor) {
        return a <= factor * b && b <= factor * a;
    }

    /** The error goes with the strength of the light. */
    double errorFor(MixingRates now) {
        return now.strength() > light.strength() ? error * now.strength() / light.strength() : error;
    }

    Calibration usedAgain() {
        return new Calibration(fiber, length, light, setting, error, uses + 1);
    }
}
