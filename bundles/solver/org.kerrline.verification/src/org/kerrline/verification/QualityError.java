package org.kerrline.verification;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.engine.light.Level;
import org.kerrline.receiver.Detection;

/**
 * Bounds the error of one channel's Q or SNR, from what its receiver made of two solutions with the same noise.
 *
 * <p>Two wrong figures may agree by chance, but the samples behind them do not. Let the finer solution's samples err by ε of
 * their own scatter. That adds ε² to the variance, and over n samples a cross term with the deviation 2ε/√n. The bound has two
 * such deviations, and is never less than the difference of the figures themselves.
 */
final class QualityError {
    /** A Q or an SNR beyond this range, in dB, counts as its end. Above it there is no noise to compare with, and below it no eye. */
    private static final double HIGHEST = 40;

    private static final double LOWEST = 0;
    private static final double DEVIATIONS = 2;

    private QualityError() {}

    /**
     * In dB; NaN if the channel has no such figure.
     *
     * @param samples n
     * @param gain the coarser solution's squared error over the finer one's, at least 2
     */
    static double of(Detection coarse, Detection fine, double gain, double samples) {
        double share = Math.sqrt(squaredDistance(coarse, fine) / (gain - 1));

        double bound = Level.DECIBELS * Math.log1p(share * share + DEVIATIONS * 2 * share / Math.sqrt(samples));
        return Math.max(Math.abs(figure(coarse) - figure(fine)), bound);
    }

    private static double figure(Detection detection) {
        return Math.clamp(
                switch (detection) {
                    case Detection.Direct direct -> 20 * Math.log10(Math.max(0, direct.q()));
                    case Detection.Coherent coherent -> coherent.snr();
                },
                LOWEST,
                HIGHEST);
    }

    /** Between the samples that come to the decision, over the variance that noise and distortion give them. */
    private static double squaredDistance(Detection coarse, Detection fine) {
        double floor = Math.pow(10, -HIGHEST / 10);
        if (coarse instanceof Detection.Direct first && fine instanceof Detection.Direct second) {
            int reach = second.samplesPerSymbol() / 2;
            // The two clocks may have settled on different instants.
            double least = IntStream.rangeClosed(-reach, reach)
                    .mapToDouble(lag -> squaredDistance(first, second, lag))
                    .min()
                    .orElseThrow();
            return least / Math.max(scatter(second), floor * second.symbols().squaredNorm());
        }
        return Math.pow(coarse.symbols().relativeDistance(fine.symbols()), 2)
                / Math.max(floor, Math.pow(((Detection.Coherent) fine).evm(), 2));
    }

    private static double squaredDistance(Detection.Direct first, Detection.Direct second, int lag) {
        double sum = 0;
        for (int k = 0; k < second.signal().length; k += second.samplesPerSymbol()) {
            sum += Math.pow(first.signal()[Math.floorMod(k + lag, first.signal().length)] - second.signal()[k], 2);
        }
        return sum;
    }

    /** The sum of the squares by which the samples differ from the mean of their level. */
    private static double scatter(Detection.Direct detection) {
        double[] levels = detection.sent().component(0).re();
        double[] samples = detection.symbols().component(0).re();
        Map<Double, Double> means = IntStream.range(0, levels.length)
                .boxed()
                .collect(Collectors.groupingBy(n -> levels[n], Collectors.averagingDouble(n -> samples[n])));
        return IntStream.range(0, levels.length)
                .mapToDouble(n -> Math.pow(samples[n] - means.getOrDefault(levels[n], 0.0), 2))
                .sum();
    }
}
