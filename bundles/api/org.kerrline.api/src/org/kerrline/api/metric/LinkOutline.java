package org.kerrline.api.metric;

import java.util.List;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;

/**
 * What is known of a link before it runs.
 *
 * @noimplement the study provides it
 */
public interface LinkOutline {

    /** Once the link has run, the grid of its output. */
    Grid grid();

    /** Of each channel that carries data, in rising frequency. */
    List<Detector> detectors();

    /** Whether mean powers are in watts. They are not in a normalized link, or for lone pulses with no repetition rate. */
    boolean hasMeanPower();

    /** Whether its receiver has a limit for forward error correction. */
    boolean hasFecLimit();

    /** Whether its only source is an exact solution of its first fiber. */
    boolean hasExactSolution();
}
