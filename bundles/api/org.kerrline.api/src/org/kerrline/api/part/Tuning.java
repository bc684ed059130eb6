package org.kerrline.api.part;

import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** The two ways to give the centre of a source, a filter or an amplifier. */
public final class Tuning {
    public static final Parameter WAVELENGTH =
            Parameter.wavelength("wavelength", "Wavelength").help("The centre, if not the grid's wavelength.");
    public static final Parameter FREQUENCY_OFFSET = Parameter.quantity("frequencyOffset", "Frequency offset", "GHz")
            .byDefault(0)
            .advanced()
            .excludes(WAVELENGTH)
            .help("The centre, from the grid's carrier; positive is bluer.");

    private Tuning() {}

    /** As an angular frequency from the grid's carrier. */
    public static double centre(Values values, Grid grid) {
        return values.has(WAVELENGTH) && grid.units() == UnitSystem.PHYSICAL
                ? Constants.angularFrequency(values.number(WAVELENGTH)) - grid.carrier()
                : 2 * Math.PI * values.number(FREQUENCY_OFFSET);
    }

    /** @throws ParameterException if the centre lies beyond the grid's band */
    public static double centreWithin(Values values, Grid grid) {
        double omega = centre(values, grid);
        double reach = Math.PI / grid.step();
        if (Math.abs(omega) >= reach) {
            throw new ParameterException(
                    values.has(WAVELENGTH) ? WAVELENGTH : FREQUENCY_OFFSET,
                    "The centre is " + Measure.FREQUENCY.format(omega / (2 * Math.PI), grid.units())
                            + " from the carrier, but the grid reaches only ±"
                            + Measure.FREQUENCY.format(reach / (2 * Math.PI), grid.units())
                            + ". Give the grid more points, or move its wavelength.");
        }
        return omega;
    }
}
