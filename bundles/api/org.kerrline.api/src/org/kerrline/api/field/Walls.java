package org.kerrline.api.field;

/**
 * The values that are prescribed on the Dirichlet and integral axes of a grid. It is immutable.
 *
 * @noimplement the link provides them
 */
@FunctionalInterface
public interface Walls {
    /** A new writer, for use by one thread at a time. */
    Writer writer(Grid grid);

    /** Puts the values into fields. */
    @FunctionalInterface
    interface Writer {
        /**
         * Overwrites the samples on the walls and no others, and allocates nothing. The last sample of an
         * {@link Boundary#INTEGRAL} axis gets the prescribed integral.
         */
        void write(double z, Field field);
    }
}
