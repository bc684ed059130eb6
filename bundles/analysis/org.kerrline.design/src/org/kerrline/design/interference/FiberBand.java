package org.kerrline.design.interference;

import java.util.stream.IntStream;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;

/**
 * A uniform fiber as each channel meets it. Nobody changes its arrays.
 *
 * @param alphas the attenuation of power
 * @param gamma with the Manakov equation's 8/9 in it
 */
record FiberBand(double[] alphas, double[] beta2s, double gamma) {
    static FiberBand of(FiberType fiber, Load load) {
        Medium medium = new Medium(fiber, 1, Profile.PLAIN);
        return new FiberBand(
                IntStream.range(0, load.size())
                        .mapToDouble(k -> -medium.logGain(load.omega(k), 1))
                        .toArray(),
                IntStream.range(0, load.size())
                        .mapToDouble(k -> Derivatives.of(omega -> medium.phase(omega, 1), load.omega(k), fiber.grid())
                                .second())
                        .toArray(),
                medium.gamma(0));
    }
}
