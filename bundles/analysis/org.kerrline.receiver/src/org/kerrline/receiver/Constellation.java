package org.kerrline.receiver;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Keying;

/** The points of a coherent format, each with its bits as a number. It is immutable. */
public final class Constellation {
    private final Keying keying;
    private final ComplexArray points;
    private final double[] priors;

    public Constellation(Keying keying) {
        this.keying = keying;
        int width = keying.bitsPerSymbol();
        boolean[] bits = new boolean[width << width];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = (k / width >> width - 1 - k % width & 1) == 1;
        }
        points = keying.symbols(bits);
        priors = keying.priors()
                .orElseGet(() -> DoubleStream.generate(() -> 1.0 / (1 << width))
                        .limit(1 << width)
                        .toArray());
    }

    int size() {
        return priors.length;
    }

    Complex point(int word) {
        return points.get(word);
    }

    double prior(int word) {
        return priors[word];
    }

    private double mean(IntToDoubleFunction ofWord) {
        return IntStream.range(0, size())
                .filter(word -> priors[word] > 0)
                .mapToDouble(word -> priors[word] * ofWord.applyAsDouble(word))
                .sum();
    }

    double energy() {
        return mean(points::power);
    }

    /** In bits. */
    double entropy() {
        return mean(word -> -Math.log(priors[word])) / Math.log(2);
    }

    /** ⟨|x|⁴⟩/⟨|x|²⟩² − 2: −1 for QPSK, and 0 for Gaussian symbols. */
    public double excessKurtosis() {
        return mean(word -> Math.pow(points.power(word), 2)) / Math.pow(energy(), 2) - 2;
    }

    /** The SNR, as a ratio, at which Gaussian noise reaches a limit. */
    public double requiredSnr(FecLimit limit) {
        DoubleUnaryOperator excess = Double.isNaN(limit.ngmi())
                ? logSnr -> Math.log(Math.max(Double.MIN_NORMAL, errorRate(Math.exp(logSnr))) / limit.errorRate())
                : logSnr -> limit.ngmi()
                        - Information.inGaussianNoise(this, Math.exp(logSnr)).normalised();
        return Math.exp(Headroom.crossing(excess, -5, 11));
    }

    int bitsPerSymbol() {
        return keying.bitsPerSymbol();
    }

    /** How far along an axis its decision regions reach: the outermost point, and half the least distance beyond it. */
    public double reach() {
        double outermost = DoubleStream.concat(Arrays.stream(points.re()), Arrays.stream(points.im()))
                .map(Math::abs)
                .max()
                .orElseThrow();
        double least = IntStream.range(1, points.length())
                .mapToDouble(k -> distance(0, k))
                .min()
                .orElseThrow();
        return outermost + least / 2;
    }

    /** How many bits are wrong when a point is taken for its nearest symbol. */
    int bitErrors(Complex received, Complex sent) {
        return Integer.bitCount(nearest(received) ^ nearest(sent));
    }

    int nearest(Complex point) {
        int best = 0;
        for (int k = 1; k < points.length(); k++) {
            best = squaredDistance(k, point) < squaredDistance(best, point) ? k : best;
        }
        return best;
    }

    double squaredDistance(int word, Complex point) {
        double re = points.re()[word] - point.re();
        double im = points.im()[word] - point.im();
        return re * re + im * im;
    }

    private double distance(int first, int second) {
        return points.get(first).minus(points.get(second)).abs();
    }

    /**
     * In Gaussian noise, by the format's own formula if it has one.
     *
     * @param snr the ratio of the mean symbol energy to the variance of the complex noise
     */
    public double errorRate(double snr) {
        return keying.errorRate(snr, GaussianNoise::errorRate).orElseGet(() -> neighbourBound(snr));
    }

    /** The union bound over neighbours: Σ (wrong bits) · Q(d/√(2σ²)), averaged over the points and their bits. */
    private double neighbourBound(double snr) {
        int count = points.length();
        double variance = energy() / snr;
        double wrongBits = 0;
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < first; second++) {
                if (areNeighbours(first, second)) {
                    wrongBits += (priors[first] + priors[second])
                            * Integer.bitCount(first ^ second)
                            * GaussianNoise.errorRate(distance(first, second) / Math.sqrt(2 * variance));
                }
            }
        }
        return Math.min(0.5, wrongBits / keying.bitsPerSymbol());
    }

    /** No other point lies in or on the circle that has these two as its diameter. */
    private boolean areNeighbours(int first, int second) {
        Complex middle = points.get(first).plus(points.get(second)).times(0.5);
        double radius = (1 + 1e-9) * distance(first, second) / 2;
        return IntStream.range(0, points.length())
                .noneMatch(k ->
                        k != first && k != second && points.get(k).minus(middle).abs() < radius);
    }
}
