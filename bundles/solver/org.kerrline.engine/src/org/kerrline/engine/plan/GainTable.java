package org.kerrline.engine.plan;

import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations.OfAmplifier;
import org.kerrline.numerics.curve.Piecewise;

/** A measured gain spectrum: a monotone cubic in decibels, which keeps its last values beyond the rows. */
public final class GainTable {
    private final FiberTable rows;
    private final double carrier;
    private final Piecewise curve;

    /**
     * @param rows natural logarithms of the gain
     * @param centre of the amplifier, from the carrier
     * @throws ParameterException if the rows do not reach the centre
     */
    GainTable(FiberTable rows, double centre, Grid grid, Warnings warnings) {
        this.rows = rows;
        carrier = grid.carrier();
        double[] omegas = rows.omegas();
        double first = omegas[0];
        double last = omegas[omegas.length - 1];
        String covers =
                "The gain table \"" + rows.name() + "\" covers " + wavelength(last) + " to " + wavelength(first);
        if (carrier + centre < first || carrier + centre > last) {
            throw new ParameterException(
                    OfAmplifier.GAIN_TABLE,
                    covers + ", and the gain is set at " + wavelength(carrier + centre)
                            + ". Give the amplifier a wavelength within the table.");
        }
        if (carrier - Math.PI / grid.step() < first || carrier + Math.PI / grid.step() > last) {
            warnings.warn(
                    "table-range", covers + ", and the grid reaches beyond. There the gain keeps its last values.");
        }
        curve = Piecewise.monotone(omegas, rows.values());
    }

    private static String wavelength(double omega) {
        return Measure.WAVELENGTH.format(Constants.angularFrequency(omega), UnitSystem.PHYSICAL);
    }

    /** At an angular frequency from the grid's carrier. */
    double logGain(double omega) {
        return curve.at(carrier + omega);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GainTable that && rows.equals(that.rows) && carrier == that.carrier;
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
