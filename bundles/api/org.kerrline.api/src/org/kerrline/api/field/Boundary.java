package org.kerrline.api.field;

import java.util.Locale;

/** What holds at the two ends of an axis. It also fixes where the samples lie. */
public enum Boundary {
    /** What leaves at one end comes back at the other. The upper end has no sample, as it is the lower one. */
    PERIODIC,
    /** The field is prescribed at both ends, which have samples: see {@link Walls}. */
    DIRICHLET,
    /** The slope is zero at both ends, which have samples. */
    NEUMANN,
    /** The radius of a round beam. Samples lie at (k + ½) steps, and the field is zero one step past the last. */
    RADIAL,
    /** The field is prescribed at the lower end, and so is its integral over the axis. Both ends have samples. */
    INTEGRAL;

    /** The name in link files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the first and the last sample lie on the ends. */
    public boolean hasEndSamples() {
        return this != PERIODIC && this != RADIAL;
    }
}
