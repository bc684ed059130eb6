package org.kerrline.api.element;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/**
 * What a run lends to an element while light passes it once.
 *
 * @noimplement the run provides it
 */
public interface Passage {
    Grid grid();

    /** A transform of the grid's size. */
    FourierTransform transform();

    /** Random numbers that the link's seed and this place along the link fix. Use no others. */
    RandomGenerator random();

    /** Only the first warning of each code is kept. */
    Warnings warnings();

    /** How often light has passed this element before in this run: 0 in the first round of a map. */
    long round();

    /** How often the window's content recurs, if that is known. */
    OptionalDouble repetitionRate();

    /** The light that is arriving. Ask before you change the field. */
    MeanLight light();
}
