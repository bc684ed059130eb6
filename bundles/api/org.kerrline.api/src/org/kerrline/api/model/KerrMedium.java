package org.kerrline.api.model;

/** The leading nonlinearity is iγ|A|²A, which gives the fiber a nonlinear length and pulses a soliton order. */
public interface KerrMedium extends Capability {
    /** The γ that a slow pulse in the first component sees. */
    double gamma();
}
