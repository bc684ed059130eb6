package org.kerrline.discrete;

import org.kerrline.api.field.Field;
import org.kerrline.numerics.step.RightHandSide;

/** An equation that is discrete along its axes, and still continuous in z. It serves one thread at a time. */
public interface Semidiscrete extends RightHandSide {
    /** A new state of zeros. */
    Field blank();

    /** Makes the state at z = 0. */
    void load(Field samples, Field state);

    void store(double z, Field state, Field samples);
}
