package org.kerrline.numerics.step;

import org.kerrline.api.integrator.IntegrationException;

/** Chooses step sizes from an error estimate: h ← h · 0.9 (tolerance / error)^(1/power), within limits. */
final class StepController {
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 2;
    private static final double MOST_SHRINKAGE = 0.2;

    /** A step may exceed the tolerance by this factor before it is rejected. */
    private static final double REJECTION = 2;

    /** Below this share of the span, a step hardly changes the position in double precision. */
    private static final double SMALLEST_SHARE = 1e-14;

    private final double power;
    private final double band;
    private double proposal;
    private double smallest;
    private long rejected;

    /**
     * @param power the estimate scales as h to this power
     * @param band the step is kept while it would change by less than this share, so that its exponentials serve again
     */
    StepController(double power, double band) {
        this.band = band;
        this.power = power;
    }

    /** Begins a span. */
    void restart(double firstStep, double spanLength) {
        smallest = SMALLEST_SHARE * spanLength;
        proposal = firstStep > smallest ? firstStep : smallest;
        rejected = 0;
    }

    /** The next step to try. It ends the span exactly, and shares out the last stretch so that no sliver is left. */
    double propose(double remaining) {
        return proposal >= remaining ? remaining : Math.min(proposal, remaining / 2);
    }

    /**
     * Judges a try, and adjusts the next proposal.
     *
     * @param excess the estimated error over the tolerance; NaN if the try overflowed
     * @throws IntegrationException if even the smallest step fails
     */
    boolean accepts(double h, double excess) {
        boolean finite = Double.isFinite(excess);
        double factor = finite ? SAFETY * Math.pow(excess, -1 / power) : 0;
        proposal = excess <= REJECTION && Math.abs(factor - 1) < band
                ? h
                : h * Math.clamp(factor, MOST_SHRINKAGE, MOST_GROWTH);
        if (excess <= REJECTION) {
            return true;
        }
        rejected++;
        if (proposal < smallest) {
            throw new IntegrationException(finite ? "the step size collapsed" : "the field is no longer finite");
        }
        return false;
    }

    long rejected() {
        return rejected;
    }
}
