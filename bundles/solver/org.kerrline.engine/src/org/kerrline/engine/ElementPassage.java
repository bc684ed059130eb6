package org.kerrline.engine;

import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Passage;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/** What a run lends to an element from a plug-in. */
record ElementPassage(Grid grid, FourierTransform transform, RandomGenerator random, Warnings warnings)
        implements Passage {}
