package org.kerrline.api.model;

import org.kerrline.api.field.Field;

/** Evaluates N(z, A), from spectrum to spectrum. */
@FunctionalInterface
public interface NonlinearTerm {
    /**
     * Overwrites {@code result}, leaves {@code spectrum} as it is, and allocates nothing. The two are never the same
     * field, and both are in the bin order of the grid's {@link org.kerrline.api.field.FourierTransform}.
     */
    void evaluate(double z, Field spectrum, Field result);
}
