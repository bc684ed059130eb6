package org.kerrline.numerics.step;

import org.kerrline.api.field.Field;

/** A map that advances a spectrum and remembers nothing. */
@FunctionalInterface
public interface OneStepMethod {
    /** Leaves {@code from} as it is, which is never the same field as {@code to}, and allocates nothing. */
    void step(double z, double h, Field from, Field to);
}
