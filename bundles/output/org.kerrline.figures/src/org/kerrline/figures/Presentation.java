package org.kerrline.figures;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.analysis.Analyser;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.results.Setup;

/**
 * The further choices of how a result is drawn.
 *
 * @param divided whether maps divide out the mean power; nothing leaves that to the link
 * @param waterfall whether the evolution is drawn as lines, one above the other
 * @param marked whether phase-matched wavelengths are marked on the map of the spectrum
 * @param resolution of spectra in m, as on an analyser; 0 for none, and nothing leaves that to the link
 */
public record Presentation(Optional<Boolean> divided, boolean waterfall, boolean marked, OptionalDouble resolution) {
    public static final Presentation USUAL = new Presentation(Optional.empty(), false, false, OptionalDouble.empty());

    /** The resolution to which OSNR refers. */
    private static final double REFERENCE = 0.1e-9;

    /** A link is amplified if its energy both falls and rises by this factor. */
    private static final double SWING = 1.5;

    public Presentation withDivided(boolean on) {
        return new Presentation(Optional.of(on), waterfall, marked, resolution);
    }

    public Presentation withWaterfall(boolean on) {
        return new Presentation(divided, on, marked, resolution);
    }

    public Presentation withMarks(boolean on) {
        return new Presentation(divided, waterfall, on, resolution);
    }

    public Presentation withResolution(OptionalDouble width) {
        return new Presentation(divided, waterfall, marked, width);
    }

    /** Unless it was chosen, whether the link is amplified: its loss would then draw stripes across the maps. */
    public boolean divides(PlotData plotData) {
        double highest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        boolean falls = false;
        boolean rises = false;
        for (PlotData.Row row : plotData.rows()) {
            double energy = row.metrics().energy();
            highest = Math.max(highest, energy);
            lowest = Math.min(lowest, energy);
            falls |= energy * SWING < highest;
            rises |= energy > SWING * lowest;
        }
        return divided.orElse(falls && rises);
    }

    /**
     * In m, or 0 for none. Unless it was chosen, light that fills its window gets 0.1 nm, or a fifth of that in a narrow band. Without
     * it the lines of such light would stand far above its noise.
     */
    double resolutionFor(PlotData plotData) {
        Setup setup = plotData.result().setup();
        Grid grid = setup.grid();
        if (grid.units() == UnitSystem.NORMALIZED) {
            return 0;
        }
        double bin = Analyser.inWavelength(1 / grid.window(), 0, grid);
        double usual = bin * grid.points() > 30 * REFERENCE ? REFERENCE : REFERENCE / 5;
        // Evenly spread light has an RMS width of 0.29 windows. A few pulses that recur have far less, and would only
        // be blurred.
        boolean spread = plotData.rows().getFirst().metrics().rmsWidth() > grid.window() / 8;
        return resolution.orElse(setup.fillsWindow() && spread && usual > 2 * bin ? usual : 0);
    }
}
