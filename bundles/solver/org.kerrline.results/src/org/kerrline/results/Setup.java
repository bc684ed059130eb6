package org.kerrline.results;

import java.util.OptionalDouble;
import org.kerrline.api.field.Grid;

/**
 * What was run.
 *
 * @param length of the whole link, whether or not the run got that far
 * @param repetitionRate how often the window's content recurs, if that is known
 * @param fourier the id of the Fourier provider
 */
public record Setup(
        String name,
        Grid grid,
        double length,
        OptionalDouble repetitionRate,
        String integrator,
        String fourier,
        long seed) {
    /** Whether the window is one period of the light, as it is of data or steady light, and holds no lone pulse. */
    public boolean fillsWindow() {
        return repetitionRate.isPresent() && Math.abs(repetitionRate.getAsDouble() * grid.window() - 1) < 1e-9;
    }
}
