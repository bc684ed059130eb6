package org.kerrline.engine.light;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.Response;

/**
 * Signal or noise at some frequencies, with its polarisation. Its size is a logarithm, which no loss can make underflow, and a
 * flat gain costs nothing however many lines it has. It is immutable.
 *
 * @param logTotal the natural logarithm of the sum over the lines
 * @param shares of each line, which add up to 1; none if they are all alike
 * @param states of each line, or one for all
 */
record Spectrum(int lines, double logTotal, double[] shares, List<Polarisation> states) {
    private static final double[] ALIKE = {};

    static Spectrum dark(int lines) {
        return new Spectrum(lines, Double.NEGATIVE_INFINITY, ALIKE, List.of(Polarisation.NONE));
    }

    /**
     * What a response adds to one component, as a density at each frequency.
     *
     * @param weights by which each counts, which add up to 1; none if each counts in full
     */
    static Spectrum noiseOf(Response response, double[] omegas, double[] weights) {
        boolean white = response.isFlat() || response instanceof FiberResponse fiber && fiber.hasWhiteNoise();
        double[] densities = white
                ? new double[] {response.noiseDensity(0)}
                : Arrays.stream(omegas).map(response::noiseDensity).toArray();
        if (white || Arrays.stream(densities).allMatch(each -> each == densities[0])) {
            double total = densities[0] * (weights.length == 0 ? omegas.length : 1);
            return new Spectrum(omegas.length, Math.log(total), weights, List.of(Polarisation.NONE));
        }
        Arrays.setAll(densities, k -> densities[k] * (weights.length == 0 ? 1 : weights[k]));
        double sum = Arrays.stream(densities).sum();
        Arrays.setAll(densities, k -> densities[k] / sum);
        return new Spectrum(omegas.length, Math.log(sum), densities, List.of(Polarisation.NONE));
    }

    boolean isDark() {
        return logTotal == Double.NEGATIVE_INFINITY;
    }

    private double share(int line) {
        return shares.length == 0 ? 1.0 / lines : shares[line];
    }

    private Polarisation state(int line) {
        return states.get(states.size() == 1 ? 0 : line);
    }

    double at(int line) {
        return Math.exp(logTotal) * share(line);
    }

    /** The share of its power that is not in the shape of another spectrum: 1 − (Σ √(share · other))². */
    double distortion(double[] original) {
        if (shares == original) {
            return 0;
        }
        double overlap = 0;
        for (int k = 0; k < lines; k++) {
            overlap += Math.sqrt(share(k) * original[k]);
        }
        return Math.max(0, 1 - overlap * overlap);
    }

    double peak() {
        return Math.exp(logTotal) * Arrays.stream(shares).max().orElse(1.0 / lines);
    }

    Spectrum scaled(double logGain) {
        return new Spectrum(lines, logTotal + logGain, shares, states);
    }

    Spectrum in(Polarisation state) {
        return new Spectrum(lines, logTotal, shares, List.of(state));
    }

    Spectrum after(Gains gains) {
        List<Jones> jones = gains.jones();
        if (gains.relative().length == 0 && jones.isEmpty()) {
            return scaled(gains.logPeak());
        }
        double[] next = new double[lines];
        double kept = 0;
        for (int k = 0; k < lines; k++) {
            next[k] = share(k)
                    * (gains.relative().length == 0 ? 1 : gains.relative()[k])
                    * (jones.isEmpty() ? 1 : state(k).transmission(jones.get(k)));
            kept += next[k];
        }
        for (int k = 0; k < lines; k++) {
            next[k] /= kept;
        }
        return new Spectrum(
                lines,
                logTotal + gains.logPeak() + Math.log(kept),
                kept > 0 ? next : shares,
                jones.isEmpty()
                        ? states
                        : IntStream.range(0, lines)
                                .mapToObj(k -> state(k).after(jones.get(k)))
                                .toList());
    }

    /** The incoherent sum. */
    Spectrum plus(Spectrum other) {
        if (other.isDark() || isDark()) {
            return isDark() ? other : this;
        }
        double sum = Level.logSum(logTotal, other.logTotal);
        double added = Math.exp(other.logTotal - sum);
        double own = Math.exp(logTotal - sum);
        boolean alike = shares == other.shares || shares.length + other.shares.length == 0;
        double[] next = alike ? shares : new double[lines];
        if (!alike) {
            Arrays.setAll(next, k -> own * share(k) + added * other.share(k));
        }
        if (states.equals(other.states)) {
            return new Spectrum(lines, sum, next, states);
        }
        List<Polarisation> mixed = IntStream.range(0, alike && states.size() + other.states.size() == 2 ? 1 : lines)
                .mapToObj(k -> state(k).mixed(
                                other.state(k), alike ? added : next[k] > 0 ? added * other.share(k) / next[k] : 0))
                .toList();
        return new Spectrum(lines, sum, next, mixed);
    }
}
