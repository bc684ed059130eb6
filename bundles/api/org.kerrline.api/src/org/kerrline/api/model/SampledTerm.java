package org.kerrline.api.model;

import java.util.List;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;

/**
 * N can be formed from samples of the field and of its first derivatives. Methods that make their own derivatives, such
 * as finite differences, need this or a {@link LocalPotential}.
 */
public interface SampledTerm extends Capability {
    /**
     * A new evaluator with buffers of its own, for use by one thread at a time.
     *
     * @param places the coordinates of the samples, by axis and then by sample
     */
    Evaluator evaluator(double[][] places, Fourier fourier);

    /** Whether N reads the derivative along an axis. */
    default boolean usesSlope(int axis) {
        return false;
    }

    /** Whether N at a place depends on that place alone. If not, the places must be those of the grid. */
    default boolean isPointwise() {
        return true;
    }

    /** Evaluates N(z, A), from samples to samples. */
    @FunctionalInterface
    interface Evaluator {
        /**
         * Overwrites {@code result}, changes nothing else, and allocates nothing.
         *
         * @param powers stands for |A|², by component; a method may pass a mean over its step, or an interpolant
         * @param slopes by axis; only those that {@link SampledTerm#usesSlope} asks for are filled
         */
        void evaluate(double z, Field field, double[][] powers, List<Field> slopes, Field result);
    }
}
