package org.kerrline.engine.plan;

import java.util.Locale;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Declarations.OfTuning;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Pulse;
import org.kerrline.link.model.Source;

/** Turns the sources of a document into emitters. */
record SourcePlanner(Grid grid, Problems problems) {
    /** A wave that moves by less than this share of a bin was meant to be on it. */
    private static final double ON_BIN = 1e-3;

    /** @throws ParameterException if the values do not go together, or do not fit the grid */
    Emitter emitter(Source source, Values values) {
        return source instanceof Pulse ? pulse(values) : wave(values, problems.warningsOn(source));
    }

    private Emitter pulse(Values values) {
        values.requireOneOf(OfSource.FWHM, OfSource.T0);
        values.requireOneOf(OfSource.PEAK_POWER, OfSource.ENERGY);
        Emitter.Shape shape = Emitter.Shape.valueOf(values.text(OfSource.SHAPE).toUpperCase(Locale.ROOT));
        Parameter width = values.has(OfSource.T0) ? OfSource.T0 : OfSource.FWHM;
        double t0 = values.number(width) / (width == OfSource.T0 ? 1 : shape.fwhm());
        if (t0 * shape.fwhm() < grid.step()) {
            throw new ParameterException(
                    width,
                    "The pulse is shorter than the grid's step of " + time(grid.step())
                            + ". Give the grid more points or a narrower window.");
        }
        double delay = values.number(OfSource.DELAY);
        if (!grid.isTimeWindow()
                && (delay < grid.axis(0).from() || delay > grid.axis(0).to())) {
            throw new ParameterException(
                    OfSource.DELAY, "The pulse lies outside the axis t. Change the delay or the axis.");
        }
        if (grid.isTimeWindow() && Math.abs(delay) > grid.window() / 2) {
            throw new ParameterException(
                    OfSource.DELAY,
                    "The pulse lies outside the window, which reaches ±" + time(grid.window() / 2)
                            + ". Shorten the delay or widen the window.");
        }
        double peakPower = values.has(OfSource.ENERGY)
                ? values.number(OfSource.ENERGY) / (shape.area() * t0)
                : values.number(OfSource.PEAK_POWER);
        Emitter.Carrier carrier = carrier(values, detuning(values, grid));
        return new Emitter.Pulse(shape, peakPower, t0, values.number(OfSource.CHIRP), delay, carrier);
    }

    private Emitter wave(Values values, Warnings warnings) {
        double asked = detuning(values, grid);
        double periodic = grid.omega((int) Math.round(asked / grid.omega(1)));
        if (Math.abs(periodic - asked) > ON_BIN * grid.omega(1)) {
            warnings.warn(
                    "off-grid",
                    "A wave " + frequency(asked, grid)
                            + " from the carrier is not periodic in the window, so it is put at "
                            + frequency(periodic, grid) + ". Use a multiple of " + frequency(grid.omega(1), grid)
                            + ", or change the window.");
        }
        return new Emitter.Wave(values.number(OfSource.POWER), carrier(values, periodic));
    }

    private static Emitter.Carrier carrier(Values values, double omega) {
        return new Emitter.Carrier(
                omega,
                values.number(OfSource.PHASE),
                values.number(OfSource.ANGLE),
                (int) values.integer(OfSource.COMPONENT) - 1);
    }

    /** The centre of a source or a filter, as an angular frequency from the grid's carrier. */
    static double centre(Values values, Grid grid) {
        return values.has(OfTuning.WAVELENGTH) && grid.units() == UnitSystem.PHYSICAL
                ? Constants.angularFrequency(values.number(OfTuning.WAVELENGTH)) - grid.carrier()
                : 2 * Math.PI * values.number(OfTuning.FREQUENCY_OFFSET);
    }

    /** The centre, which must lie within the grid. */
    static double detuning(Values values, Grid grid) {
        values.requireNotBoth(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET);
        Parameter given = values.has(OfTuning.WAVELENGTH) ? OfTuning.WAVELENGTH : OfTuning.FREQUENCY_OFFSET;
        double omega = centre(values, grid);
        double reach = Math.PI / grid.step();
        if (Math.abs(omega) >= reach) {
            throw new ParameterException(
                    given,
                    "The centre is " + frequency(omega, grid) + " from the carrier, but the grid reaches only ±"
                            + frequency(reach, grid) + ". Give the grid more points, or move its wavelength.");
        }
        return omega;
    }

    private static String frequency(double omega, Grid grid) {
        return Measure.FREQUENCY.format(omega / (2 * Math.PI), grid.units());
    }

    private String time(double value) {
        return Measure.TIME.format(value, grid.units());
    }
}
