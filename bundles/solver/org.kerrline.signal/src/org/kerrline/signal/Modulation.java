package org.kerrline.signal;

/**
 * What the channels of one transmitter share.
 *
 * @param rate symbols per time
 * @param symbols in the window
 * @param spaceLevel the power of a space over that of a mark, for on-off keying
 * @param shaping the rise time of NRZ and DPSK, the FWHM of a pulsed format, or the roll-off of QAM
 */
public record Modulation(
        Format format, double rate, int symbols, int polarisations, double spaceLevel, double shaping) {
    /** The time from 10% to 90% of a step that is smoothed by a Gaussian, in its standard deviations. */
    private static final double RISE = 2.563_103;

    private static final double GAUSSIAN_FWHM = 2 * Math.sqrt(Math.log(2));
    private static final double SECH_FWHM = 2 * Math.log(1 + Math.sqrt(2));

    /** The same channels, for so many symbols. */
    public Modulation withSymbols(int count) {
        return new Modulation(format, rate, count, polarisations, spaceLevel, shaping);
    }

    public Modulation withShaping(double other) {
        return new Modulation(format, rate, symbols, polarisations, spaceLevel, other);
    }

    /** The frequency from its centre beyond which a channel has about a millionth of its power, or less. */
    public double reach() {
        return switch (format) {
            case NRZ -> Math.max(2 * rate, 0.45 * RISE / shaping);
            case DPSK -> Math.max(2 * rate, 0.55 * RISE / shaping);
            case RZ, RZ_DPSK -> 0.6 * GAUSSIAN_FWHM / shaping;
            case SOLITON, MANAGED_SOLITON -> 0.77 * SECH_FWHM / shaping;
            case QPSK, QAM16, QAM64 -> rate * (1 + shaping) / 2;
        };
    }

    /** A power of two that holds a channel with room to spare. */
    public int samplesPerSymbol() {
        return Math.max(4, 2 * Integer.highestOneBit((int) (2.4 * reach() / rate)));
    }

    /**
     * The Fourier transform of one symbol's pulse, up to a factor. For NRZ and DPSK it is that of the modulator's drive,
     * and 1 at the centre. A managed soliton has no closed form, and a Gaussian stands for it.
     */
    public double pulse(double frequency) {
        double f = Math.abs(frequency);
        return switch (format) {
            case NRZ, DPSK -> sinc(Math.PI * f / rate) * gaussian(f, shaping / RISE);
            case RZ, RZ_DPSK, MANAGED_SOLITON -> gaussian(f, shaping / GAUSSIAN_FWHM);
            case SOLITON -> 1 / Math.cosh(Math.PI * Math.PI * f * shaping / SECH_FWHM);
            case QPSK, QAM16, QAM64 -> rootRaisedCosine(f / rate - 0.5);
        };
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    private static double gaussian(double frequency, double deviation) {
        return Math.exp(-2 * Math.pow(Math.PI * frequency * deviation, 2));
    }

    /** With no roll-off, the bins on the two edges share the power. */
    private double rootRaisedCosine(double pastEdge) {
        double slope = Math.abs(pastEdge) < 1e-12 ? 0 : Math.clamp(2 * pastEdge / shaping, -1, 1);
        return slope == 1 ? 0 : Math.cos(Math.PI / 4 * (1 + slope));
    }
}
