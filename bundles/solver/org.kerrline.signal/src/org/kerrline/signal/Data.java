package org.kerrline.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** A source of bits. */
@FunctionalInterface
public interface Data {
    /** The orders of the shift registers, each with the other tap of its polynomial xⁿ + xᵐ + 1. */
    Map<Integer, Integer> PRBS_TAPS = Map.of(7, 6, 9, 5, 11, 9, 15, 14, 23, 18, 31, 28);

    boolean[] bits(int count, RandomGenerator random);

    /** Independent and even bits. */
    Data RANDOM = (count, random) -> {
        boolean[] bits = new boolean[count];
        for (int k = 0; k < count; k++) {
            bits[k] = random.nextBoolean();
        }
        return bits;
    };

    /** Independent words, each as likely as its prior says. The first bit of a word is its highest. */
    static Data shaped(double[] priors) {
        int width = Integer.numberOfTrailingZeros(priors.length);
        double[] cumulative = priors.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return (count, random) -> {
            boolean[] bits = new boolean[count];
            int word = 0;
            for (int k = 0; k < count; k++) {
                word = k % width > 0
                        ? word
                        : Math.min(
                                priors.length - 1, Math.abs(Arrays.binarySearch(cumulative, random.nextDouble()) + 1));
                bits[k] = (word >> width - 1 - k % width & 1) == 1;
            }
            return bits;
        };
    }

    /** The sequence of period 2ⁿ − 1, from a random place in it. */
    static Data prbs(int order) {
        int tap = Objects.requireNonNull(PRBS_TAPS.get(order));
        return (count, random) -> {
            boolean[] bits = new boolean[count];
            long register = random.nextLong(1, 1L << order);
            for (int k = 0; k < count; k++) {
                long next = (register >> (order - 1) ^ register >> (tap - 1)) & 1;
                register = register << 1 | next;
                bits[k] = next == 1;
            }
            return bits;
        };
    }

    /** Zeros and ones that repeat. */
    static Data pattern(String digits) {
        return (count, _) -> {
            boolean[] bits = new boolean[count];
            for (int k = 0; k < count; k++) {
                bits[k] = digits.charAt(k % digits.length()) == '1';
            }
            return bits;
        };
    }
}
