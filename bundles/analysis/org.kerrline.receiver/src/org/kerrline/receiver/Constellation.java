package org.kerrline.receiver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Keying;

/** The points of a coherent format, each with its bits as a number. It is immutable. */
public final class Constellation {
    private final Keying keying;
    private final ComplexArray points;

    public Constellation(Keying keying) {
        this.keying = keying;
        int width = keying.bitsPerSymbol();
        boolean[] bits = new boolean[width << width];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = (k / width >> width - 1 - k % width & 1) == 1;
        }
        points = keying.symbols(bits);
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

    private int nearest(Complex point) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.length(); k++) {
            double re = points.re()[k] - point.re();
            double im = points.im()[k] - point.im();
            if (re * re + im * im < least) {
                least = re * re + im * im;
                best = k;
            }
        }
        return best;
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
        double variance = new Field(List.of(points)).squaredNorm() / count / snr;
        double wrongBits = 0;
        for (int first = 0; first < count; first++) {
            for (int second = 0; second < first; second++) {
                if (areNeighbours(first, second)) {
                    wrongBits += 2
                            * Integer.bitCount(first ^ second)
                            * GaussianNoise.errorRate(distance(first, second) / Math.sqrt(2 * variance));
                }
            }
        }
        return Math.min(0.5, wrongBits / count / keying.bitsPerSymbol());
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
