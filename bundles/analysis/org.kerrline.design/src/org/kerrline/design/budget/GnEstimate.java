package org.kerrline.design.budget;

/**
 * What the Gaussian-noise model expects of one channel. Other launch powers mean that every power along the link changes
 * by the same factor, at the same gains.
 *
 * @param noise the spontaneous emission within the symbol rate, over the signal
 * @param interference the nonlinear interference, over the signal
 */
public record GnEstimate(double launchPower, double noise, double interference) {
    /** In dB. */
    public double snr() {
        return snrAt(launchPower);
    }

    /** In dB. */
    public double snrAt(double power) {
        double factor = power / launchPower;
        return -10 * Math.log10(noise / factor + interference * factor * factor);
    }

    /** The launch power at which the noise is twice the interference; NaN if either is lacking. */
    public double optimum() {
        return noise > 0 && interference > 0 ? launchPower * Math.cbrt(noise / (2 * interference)) : Double.NaN;
    }
}
