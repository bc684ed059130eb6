package org.kerrline.design.interference;

/**
 * Two closed forms for one long span of a dispersive fiber, with no mixing of distinct channels.
 *
 * <p>The classical one is that of planning tools: Poggiolini, J. Lightwave Technol. 30, 3857 (2012). Channel k adds to i
 *
 * <pre>
 * c γ² L_eff² (2 − δᵢₖ) (Pₖ/Bₖ)² α/(4π|β₂|) · [asinh(π²|β₂| Bᵢ f/α)] from f = Δ − Bₖ/2 to Δ + Bₖ/2.
 * </pre>
 *
 * <p>The other has the Raman tilt to first order, and a correction for the format: Semrau, Killey and Bayvel, J. Lightwave
 * Technol. 37, 1924 (2019), and Semrau, Sillekens, Killey and Bayvel, ibid. 5122. With T = (2α + g)² for a channel's Raman gain
 * g at the start, u = (T − α²)/α, v = (4α² − T)/2α, φ = 3π²|β₂|/2 and ψ = 2π²Δ|β₂|, and but for the factor cγ²P²:
 *
 * <pre>
 * self  = π/(4α²φB²) · [u asinh(φB²/πα) + v asinh(φB²/2πα)]
 * cross = 2/(3α²ψBₖ) · [u atan(ψBᵢ/α) + v atan(ψBᵢ/2α)]
 * </pre>
 */
final class ClosedForms {
    /** Beyond this argument, asinh is a logarithm to 1e-4. */
    private static final double LARGE = 50;

    /** Below this one, atan is its series to 1e-5. */
    private static final double SMALL = 0.2;

    private final Load load;

    /** At [k][i], ln((2Δ + Bₖ)/(2Δ − Bₖ)). */
    private final double[][] logarithms;

    /**
     * What one span makes.
     *
     * @param gaussian by Semrau's form, for Gaussian symbols
     * @param first the change of the cross term for the real symbols, if this is the first span
     * @param dispersed the change that each of several spans makes besides
     */
    record Span(Terms classical, Terms gaussian, double[] first, double[] dispersed) {}

    ClosedForms(Load load) {
        this.load = load;
        logarithms = new double[load.size()][load.size()];
        for (int k = 0; k < load.size(); k++) {
            for (int i = 0; i < load.size(); i++) {
                double edge = apart(i, k) - load.rates()[k] / 2;
                logarithms[k][i] = edge > 0 ? Math.log1p(load.rates()[k] / edge) : 0;
            }
        }
    }

    private double apart(int i, int k) {
        return Math.abs(load.frequencies()[k] - load.frequencies()[i]);
    }

    /** @param gains the Raman gain of each channel per length, at the start */
    Span of(FiberBand fiber, double length, double[] powers, double[] gains) {
        int count = load.size();
        Span span = new Span(new Terms(count), new Terms(count), new double[count], new double[count]);
        double formatWeight = load.dual() ? 5.0 / 6 : 1;
        for (int k = 0; k < count; k++) {
            double alpha = fiber.alphas()[k];
            double rate = load.rates()[k];
            double scale = load.strength() * Math.pow(fiber.gamma() * powers[k] / alpha, 2);
            double t = Math.pow(2 * alpha + gains[k], 2);
            double u = (t - alpha * alpha) / alpha;
            double v = (4 * alpha * alpha - t) / (2 * alpha);
            double correction = formatWeight * load.kurtoses()[k];
            // All that the channels i share is worked out first, which leaves one division for each pair.
            // The tilt changes ∫P² dz by the factor (u + v)/3α.
            double classical = scale * Math.pow(Math.expm1(-alpha * length) / rate, 2) * (u + v) / (12 * Math.PI);
            double phase = Math.PI * Math.PI / alpha;
            double ofCross = 2 * scale / (3 * alpha * rate);
            double ofDispersed = correction * scale * t / (4 * Math.PI * alpha * alpha * length * rate * rate * rate);
            for (int i = 0; i < count; i++) {
                double beta2 = Math.abs(fiber.beta2s()[i] + fiber.beta2s()[k]) / 2;
                double perOffset = phase * beta2 * load.rates()[i];
                if (i == k) {
                    double x = 1.5 * Math.PI * beta2 * rate * rate / alpha;
                    span.classical.self()[i] = classical * bracket(i, k, perOffset) / beta2;
                    span.gaussian.self()[i] = scale / (4 * x * alpha) * (u * asinh(x) + v * asinh(x / 2));
                } else {
                    double apart = apart(i, k);
                    double inverse = 1 / (2 * apart * perOffset);
                    double perBeta2 = 2 * apart * phase * load.rates()[i] * inverse;
                    double cross = ofCross
                            * load.rates()[i]
                            * inverse
                            * (u * arcCotangent(inverse) + v * arcCotangent(2 * inverse));
                    span.classical.addCross(
                            i, 2 * classical * bracket(i, k, perOffset) * perBeta2, load.simulated()[k]);
                    span.gaussian.addCross(i, cross, load.simulated()[k]);
                    span.first[i] += correction * cross;
                    span.dispersed[i] += ofDispersed * perBeta2 * (2 * rate - (2 * apart - rate) * logarithms[k][i]);
                }
            }
        }
        return span;
    }

    private double bracket(int i, int k, double scale) {
        double near = scale * (apart(i, k) - load.rates()[k] / 2);
        return near > LARGE ? logarithms[k][i] : asinh(near + scale * load.rates()[k]) - asinh(near);
    }

    /**
     * The exponent ε by which the self term of n like spans grows as n^(1 + ε).
     *
     * @param reach 1/α, or the length if that is less
     */
    static double coherence(double beta2, double reach, double length, double rate) {
        return Math.min(
                1,
                0.3
                        * Math.log1p(6
                                * reach
                                / (length * asinh(Math.PI * Math.PI * Math.abs(beta2) * rate * rate * reach / 2))));
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    private static double arcCotangent(double y) {
        return Math.PI / 2 - (y < SMALL ? y * (1 - y * y * (1.0 / 3 - 0.2 * y * y)) : Math.atan(y));
    }
}
