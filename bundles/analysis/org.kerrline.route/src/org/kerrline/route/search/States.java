package org.kerrline.route.search;

import java.util.Arrays;
import java.util.List;

/**
 * The states at one site, each once. They are kept as whole numbers of small quanta, so that the same modules in any order give
 * the very same state.
 */
final class States {
    /** In ps/nm and in ps/nm². */
    private static final double QUANTUM = 1e-4;

    private static final double SLOPE_QUANTUM = 1e-6;

    /** A total may lie so many quanta outside its bounds, for their round-off. */
    private static final long SLACK = 10;

    private final long[] low;
    private final long[] high;
    private final long[] slope;

    /** An open-addressed index of the states, each plus 1. */
    private final int[] index;

    private int size;

    /** @param indexed whether states are to be {@link #add}ed */
    States(int capacity, boolean indexed) {
        low = new long[capacity];
        high = new long[capacity];
        slope = new long[capacity];
        index = new int[indexed ? 4 * Integer.highestOneBit(capacity) : 0];
    }

    /** Each module as a state. */
    static States of(List<DispersionProblem.Compensation> modules) {
        States states = new States(modules.size(), false);
        modules.forEach(module -> states.append(
                Math.round(module.low() / QUANTUM),
                Math.round(module.high() / QUANTUM),
                Math.round(module.slope() / SLOPE_QUANTUM)));
        return states;
    }

    private int append(long from, long to, long total) {
        low[size] = from;
        high[size] = to;
        slope[size] = total;
        return size++;
    }

    void clear() {
        size = 0;
        Arrays.fill(index, 0);
    }

    /** The number of the sum of a state and a module, which is new if it is {@link #size} less 1. */
    int add(States before, int state, States modules, int module) {
        long from = before.low[state] + modules.low[module];
        long to = before.high[state] + modules.high[module];
        long total = before.slope[state] + modules.slope[module];
        long hash = (from * 0x9E3779B97F4A7C15L + total) * 0xC2B2AE3D27D4EB4FL + (to - from) * 0x165667B19E3779F9L;
        int slot = (int) (hash >>> 40) & index.length - 1;
        for (int known = index[slot] - 1; known >= 0; known = index[slot] - 1) {
            if (low[known] == from && high[known] == to && slope[known] == total) {
                return known;
            }
            slot = slot + 1 & index.length - 1;
        }
        index[slot] = size + 1;
        return append(from, to, total);
    }

    /** Cuts the range of a state to what is allowed, and tells whether any is left. Nothing can be added after that. */
    boolean cut(int state, AllowedDispersion allowed) {
        low[state] = Math.max(low[state], (long) Math.ceil(allowed.lowest(slope(state)) / QUANTUM - SLACK));
        high[state] = Math.min(high[state], (long) Math.floor(allowed.highest(slope(state)) / QUANTUM + SLACK));
        return low[state] <= high[state];
    }

    /** Whether an outer channel rules out the sum of a state and a module. */
    boolean isExcluded(int state, States modules, int module, AllowedDispersion allowed) {
        double from = (low[state] + modules.low[module] - SLACK) * QUANTUM;
        double to = (high[state] + modules.high[module] + SLACK) * QUANTUM;
        double total = (slope[state] + modules.slope[module]) * SLOPE_QUANTUM;
        return allowed.excludes(false, from, to, total) || allowed.excludes(true, from, to, total);
    }

    /** A copy of some. */
    States only(int[] kept) {
        States some = new States(kept.length, false);
        for (int state : kept) {
            some.append(low[state], high[state], slope[state]);
        }
        return some;
    }

    int size() {
        return size;
    }

    double low(int state) {
        return low[state] * QUANTUM;
    }

    double high(int state) {
        return high[state] * QUANTUM;
    }

    double slope(int state) {
        return slope[state] * SLOPE_QUANTUM;
    }

    double cost(StateCost cost, int site, int state) {
        return cost.of(site, low(state), high(state), slope(state));
    }
}
