package org.kerrline.engine.light;

/**
 * One channel at one place. Powers are natural logarithms, which no loss can make underflow. All but the dispersion is
 * NaN beyond a gain that may saturate.
 *
 * @param logPower of the signal's mean power
 * @param logNoise of the density of spontaneous emission in one polarisation, weighed with the channel's launched spectrum
 * @param gdd ∫ β₂ dz at the channel's centre
 * @param nonlinearPhase ∫ γ P dz, with the channel's own mean power, or the peak of a lone pulse as it spreads
 * @param logCut what filters and polarisers have taken from it, beyond their insertion loss
 * @param distortion the share of its power that is no longer in the shape of its launched spectrum
 */
public record Level(
        double logPower, double logNoise, double gdd, double nonlinearPhase, double logCut, double distortion) {
    /** OSNR counts the noise of both polarisations in this bandwidth, which is 0.1 nm at 1550 nm. */
    public static final double REFERENCE_BANDWIDTH = 12.5e9;

    /** A natural logarithm of a power ratio times this is in decibels. */
    public static final double DECIBELS = 10 / Math.log(10);

    public double dBm() {
        return DECIBELS * logPower + 30;
    }

    /** Whether less than a thousandth of it has passed the filters. */
    public boolean isBlocked() {
        return DECIBELS * logCut < -30;
    }

    /** In dB; infinite where there is no noise, and NaN if it is blocked. */
    public double osnr() {
        return isBlocked() ? Double.NaN : DECIBELS * (logPower - logNoise - Math.log(2 * REFERENCE_BANDWIDTH));
    }

    /** ln(eᵃ + eᵇ). */
    static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
