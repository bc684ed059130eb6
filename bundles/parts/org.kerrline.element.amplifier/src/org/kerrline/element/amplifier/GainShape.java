package org.kerrline.element.amplifier;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Tuning;
import org.kerrline.numerics.Interpolation;

/**
 * An amplifier's gain against that at its centre, as a natural logarithm, in angular frequencies from the carrier.
 *
 * @param tilt the slope of that logarithm
 * @param bandwidth the FWHM of a Gaussian; infinite for none
 * @param measured a table's share of it
 * @param band the full width of what it amplifies; infinite if that is everything
 */
record GainShape(double centre, double tilt, double bandwidth, Optional<DoubleUnaryOperator> measured, double band) {
    private static final Parameter TABLE = Parameter.table(
                    "gainTable", "Gain table", FiberTable.Property.AMPLIFIER_GAIN)
            .advanced()
            .help(
                    "A file of gain against wavelength or frequency. Only its shape counts: the gain at the centre stays as it"
                            + " is set.");
    private static final Parameter TILT = Parameter.quantity("tilt", "Gain tilt", "dB/THz")
            .byDefault(0)
            .advanced()
            .help("The slope of the gain about the centre; positive favours the blue.");
    private static final Parameter BANDWIDTH = Parameter.bandwidth("bandwidth", "Gain bandwidth", "THz")
            .above(0)
            .advanced()
            .help("The full width, 3 dB down, of a Gaussian gain spectrum.");

    private static final Parameter BAND = Parameter.bandwidth("band", "Band", "THz")
            .above(0)
            .advanced()
            .help(
                    "The full width that it amplifies, about its centre. Other light passes it by, for the amplifier of another band.");
    static final List<Parameter> PARAMETERS =
            List.of(TABLE, TILT, BANDWIDTH, BAND, Tuning.WAVELENGTH.advanced(), Tuning.FREQUENCY_OFFSET);

    /** It may not reach this anywhere on the grid: 100 dB over its centre. */
    private static final double STEEPEST = 23;

    static GainShape of(Values values, Grid grid, Warnings warnings) {
        double centre = Tuning.centre(values, grid);
        GainShape spectrum = new GainShape(
                centre,
                values.number(TILT) / (2 * Math.PI),
                2 * Math.PI * values.numberOr(BANDWIDTH, Double.POSITIVE_INFINITY),
                values.has(TABLE) ? Optional.of(curve(values.table(TABLE), centre, grid, warnings)) : Optional.empty(),
                2 * Math.PI * values.numberOr(BAND, Double.POSITIVE_INFINITY));
        if (Math.max(spectrum.logGain(Math.PI / grid.step()), spectrum.logGain(-Math.PI / grid.step())) > STEEPEST) {
            throw new ParameterException(
                    TILT, "The tilt adds over 100 dB at the edge of the grid. Lower it, or give a bandwidth.");
        }
        return spectrum;
    }

    /** A monotone cubic in decibels, which keeps its last values beyond the rows. */
    private static DoubleUnaryOperator curve(FiberTable rows, double centre, Grid grid, Warnings warnings) {
        double carrier = grid.carrier();
        double[] omegas = rows.omegas();
        double first = omegas[0];
        double last = omegas[omegas.length - 1];
        String covers =
                "The gain table \"" + rows.name() + "\" covers " + wavelength(last) + " to " + wavelength(first);
        if (carrier + centre < first || carrier + centre > last) {
            throw new ParameterException(
                    TABLE,
                    covers + ", and the gain is set at " + wavelength(carrier + centre)
                            + ". Give the amplifier a wavelength within the table.");
        }
        if (carrier - Math.PI / grid.step() < first || carrier + Math.PI / grid.step() > last) {
            warnings.warn(
                    "table-range", covers + ", and the grid reaches beyond. There the gain keeps its last values.");
        }
        DoubleUnaryOperator curve = Interpolation.monotone(omegas, rows.values());
        double atCentre = curve.applyAsDouble(carrier + centre);
        return omega -> curve.applyAsDouble(carrier + omega) - atCentre;
    }

    private static String wavelength(double omega) {
        return Measure.WAVELENGTH.format(Constants.angularFrequency(omega), UnitSystem.PHYSICAL);
    }

    double logGain(double omega) {
        double offset = 2 * (omega - centre) / bandwidth;
        double table = measured.isPresent() ? measured.get().applyAsDouble(omega) : 0;
        return table + tilt * (omega - centre) - Math.log(2) * offset * offset;
    }

    boolean isFlat() {
        return tilt == 0 && Double.isInfinite(bandwidth) && measured.isEmpty() && Double.isInfinite(band);
    }

    boolean holds(double omega) {
        return Math.abs(omega - centre) <= band / 2;
    }

    /** A response with no gain outside the band. */
    Response within(Response whole) {
        return Double.isInfinite(band) ? whole : omega -> holds(omega) ? whole.gain(omega) : 0;
    }

    /** Of the photons by which its noise is reckoned: the centre of its band, or else the grid's. */
    double photonWavelength(Grid grid) {
        return Double.isInfinite(band) ? grid.wavelength() : Constants.angularFrequency(grid.carrier() + centre);
    }
}
