package org.kerrline.receiver;

import org.apache.commons.numbers.gamma.Erfc;
import org.kerrline.signal.Qam;

/** The bit error rates that Gaussian noise would give. */
public final class GaussianNoise {
    private GaussianNoise() {}

    /** erfc(Q/√2)/2: the chance of a deviation beyond Q. */
    public static double errorRate(double q) {
        return Erfc.value(q / Math.sqrt(2)) / 2;
    }

    /**
     * Exact, by summing over each level of an axis and each level that it may be taken for.
     *
     * @param snr the ratio of the mean symbol energy to the variance of the complex noise
     */
    public static double errorRate(Qam qam, double snr) {
        double margin = qam.halfSpacing() * Math.sqrt(2 * snr);
        int levels = qam.levels();
        double wrongBits = 0;
        for (int sent = 0; sent < levels; sent++) {
            for (int taken = sent + 1; taken < levels; taken++) {
                int apart = 2 * (taken - sent);
                double beyond = taken == levels - 1 ? 0 : errorRate((apart + 1) * margin);
                wrongBits +=
                        (errorRate((apart - 1) * margin) - beyond) * Integer.bitCount(Qam.gray(sent) ^ Qam.gray(taken));
            }
        }
        // Errors downwards mirror those upwards, and an axis carries half of the bits.
        return 2 * wrongBits / levels / (qam.bitsPerSymbol() / 2);
    }
}
