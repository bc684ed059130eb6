package org.kerrline.results;

/**
 * What a run cost.
 *
 * @param seconds the wall time of all propagation, set-up and warm-up included
 */
public record Effort(long steps, long rejectedSteps, double seconds) {}
