package org.kerrline.design.budget;

import java.util.stream.DoubleStream;
import org.kerrline.engine.light.Level;
import org.kerrline.receiver.Headroom;
import org.kerrline.receiver.Loading;

/**
 * How far a channel is from its FEC limit, in dB. A figure is NaN where no noise or power would meet the limit.
 *
 * @param osnr that it has; infinite with no optical noise
 * @param requiredOsnr at which it would just meet the limit, with all else as it is
 * @param powerMargin by how much the light may be attenuated before the receiver; NaN too if that has no noise of its own
 */
public record Margin(double osnr, double requiredOsnr, double powerMargin) {
    public static final Margin NONE = new Margin(Double.NaN, Double.NaN, Double.NaN);

    /** Figures are sought within these, in dB. */
    private static final double LOWEST_OSNR = -20;

    private static final double HIGHEST_OSNR = 80;
    private static final double MOST_ATTENUATION = 80;

    /** @param power the factor on the light that the headroom knows, to give that which counts */
    public static Margin of(Headroom headroom, double osnr, double power) {
        double required = -Headroom.crossing(
                lower -> headroom.under(new Loading(noise(-lower), power, 1)), -HIGHEST_OSNR, -LOWEST_OSNR);
        double attenuation = Headroom.crossing(
                loss -> headroom.under(new Loading(noise(osnr), power * Math.exp(-loss / Level.DECIBELS), 1)),
                -MOST_ATTENUATION,
                MOST_ATTENUATION);
        return new Margin(osnr, required, attenuation);
    }

    /** The density of the noise in one polarisation over the signal's power. */
    public static double noise(double osnr) {
        return Math.exp(-osnr / Level.DECIBELS) / (2 * Level.REFERENCE_BANDWIDTH);
    }

    /**
     * What an engineer signs for: that in OSNR, or that in power if it is less. A link with no amplifier has only the second, and
     * one with an ideal receiver only the first.
     */
    public double margin() {
        return DoubleStream.of(osnr - requiredOsnr, powerMargin)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }
}
