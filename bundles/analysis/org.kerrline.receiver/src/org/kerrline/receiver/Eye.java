package org.kerrline.receiver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.format.Detector;
import org.kerrline.signal.Channel;

/** Measures a photocurrent against the bits that were sent. Between each two neighbouring levels it has an eye. */
final class Eye {
    /** Jitter is not stated if a larger share of the pulses or edges cannot be found in their slots. */
    private static final double MOST_LOST = 0.05;

    private final Channel channel;
    private final boolean differential;
    private final int top;

    /** Of each symbol, from 0 for the lowest to {@link #top}. */
    private final int[] levels;

    private final int samples;
    private final double[] signal;

    /** Where the pulses lie, in samples from the instant of decision. */
    private final int centre;

    private final double[] asReceived;

    /** The sample of that at which the first symbol correlates best. */
    private final int lag;

    /** The mean and the standard deviation of one level at one instant. */
    private record Rail(double mean, double deviation, double[] values) {
        /**
         * The variance of mean + q · deviation over samples of this size: (σ² + q·μ₃/σ + q²(μ₄ − σ⁴)/4σ²)/n, with the
         * central moments μ.
         */
        double varianceOf(double q) {
            if (deviation == 0) {
                return 0;
            }
            double square = deviation * deviation;
            return (square + q * moment(3) / deviation + q * q * (moment(4) - square * square) / (4 * square))
                    / values.length;
        }

        private double moment(int order) {
            return Arrays.stream(values)
                    .map(value -> Math.pow(value - mean, order))
                    .average()
                    .orElse(Double.NaN);
        }
    }

    /** The clock is set to the instant of highest Q, within half a symbol of where the data correlates best. */
    Eye(Channel channel, ComplexArray current, FourierTransform transform) {
        this.channel = channel;
        differential = channel.modulation().detector() == Detector.DIFFERENTIAL;
        top = (1 << channel.keying().bitsPerSymbol()) - 1;
        levels = levels(channel.bits(0), channel.keying().bitsPerSymbol());
        samples = current.length() / levels.length;
        ComplexArray signs = ComplexArray.of(levels.length, n -> new Complex(2.0 * levels[n] / top - 1, 0));
        asReceived = current.re();
        lag = Alignment.peak(Alignment.correlation(current, signs, transform).re());
        int best = lag;
        double highest = worstQ(current.re(), lag);
        for (int trial = lag - samples / 2; trial < lag + samples / 2; trial++) {
            double q = worstQ(current.re(), trial);
            best = q > highest ? trial : best;
            highest = q > highest ? q : highest;
        }
        signal = Alignment.from(best, current.re());
        centre = lag - best;
    }

    /**
     * Of the narrowest eye, between two deviations from its levels. With little noise, Q may be as high on the flank of a pulse as
     * on its top, but only the top would stand more.
     */
    private double opening(double[] current, int trial) {
        List<Rail> rails = rails(current, trial);
        return IntStream.range(0, top)
                .mapToDouble(k -> rails.get(k + 1).mean
                        - rails.get(k).mean
                        - 2 * (rails.get(k + 1).deviation + rails.get(k).deviation))
                .min()
                .orElseThrow();
    }

    private List<Rail> rails(double[] current, int trial) {
        return IntStream.rangeClosed(0, top)
                .mapToObj(level -> rail(current, trial, level))
                .toList();
    }

