package org.kerrline.receiver;

/**
 * The distribution of a filtered photocurrent about its mean: optical noise makes a noncentral χ² of it, or behind a balanced
 * pair the difference of two, and all else is Gaussian. After Humblet and Azizoglu, J. Lightwave Technol. 9, 1576 (1991). Each
 * diode adds λβt²/(1 − βt) − M(ln(1 − βt) + βt) to the cumulant generating function K(t).
 *
 * @param beta the power of the noise in one mode
 * @param signals λ of the diode that counts positive, and of the other
 * @param modes M of each
 * @param variance of the Gaussian part
 */
record CurrentNoise(double beta, double[] signals, double[] modes, double variance) {
    private static final int MOST_ITERATIONS = 60;

    /** The chance of a deviation from the mean beyond this one, by the saddle point of K with Barndorff-Nielsen's correction. */
    double above(double deviation) {
        double[] k = cumulants(0);
        if (!(k[2] > 0)) {
            return deviation > 0 ? 0 : 1;
        }
        double t = 0;
        for (int iteration = 0; Math.pow(deviation - k[1], 2) > 1e-12 * k[2]; iteration++) {
            if (iteration == MOST_ITERATIONS || !(k[2] > 0)) {
                // The current cannot go so far.
                return deviation > 0 ? 0 : 1;
            }
            double next = t + (deviation - k[1]) / k[2];
            boolean pastPole = Math.abs(beta * next) >= 1 && modes[next > 0 ? 0 : 1] > 0;
            t = pastPole ? (t + Math.signum(next) / beta) / 2 : next;
            k = cumulants(t);
        }
        double w = Math.signum(t) * Math.sqrt(Math.max(0, 2 * (t * deviation - k[0])));
        return GaussianNoise.errorRate(Math.abs(w) < 1e-3 ? w : w + Math.log(t * Math.sqrt(k[2]) / w) / w);
    }

    double below(double deviation) {
        return new CurrentNoise(
                        beta, new double[] {signals[1], signals[0]}, new double[] {modes[1], modes[0]}, variance)
                .above(-deviation);
    }

    /** K and its first two derivatives. */
    private double[] cumulants(double t) {
        double[] k = {variance * t * t / 2, variance * t, variance};
        for (int diode = 0; diode < 2; diode++) {
            if (modes[diode] > 0) {
                double b = diode == 0 ? beta : -beta;
                double r = 1 / (1 - b * t);
                k[0] += signals[diode] * beta * t * t * r - modes[diode] * (Math.log1p(-b * t) + b * t);
                k[1] += signals[diode] * beta * t * r * (r + 1) + modes[diode] * b * b * t * r;
                k[2] += 2 * signals[diode] * beta * r * r * r + modes[diode] * b * b * r * r;
            }
        }
        return k;
    }
}
