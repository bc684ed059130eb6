package org.kerrline.api.model;

import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;

/**
 * dA/dz = L A + N(z, A), with L diagonal in frequency and z counted from the start of the span. An equation is
 * immutable. It offers more by implementing {@link Capability} interfaces.
 */
public interface Equation {
    /** How many components the field has. */
    default int components() {
        return 1;
    }

    /** The symbol of L at the angular frequency ω from the carrier: iβ(ω) − α(ω)/2 for a fiber. */
    Complex linear(int component, double omega);

    /**
     * The symbol of L for the wave exp(−iΣκx), with a wavenumber for each axis of the grid. An equation on several axes
     * overrides this, and lets the other form stand for a wave along the last axis.
     */
    default Complex linear(int component, double[] wavenumbers) {
        return linear(component, wavenumbers[0]);
    }

    /** A new evaluator of N with buffers of its own, for use by one thread at a time. */
    NonlinearTerm nonlinearTerm(Fourier fourier);

    /** Override this where a capability holds for some values of the parameters only. */
    default <C extends Capability> Optional<C> capability(Class<C> type) {
        return type.isInstance(this) ? Optional.of(type.cast(this)) : Optional.empty();
    }
}
