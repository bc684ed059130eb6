package org.kerrline.engine.light;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Complex;
import org.kerrline.engine.plan.Medium;

/**
 * What weak light meets between two places of a span's fiber. Gain and phase are means over the components, and the Jones
 * matrix has the rest.
 *
 * @param withNoise false where the noise is added apart
 */
public record FiberResponse(Medium medium, double from, double to, boolean withNoise) implements Response {
    @Override
    public double gain(double omega) {
        return Math.exp(logGain(omega));
    }

    @Override
    public double logGain(double omega) {
        return medium.logGain(omega, to) - (from == 0 ? 0 : medium.logGain(omega, from));
    }

    @Override
    public double phase(double omega) {
        return medium.phase(omega, to) - (from == 0 ? 0 : medium.phase(omega, from));
    }

    @Override
    public double noiseDensity(double omega) {
        return withNoise ? medium.emission(from, to, to).noiseDensity(omega) : 0;
    }

    boolean hasWhiteNoise() {
        return !withNoise || medium.profile().exchange().isEmpty();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public Optional<DoubleFunction<Jones>> jones() {
        if (medium.fiber().equation().components() != 2) {
            return Optional.empty();
        }
        return Optional.of(omega -> {
            Complex half = medium.splitting(omega, from, to).times(0.5);
            return Jones.diagonal(
                    Complex.polar(Math.exp(half.re()), half.im()), Complex.polar(Math.exp(-half.re()), -half.im()));
        });
    }

    /** The squared DGD has the mean 12νz, and a Maxwellian's squared mean is 8/3π of that. */
    @Override
    public double meanDgd() {
        return Math.sqrt(32 / Math.PI * medium.birefringence(from, to) * (to - from));
    }
}
