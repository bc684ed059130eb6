package org.kerrline.design.budget;

import org.kerrline.design.interference.Interference;

/**
 * What the Gaussian-noise model expects of one channel. Each noise is within the symbol rate, and over the signal. Other launch
 * powers mean that every power along the link changes by the same factor, at the same gains.
 *
 * @param noise that of the line and of the receiver, which stays as it is
 * @param floor that of the transmitter and of the electronics, which follows the signal
 */
public record GnEstimate(double launchPower, double noise, double floor, Interference nonlinear) {
    /** Of a channel that has none. */
    public static final GnEstimate NONE =
            new GnEstimate(1, Double.NaN, Double.NaN, new Interference(Double.NaN, Double.NaN, Double.NaN));

    /** For Gaussian symbols. */
    public double interference() {
        return nonlinear.gaussian();
    }

    /** In dB, for Gaussian symbols. */
    public double snr() {
        return snrAt(launchPower);
    }

    public double snrAt(double power) {
        return snrAt(power, nonlinear.gaussian());
    }

    /** In dB, for the channel's own format where the model knows that. */
    public double expectedSnrAt(double power) {
        return snrAt(power, nonlinear.expected());
    }

    private double snrAt(double power, double interference) {
        double factor = power / launchPower;
        return -10 * Math.log10(noise / factor + floor + interference * factor * factor);
    }

    /** The launch power at which the noise is twice the interference of Gaussian symbols; NaN if either is lacking. */
    public double optimum() {
        return noise > 0 && interference() > 0 ? launchPower * Math.cbrt(noise / (2 * interference())) : Double.NaN;
    }
}
