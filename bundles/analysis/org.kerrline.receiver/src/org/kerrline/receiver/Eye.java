package org.kerrline.receiver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.signal.Channel;

/** Measures a photocurrent against the bits that were sent. */
final class Eye {
    /** Jitter is not stated if a larger share of the pulses or edges cannot be found in their slots. */
    private static final double MOST_LOST = 0.05;

    private final Channel channel;
    private final boolean[] bits;
    private final int samples;
    private final double[] signal;

    /** Where the pulses lie, in samples from the instant of decision. */
    private final int centre;

    /** The mean and the standard deviation of the marks or the spaces at one instant. */
    private record Rail(double mean, double deviation) {}

    /** The clock is set to the instant of highest Q, within half a symbol of where the data correlates best. */
    Eye(Channel channel, ComplexArray current, FourierTransform transform) {
        this.channel = channel;
        bits = channel.bits(0);
        samples = current.length() / bits.length;
        ComplexArray signs = ComplexArray.of(bits.length, n -> new Complex(bits[n] ? 1 : -1, 0));
        int lag =
                Alignment.peak(Alignment.correlation(current, signs, transform).re());
        int best = lag;
        for (int instant = lag - samples / 2; instant < lag + samples / 2; instant++) {
            best = q(current.re(), instant) > q(current.re(), best) ? instant : best;
        }
        signal = Alignment.from(best, current.re());
        centre = lag - best;
    }

    Detection.Direct measure() {
        double[] times = channel.format().isPulsed() ? peaks() : edges();
        double[] found = Arrays.stream(times).filter(Double::isFinite).toArray();
        double jitter = found.length < Math.max(2, (1 - MOST_LOST) * times.length)
                ? Double.NaN
                : rail(found).deviation / samples / channel.modulation().rate();
        return new Detection.Direct(
                new ErrorCount(errors(0) + errors(1), bits.length), q(signal, 0), jitter, signal, samples);
    }

    private double q(double[] current, int instant) {
        Rail marks = rail(current, instant, true);
        Rail spaces = rail(current, instant, false);
        return (marks.mean - spaces.mean) / (marks.deviation + spaces.deviation);
    }

    private Rail rail(double[] current, int instant, boolean bit) {
        return rail(IntStream.range(0, bits.length)
                .filter(n -> bits[n] == bit)
                .mapToDouble(n -> current[Math.floorMod(n * samples + instant, current.length)])
                .toArray());
    }

    private static Rail rail(double[] values) {
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Rail(mean, Math.sqrt(squares / Math.max(1, values.length - 1)));
    }

    /**
     * Counts in one half of the bits, with the threshold that is best for the other. The noise need not be Gaussian, and a
     * threshold fitted to the very bits that it decides would hide errors.
     */
    private long errors(int half) {
        IntPredicate counted = n -> 2 * n / bits.length == half;
        double threshold = threshold(IntStream.range(0, bits.length).filter(counted.negate()));
        return IntStream.range(0, bits.length)
                .filter(counted)
                .filter(n -> at(n, 0) > threshold != bits[n])
                .count();
    }

    /** Midway between the lowest and the highest threshold of fewest errors. */
    private double threshold(IntStream training) {
        List<Integer> rising = training.boxed()
                .sorted(Comparator.comparingDouble(n -> at(n, 0)))
                .toList();
        if (rising.stream().map(n -> bits[n]).distinct().count() < 2) {
            double top = IntStream.range(0, bits.length)
                    .mapToDouble(n -> at(n, 0))
                    .max()
                    .orElseThrow();
            return channel.format().isDifferential() ? 0 : top / 2;
        }
        int excess = 0;
        int fewest = Integer.MAX_VALUE;
        double lowest = 0;
        double highest = 0;
        for (int k = 0; k < rising.size() - 1; k++) {
            excess += bits[rising.get(k)] ? 1 : -1;
            lowest = excess < fewest ? at(rising.get(k), 0) : lowest;
            fewest = Math.min(fewest, excess);
            highest = excess == fewest ? at(rising.get(k + 1), 0) : highest;
        }
        return (lowest + highest) / 2;
    }

    private double at(int symbol, int offset) {
        return signal[Math.floorMod(symbol * samples + offset, signal.length)];
    }

    /** The time of each pulse in its slot, from a parabola through its three highest samples. */
    private double[] peaks() {
        return IntStream.range(0, bits.length)
                .filter(n -> bits[n] || channel.format().isDifferential())
                .mapToDouble(n -> {
                    double[] slot = new double[samples + 1];
                    Arrays.setAll(slot, k -> (bits[n] ? 1 : -1) * at(n, centre + k - samples / 2));
                    int top = Alignment.peak(slot);
                    return top == 0 || top == samples
                            ? Double.NaN
                            : top
                                    + (slot[top + 1] - slot[top - 1])
                                            / (2 * (2 * slot[top] - slot[top - 1] - slot[top + 1]));
                })
                .toArray();
    }

    /** The time at which each edge crosses the level midway between marks and spaces. */
    private double[] edges() {
        double level = (rail(signal, 0, true).mean + rail(signal, 0, false).mean) / 2;
        return IntStream.range(0, bits.length)
                .filter(n -> bits[n] != bits[(n + 1) % bits.length])
                .mapToDouble(n -> {
                    for (int k = centre; k < centre + samples; k++) {
                        double before = at(n, k) - level;
                        double after = at(n, k + 1) - level;
                        if (before > 0 == bits[n] && after > 0 != bits[n]) {
                            return k + before / (before - after);
                        }
                    }
                    return Double.NaN;
                })
                .toArray();
    }
}
