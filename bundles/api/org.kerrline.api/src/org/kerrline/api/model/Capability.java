package org.kerrline.api.model;

/**
 * Something that an equation may offer beyond L and N. Integrators ask for capabilities, never for a model's id or
 * class, and new ones can be defined in any bundle.
 */
public interface Capability {}
