package org.kerrline.api.element;

import java.util.OptionalDouble;

/**
 * Steady light that an element sends into the fibers beside it. It lies outside the grid, and is known by its power alone.
 * It reaches every span up to the next amplifier.
 *
 * @param omega its angular frequency from the grid's carrier
 * @param backward whether it travels against the signal, into the spans before the element
 * @param attenuation of its power per length, if that is not the fibers' own loss at its frequency
 */
public record Pump(double omega, double power, boolean backward, OptionalDouble attenuation) {}
