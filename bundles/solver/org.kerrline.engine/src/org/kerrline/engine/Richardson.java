package org.kerrline.engine;

/** Richardson's rule: a run that differs by d from one with 1/r of its steps errs by d/|rᵖ − 1|, for a method of order p. */
public final class Richardson {
    /** Two runs tell little about each other unless their steps differ by this factor. */
    public static final double LEAST_RATIO = 1.4;

    /** Runs that differ by more than this do not follow the order of the method yet. */
    public static final double ASYMPTOTIC = 0.05;

    private Richardson() {}

    public static double error(double distance, double ratio, double order) {
        return distance == 0 ? 0 : distance / Math.abs(Math.pow(ratio, order) - 1);
    }
}
