package org.kerrline.receiver;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sorts the symbols by their level and those of their neighbours, so that what the pattern does to a sample is told from noise.
 * It takes in further neighbours for as long as that predicts better, by generalised cross-validation.
 */
final class Patterns {
    /** A pattern has at most so many bits, and on average so many symbols at least. */
    private static final int MOST_BITS = 9;

    private static final int FEWEST_MEMBERS = 4;

    /** A further neighbour must lower the error by this share. */
    private static final double WORTHWHILE = 0.01;

    private Patterns() {}

    /**
     * The indices of the symbols of each pattern.
     *
     * @param bits in a symbol
     */
    static List<int[]> of(int[] levels, int bits, double[] samples) {
        int before = 0;
        int after = 0;
        double least = error(keys(levels, bits, 0, 0), samples);
        while ((before + after + 2) * bits <= MOST_BITS) {
            double earlier = error(keys(levels, bits, before + 1, after), samples);
            double later = error(keys(levels, bits, before, after + 1), samples);
            if (!(Math.min(earlier, later) < (1 - WORTHWHILE) * least)) {
                break;
            }
            least = Math.min(earlier, later);
            before += earlier == least ? 1 : 0;
            after += earlier == least ? 0 : 1;
        }
        int[] keys = keys(levels, bits, before, after);
        return IntStream.range(0, keys.length)
                .boxed()
                .collect(Collectors.groupingBy(n -> keys[n], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private static int[] keys(int[] levels, int bits, int before, int after) {
        int[] keys = new int[levels.length];
        for (int n = 0; n < keys.length; n++) {
            for (int k = -before; k <= after; k++) {
                keys[n] = keys[n] << bits | levels[Math.floorMod(n + k, levels.length)];
            }
        }
        return keys;
    }

    private static double error(int[] keys, double[] samples) {
        double[] sums = new double[1 << MOST_BITS + 1];
        int[] counts = new int[sums.length];
        for (int n = 0; n < keys.length; n++) {
            sums[keys[n]] += samples[n];
            counts[keys[n]]++;
        }
        double share = (double) Arrays.stream(counts).filter(count -> count > 0).count() / keys.length;
        double squares = IntStream.range(0, keys.length)
                .mapToDouble(n -> Math.pow(samples[n] - sums[keys[n]] / counts[keys[n]], 2))
                .sum();
        return share * FEWEST_MEMBERS > 1 ? Double.POSITIVE_INFINITY : squares / Math.pow(1 - share, 2);
    }
}
