package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;

/** The right-hand side of du/dz = f(z, u). */
@FunctionalInterface
public interface RightHandSide {
    /** Overwrites the result, which is never the state, leaves the state as it is, and allocates nothing. */
    void evaluate(double z, Field state, Field result);
}
