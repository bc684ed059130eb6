package org.kerrline.numerics.step;

import java.util.List;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/** Decides when a fixed-point iteration has converged. One that does not is an error, never a result. */
public final class Iteration {
    private static final Parameter TOLERANCE = Parameter.number("iterationTolerance", "Iteration tolerance")
            .byDefault(1e-12)
            .atLeast(1e-15)
            .atMost(1e-3)
            .advanced()
            .help("The iteration ends when a sweep changes the field by less than this, relatively.");

    private static final Parameter LIMIT = Parameter.integer("maxIterations", "Most iterations")
            .byDefault(60)
            .atLeast(1)
            .atMost(1000)
            .advanced()
            .help("The run fails if an iteration has not converged after so many sweeps.");

    /** For an integrator's description. */
    public static final List<Parameter> PARAMETERS = List.of(TOLERANCE, LIMIT);

    private final double tolerance;
    private final long limit;

    private Iteration(double tolerance, long limit) {
        this.tolerance = tolerance;
        this.limit = limit;
    }

    public static Iteration of(Values values) {
        return new Iteration(values.number(TOLERANCE), values.integer(LIMIT));
    }

    /**
     * @param sweep counted from 1
     * @param change the relative change that this sweep made
     * @throws IntegrationException if there is no hope
     */
    public boolean hasConverged(int sweep, double change) {
        if (change <= tolerance) {
            return true;
        }
        if (sweep >= limit || !Double.isFinite(change)) {
            throw new IntegrationException("the iteration does not converge in " + sweep + " sweeps");
        }
        return false;
    }
}
