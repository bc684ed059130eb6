package org.kerrline.api.source;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;

/**
 * What a link lends to one of its sources.
 *
 * @noimplement the planner provides it
 */
public interface SourceContext {
    Grid grid();

    Fourier fourier();

    /** A new generator on each call, always of the same numbers: the link's seed and the source's place fix them. */
    RandomGenerator random();

    Warnings warnings();

    /** How often lone pulses recur, if the link says so. */
    OptionalDouble repetitionRate();

    /** The equation of the first fiber that light meets, if there is one. */
    Optional<Equation> firstFiber();
}