    /** The sample of the first symbol at which the eye is widest open. */
    int widest() {
        return IntStream.range(lag - samples / 2, lag + samples / 2)
                .mapToObj(trial -> Map.entry(trial, opening(asReceived, trial)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /**
     * The taps, one symbol apart and centred on their middle one, that bring the samples nearest to their levels. They add up to
     * 1, so that the mean stays as it is.
     */
    double[] feedForward(int taps) {
        double mean = IntStream.range(0, levels.length)
                .mapToDouble(n -> at(n, 0))
                .average()
                .orElseThrow();
        double meanLevel = Arrays.stream(levels).average().orElseThrow();
        Field decided = Field.of(1, levels.length, _ -> n -> new Complex(at(n, 0) - mean, 0));
        Complex[] weights = new Equaliser(decided, 1, taps)
                .weights(ComplexArray.of(levels.length, n -> new Complex(levels[n] - meanLevel, 0)));
        double sum = Arrays.stream(weights).mapToDouble(Complex::re).sum();
        return sum > 0
                ? Arrays.stream(weights)
                        .mapToDouble(weight -> weight.re() / sum)
                        .toArray()
                : new double[] {1};
    }

    /** Undoes the Gray code. */
    private static int[] levels(boolean[] bits, int width) {
        int[] levels = new int[bits.length / width];
        for (int k = 0; k < bits.length; k++) {
            int level = levels[k / width];
            levels[k / width] = level << 1 | (level & 1 ^ (bits[k] ? 1 : 0));
        }
        return levels;
    }

    /** @param power of the signal that arrives */
    Detection.Direct measure(Supplier<DecisionSamples> decided, double power) {
        double[] times = channel.keying().pulseWidth().isPresent() ? peaks() : edges();
        double[] found = Arrays.stream(times).filter(Double::isFinite).toArray();
        double jitter = found.length < Math.max(2, (1 - MOST_LOST) * times.length)
                ? Double.NaN
                : rail(found).deviation / samples / channel.modulation().rate();
        int width = channel.keying().bitsPerSymbol();

        ErrorCount counted = new ErrorCount(errors(0) + errors(1), (long) width * levels.length);
        return new Detection.Direct(
                counted,
                worstQ(signal, 0),
                deviationOfQ(),
                new LazyModel(() -> new DecisionModel(channel, levels, decided.get(), power)),
                jitter,
                Field.of(1, levels.length, _ -> n -> new Complex(levels[n], 0)),
                signal,
                samples);
    }

    /** To first order, Q changes by (δμ₁ − Q δσ₁ − δμ₀ − Q δσ₀)/(σ₁ + σ₀). */
    private double deviationOfQ() {
        double[] each = eyes(signal, 0).toArray();
        int worst = IntStream.range(0, top)
                .reduce((a, b) -> each[b] < each[a] ? b : a)
                .orElseThrow();
        Rail lower = rail(signal, 0, worst);
        Rail upper = rail(signal, 0, worst + 1);
        return Math.sqrt(Math.max(0, upper.varianceOf(-each[worst]) + lower.varianceOf(each[worst])))
                / (upper.deviation + lower.deviation);
    }

    private double worstQ(double[] current, int instant) {
        return eyes(current, instant).min().orElseThrow();
    }

    /** The Q of each eye, from the lowest. */
    private DoubleStream eyes(double[] current, int instant) {
        List<Rail> rails = rails(current, instant);
        return IntStream.range(0, top)
                .mapToDouble(k -> (rails.get(k + 1).mean - rails.get(k).mean)
                        / (rails.get(k + 1).deviation + rails.get(k).deviation));
    }

    private Rail rail(double[] current, int instant, int level) {
        return rail(IntStream.range(0, levels.length)
                .filter(n -> levels[n] == level)
                .mapToDouble(n -> current[Math.floorMod(n * samples + instant, current.length)])
                .toArray());
    }

    private static Rail rail(double[] values) {
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Rail(mean, Math.sqrt(squares / Math.max(1, values.length - 1)), values);
    }

    /**
     * Counts the wrong bits in one half of the symbols, with the thresholds that are best for the other. The noise need not be
     * Gaussian, and a threshold fitted to the very bits that it decides would hide errors.
     */
    private long errors(int half) {
        IntPredicate counted = n -> 2 * n / levels.length == half;
        List<Integer> rising = IntStream.range(0, levels.length)
                .filter(counted.negate())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> at(n, 0)))
                .toList();
        double[] thresholds = IntStream.range(0, top)
                .mapToDouble(eye -> threshold(rising, eye))
                .toArray();
        return IntStream.range(0, levels.length)
                .filter(counted)
                .map(n -> {
                    int taken = (int) Arrays.stream(thresholds)
                            .filter(threshold -> at(n, 0) > threshold)
                            .count();
                    return Integer.bitCount(taken ^ taken >> 1 ^ levels[n] ^ levels[n] >> 1);
                })
                .sum();
    }

    /**
     * Midway between the lowest and the highest threshold of fewest errors.
     *
     * @param rising the symbols to train on, by their photocurrent
     * @param eye the level below it
     */
    private double threshold(List<Integer> rising, int eye) {
        if (rising.stream().map(n -> levels[n] > eye).distinct().count() < 2) {
            double highest = IntStream.range(0, levels.length)
                    .mapToDouble(n -> at(n, 0))
                    .max()
                    .orElseThrow();
            return differential ? 0 : highest * (eye + 0.5) / top;
        }
        int excess = 0;
        int fewest = Integer.MAX_VALUE;
        double lowest = 0;
        double highest = 0;
        for (int k = 0; k < rising.size() - 1; k++) {
            excess += levels[rising.get(k)] > eye ? 1 : -1;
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
        return IntStream.range(0, levels.length)
                .filter(n -> levels[n] > 0 || differential)
                .mapToDouble(n -> {
                    double[] slot = new double[samples + 1];
                    Arrays.setAll(slot, k -> (levels[n] > 0 ? 1 : -1) * at(n, centre + k - samples / 2));
                    int peak = Alignment.peak(slot);
                    return peak == 0 || peak == samples
                            ? Double.NaN
                            : peak
                                    + (slot[peak + 1] - slot[peak - 1])
                                            / (2 * (2 * slot[peak] - slot[peak - 1] - slot[peak + 1]));
                })
                .toArray();
    }

    /** The time at which each edge between the lowest and the highest level crosses their middle. */
    private double[] edges() {
        double middle = (rail(signal, 0, top).mean + rail(signal, 0, 0).mean) / 2;
        return IntStream.range(0, levels.length)
                .filter(n -> Math.abs(levels[n] - levels[(n + 1) % levels.length]) == top)
                .mapToDouble(n -> {
                    boolean falls = levels[n] == top;
                    for (int k = centre; k < centre + samples; k++) {
                        double before = at(n, k) - middle;
                        double after = at(n, k + 1) - middle;
                        if (before > 0 == falls && after > 0 != falls) {
                            return k + before / (before - after);
                        }
                    }
                    return Double.NaN;
                })
                .toArray();
    }
}
