package org.kerrline.receiver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.format.Detector;
import org.kerrline.signal.Channel;

/**
 * The error rate of direct detection under any loading. Each pattern of neighbouring symbols has its own mean current, which is
 * measured, and its own noise, which is calculated. What else the samples scatter by is taken as Gaussian. It is immutable.
 */
public final class DecisionModel {
    /** The search for a threshold narrows it to 5e-4 of an eye. */
    private static final int GOLDEN_STEPS = 16;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /**
     * @param share of all symbols
     * @param excess the variance that neither the pattern nor the optical noise explains
     */
    private record Pattern(double share, double mean, double beating, double shot, double excess) {}

    private final DecisionSamples samples;
    private final int bits;
    private final boolean balanced;
    private final double power;

    /** By level. */
    private final List<List<Pattern>> patterns = new ArrayList<>();

    /** The power in one mode of noise of unit density, which is half the beat's variance over the current. */
    private final double modePower;

    /** @param power of the signal that arrives */
    DecisionModel(Channel channel, int[] levels, DecisionSamples samples, double power) {
        this.samples = samples;
        this.power = power;
        bits = channel.keying().bitsPerSymbol();
        balanced = channel.modulation().detector() == Detector.DIFFERENTIAL;
        List<int[]> groups = Patterns.of(levels, bits, samples.values());
        IntStream.range(0, 1 << bits)
                .forEach(level -> patterns.add(ofLevel(groups.stream()
                        .filter(members -> levels[members[0]] == level)
                        .toList())));
        modePower = total(Pattern::beating) / (2 * total(pattern -> Math.abs(pattern.mean)));
    }

    /** Noise scatters the means of the patterns too. They are drawn together until that share of their spread is gone. */
    private List<Pattern> ofLevel(List<int[]> groups) {
        double[] values = samples.values();
        int[] all = groups.stream().flatMapToInt(Arrays::stream).toArray();
        double centre = mean(values, all);
        double within = 0;
        double between = 0;
        for (int[] members : groups) {
            double mean = mean(values, members);
            within += Arrays.stream(members)
                    .mapToDouble(n -> Math.pow(values[n] - mean, 2))
                    .sum();
            between += members.length * Math.pow(mean - centre, 2);
        }
        double variance = within / Math.max(1, all.length - groups.size());
        double shrinking = between > 0 ? Math.sqrt(Math.max(0, 1 - variance * (groups.size() - 1) / between)) : 0;
        double excess = Math.max(
                0,
                variance
                        - samples.density()
                                * (Math.max(0, mean(samples.beating(), all))
                                        + samples.density() * samples.selfBeatingInField()));
        return groups.stream()
                .map(members -> new Pattern(
                        (double) members.length / values.length,
                        centre - samples.offset() + shrinking * (mean(values, members) - centre),
                        Math.max(0, mean(samples.beating(), members)),
                        mean(samples.shot(), members),
                        excess))
                .toList();
    }

    private static double mean(double[] values, int[] members) {
        return Arrays.stream(members).mapToDouble(n -> values[n]).average().orElse(Double.NaN);
    }

    private double total(ToDoubleFunction<Pattern> value) {
        return patterns.stream()
                .flatMap(List::stream)
                .mapToDouble(pattern -> pattern.share * value.applyAsDouble(pattern))
                .sum();
    }

    private boolean hasEveryLevel() {
        return patterns.stream().noneMatch(List::isEmpty);
    }

    /** That of the run. */
    Loading actual() {
        return new Loading(samples.density() > 0 ? samples.density() / power : 0, 1, 1);
    }

    /** The height of the narrowest eye with no noise, over the mean power; 0 or less if it is shut. */
    public double opening() {
        return IntStream.range(1, hasEveryLevel() ? patterns.size() : 0)
                .mapToDouble(level -> (means(level).getMin() - means(level - 1).getMax()) / samples.meanPower())
                .min()
                .orElse(Double.NaN);
    }

    private DoubleSummaryStatistics means(int level) {
        return patterns.get(level).stream().mapToDouble(Pattern::mean).summaryStatistics();
    }

    /** With the best thresholds. A Gray code makes one bit wrong when one is crossed. NaN unless the data has every level. */
    double errorRate(Loading loading) {
        if (!hasEveryLevel() || !(samples.meanPower() > 0)) {
            return Double.NaN;
        }
        List<List<CurrentNoise>> noises = patterns.stream()
                .map(level ->
                        level.stream().map(pattern -> noise(pattern, loading)).toList())
                .toList();
        double crossings = 0;
        for (int level = 1; level < patterns.size(); level++) {
            int upper = level;
            DoubleUnaryOperator wrong =
                    threshold -> crossing(upper - 1, noises, (noise, mean) -> noise.above(threshold - mean))
                            + crossing(upper, noises, (noise, mean) -> noise.below(threshold - mean));
            crossings +=
                    least(wrong, means(level - 1).getAverage(), means(level).getAverage());
        }
        return Math.min(0.5, crossings / bits);
    }

    private double crossing(
            int level, List<List<CurrentNoise>> noises, ToDoubleBiFunction<CurrentNoise, Double> chance) {
        double sum = 0;
        for (int k = 0; k < patterns.get(level).size(); k++) {
            Pattern pattern = patterns.get(level).get(k);
            sum += pattern.share * chance.applyAsDouble(noises.get(level).get(k), pattern.mean);
        }
        return sum;
    }

    /** Less light is the same as more electrical noise. */
    private CurrentNoise noise(Pattern pattern, Loading loading) {
        double gaussian = pattern.excess * loading.interference()
                + (pattern.shot + samples.thermal() / loading.power()) / loading.power();
        if (!(loading.noise() > 0 && modePower > 0)) {
            return new CurrentNoise(0, new double[2], new double[2], gaussian);
        }
        double signal = pattern.beating / (2 * modePower);
        double modes = samples.selfBeating() / (modePower * modePower);
        double negative = balanced ? Math.clamp((signal - pattern.mean) / 2, 0, signal) : 0;
        return new CurrentNoise(
                modePower * loading.noise() * power,
                new double[] {signal - negative, negative},
                balanced ? new double[] {modes / 2, modes / 2} : new double[] {modes, 0},
                gaussian);
    }

    /** By golden sections. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double far = from;
        double near = to;
        double best = from + GOLDEN * (to - from);
        double value = function.applyAsDouble(best);
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            double trial = near + GOLDEN * (far - near);
            double tried = function.applyAsDouble(trial);
            if (tried < value) {
                near = best;
                best = trial;
                value = tried;
            } else {
                far = near;
                near = trial;
            }
        }
        return value;
    }
}
