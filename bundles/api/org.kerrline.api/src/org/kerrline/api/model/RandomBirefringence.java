package org.kerrline.api.model;

/**
 * Polarisation-mode dispersion: the field also obeys dA = −√ν Σ σⱼ ∂ₜA ∘ dWⱼ, with the Pauli matrices σⱼ and three
 * Brownian motions of z. The equation has two components, and neither L nor N may single out a polarisation. Each span
 * draws its own {@link Waveplates}.
 */
public interface RandomBirefringence extends Capability {
    /** ν, in time² per length; 0 when the effect is off. */
    double noiseStrength();

    /** How many plates stand for the Brownian motions in one span. */
    int platesPerSpan();
}
