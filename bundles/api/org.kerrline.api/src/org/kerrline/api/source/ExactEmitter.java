package org.kerrline.api.source;

import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;

/** An exact solution at z = 0. */
record ExactEmitter(Waveform solution, Grid grid, int components) implements Emitter {
    @Override
    public void addTo(Field field) {
        Emitter.of(solution.sample(grid, components, 0)).addTo(field);
    }

    @Override
    public boolean fillsWindow() {
        return solution.fillsWindow();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public Optional<Waveform> exactSolution() {
        return Optional.of(solution);
    }
}
