package org.kerrline.api.source;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.part.Derived;

/** The light of one source on one grid. It is immutable: many runs may use it at once. */
@FunctionalInterface
public interface Emitter {
    /**
     * A lone pulse, for the dispersion length, the soliton order and the strength of a map.
     *
     * @param t0 the width in its formula, as in sech(t/t₀)
     */
    record PulseSize(double peakPower, double fwhm, double t0) {}

    /** Adds its samples, in √W, to a field of at least its components. They are the same on every call. */
    void addTo(Field field);

    /** How many components it fills. */
    default int components() {
        return 1;
    }

    /** Its angular frequency from the grid's carrier. The budget takes light that shares a centre as one channel. */
    default double centre() {
        return 0;
    }

    /** Whether it fills the window by design, so that light at the edges is no fault. */
    default boolean fillsWindow() {
        return false;
    }

    /** Whether it is steady light of one frequency, which a fiber mixes with others into further lines. */
    default boolean isMonochromatic() {
        return false;
    }

    /** Whether its tails fall off fast in time and in frequency. A chosen grid is then held to cleaner edges. */
    default boolean isSmooth() {
        return false;
    }

    default Optional<PulseSize> pulseSize() {
        return Optional.empty();
    }

    /** The field all along the first fiber, if that is known. As the only source, it lets a run report its own error. */
    default Optional<Waveform> exactSolution() {
        return Optional.empty();
    }

    /** What its form shows beside the typed values. */
    default List<Derived> derived() {
        return List.of();
    }

    /** Samples as they are. Nobody may change them afterwards. They fill the window unless its ends are dark. */
    static Emitter of(Field samples) {
        return new SampledEmitter(samples);
    }

    /** An exact solution of the first fiber's equation, at its input. */
    static Emitter of(Waveform solution, Grid grid, int components) {
        return new ExactEmitter(solution, grid, components);
    }
}
