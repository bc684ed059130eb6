package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.sampled;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;

/** Against the gated transform of a chirped Gaussian. */
class SpectrogramTest {
    /** For exp(−(1 + iC)t²/2t₀²) and a gate exp(−t²/2w²), the mean ω at the delay τ is Cτ/(t₀² + w²). */
    @Test
    void theRidgeFollowsTheChirp() {
        Grid grid = Grid.normalized(1024, 40);
        Field field = sampled(grid, t -> Complex.polar(Math.exp(-t * t / 8), -3 * t * t / 8));
        Spectrogram trace = Spectrogram.of(field, grid, catalog(), -4, 4, 2);
        double gateSquared = trace.gate() * trace.gate() / (4 * Math.log(2));
        for (int column : List.of(0, 60, trace.delays().length - 1)) {
            double[] density = Arrays.stream(trace.density())
                    .mapToDouble(row -> row[column])
                    .toArray();
            assertEquals(
                    3 * trace.delays()[column] / (4 + gateSquared),
                    2 * Math.PI * new Curve(trace.frequencies(), density).centroid(),
                    1e-5);
        }
    }
}
