package org.kerrline.receiver;

import org.apache.commons.numbers.gamma.Erfc;

/** The bit error rate that Gaussian noise would give. */
public final class GaussianNoise {
    private GaussianNoise() {}

    /** erfc(Q/√2)/2: the chance of a deviation beyond Q. */
    public static double errorRate(double q) {
        return Erfc.value(q / Math.sqrt(2)) / 2;
    }
}
