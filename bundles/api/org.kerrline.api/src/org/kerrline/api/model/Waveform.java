package org.kerrline.api.model;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;

/** A field known in closed form along a fiber. It is immutable. */
@FunctionalInterface
public interface Waveform {
    /** A(z, t) in one component. */
    Complex at(int component, double z, double t);

    /** Whether it fills the window by design, so that light at the edges is no fault. */
    default boolean fillsWindow() {
        return false;
    }

    /** The samples at one position, in a new field. */
    default Field sample(Grid grid, int components, double z) {
        return Field.of(components, grid.points(), c -> k -> at(c, z, grid.time(k)));
    }
}
