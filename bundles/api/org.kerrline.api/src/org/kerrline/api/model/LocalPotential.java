package org.kerrline.api.model;

/**
 * N = iVA, where the real V depends only on the powers of the components at the same instant. The nonlinear flow is
 * then an exact turn of the phase, and implicit methods can conserve the Hamiltonian.
 */
public interface LocalPotential extends Capability {
    /**
     * Writes the mean of V along the straight line between two sets of powers, which for a cubic term is V at their
     * mean. Callers that want V itself pass the same powers twice. Arrays are indexed by component, then by sample; they
     * may be of any length, nothing is allocated, and several threads may call at once. On a grid with axes V may depend on the place too, if the equation
     * also offers a {@link SampledTerm}; the arrays then hold the samples of the grid.
     */
    void potential(double[][] from, double[][] to, double[][] result);

    /** Whether all components see the same V. Only the first row of a result is then written. */
    default boolean isCommon() {
        return false;
    }
}
