package org.kerrline.numerics.fiber;

import java.util.Arrays;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;

/** What the tabulated properties of a fiber share. */
final class Tables {

    /** The code of the warning that values are needed where a table has none. */
    static final String RANGE = "table-range";

    private Tables() {}

    /** A table's frequencies from the carrier. If the grid reaches past them, that gets a warning. */
    static double[] offsets(FiberTable table, String held, Grid grid, Warnings warnings) {
        double[] omegas = table.omegas();
        double low = grid.carrier() + grid.omega(-(grid.points() / 2));
        double high = grid.carrier() + grid.omega((grid.points() - 1) / 2);
        double last = omegas[omegas.length - 1];
        if (low < omegas[0] || high > last) {
            boolean misses = grid.carrier() < omegas[0] || grid.carrier() > last;
            String reach = misses
                    ? "which leaves out even the grid's own wavelength, " + wavelength(grid.carrier())
                    : "and the grid reaches from " + wavelength(high) + " to "
                            + (low > 0 ? wavelength(low) : "zero frequency");
            warnings.warn(
                    RANGE,
                    "\"" + table.name() + "\" covers " + wavelength(last) + " to " + wavelength(omegas[0]) + ", "
                            + reach + ". Beyond the table, " + held
                            + " keeps its last value. Do not trust light there, or extend the table.");
        }
        return Arrays.stream(omegas).map(omega -> omega - grid.carrier()).toArray();
    }

    private static String wavelength(double omega) {
        // λ = 2πc/ω is its own inverse.
        return Measure.WAVELENGTH.format(Constants.angularFrequency(omega), UnitSystem.PHYSICAL, 5);
    }
}
