package org.kerrline.engine.plan;

import java.util.Optional;
import org.kerrline.api.model.SpanGain;

/**
 * What a span has besides its fiber. Places along it are shares x of its length.
 *
 * @param connectorLoss at each end, as a natural logarithm
 * @param pump one that is given by its gain
 * @param stretch where pumps that are given by their power reach it
 * @param exchange what Raman scattering or a dopant does, once the account of the light or a run has worked that out for one passage
 */
public record Profile(
        double connectorLoss,
        Optional<Taper> taper,
        Optional<Pump> pump,
        Optional<PumpedStretch.Place> stretch,
        Optional<SpanGain> exchange) {
    public static final Profile PLAIN = new Profile(0, Optional.empty(), Optional.empty());

    public Profile(double connectorLoss, Optional<Taper> taper, Optional<Pump> pump) {
        this(connectorLoss, taper, pump, Optional.empty(), Optional.empty());
    }

    public Profile within(PumpedStretch.Place place) {
        return new Profile(connectorLoss, taper, pump, Optional.of(place), exchange);
    }

    public Profile with(SpanGain solved) {
        return new Profile(connectorLoss, taper, pump, stretch, Optional.of(solved));
    }

    /** Whether the span obeys another equation than its fiber's, whatever the light. */
    public boolean varies() {
        return taper.isPresent() || pump.isPresent();
    }

    /** (e^(rate·x) − 1)/(e^rate − 1), which goes from 0 to 1, in a form that cannot overflow. */
    private static double ramp(double rate, double x) {
        if (rate > 0) {
            return 1 - ramp(-rate, 1 - x);
        }
        return rate == 0 ? x : Math.expm1(rate * x) / Math.expm1(rate);
    }

    private static double rampSlope(double rate, double x) {
        if (rate > 0) {
            return rampSlope(-rate, 1 - x);
        }
        return rate == 0 ? 1 : rate * Math.exp(rate * x) / Math.expm1(rate);
    }

    /**
     * The passage into another fiber.
     *
     * @param logRatio of β₂ at the end over that at the start, for an exponential taper; 0 for a linear one
     */
    public record Taper(FiberType end, double logRatio) {
        /** How much of the end fiber there is at a place. */
        public double share(double x) {
            return ramp(logRatio, x);
        }

        /** The integral of the share from the start. */
        public double accumulated(double x) {
            return Math.abs(logRatio) < 1e-7 ? x * x / 2 : share(x) / logRatio - x / Math.expm1(logRatio);
        }
    }

    /**
     * An undepleted Raman pump.
     *
     * @param logGain the natural logarithm of the on-off gain
     * @param forward the share of that gain that the forward pump gives
     * @param decay the pump's attenuation times the span's length
     * @param emission n_sp hν
     */
    public record Pump(double logGain, double forward, double decay, double emission) {
        /** The logarithm of the gain from the start. */
        public double accumulated(double x) {
            return logGain * (forward * ramp(-decay, x) + (1 - forward) * ramp(decay, x));
        }

        /** The gain coefficient times the span's length. */
        public double rate(double x) {
            return logGain * (forward * rampSlope(-decay, x) + (1 - forward) * rampSlope(decay, x));
        }
    }
}
