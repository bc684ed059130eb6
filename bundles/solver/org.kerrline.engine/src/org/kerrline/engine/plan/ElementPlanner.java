package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.Optional;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfAmplifier;
import org.kerrline.link.Declarations.OfCompensator;
import org.kerrline.link.Declarations.OfFilter;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Declarations.OfTuning;

/** Turns the values of the built-in elements into stages. Each method throws if they do not go together. */
record ElementPlanner(Grid grid) {
    /** A gain spectrum may not reach this natural logarithm anywhere on the grid: 100 dB over its centre. */
    private static final double STEEPEST = 23;

    /** @param linkFile what the name of a gain table is relative to */
    Stage amplifier(String label, Values values, Path linkFile, Warnings warnings) {
        boolean noisy = values.has(OfAmplifier.NOISE_FIGURE);
        double vacuum = noisy ? photon() / 2 : 0;
        double noise = noisy ? vacuum * Math.exp(values.number(OfAmplifier.NOISE_FIGURE)) : 0;
        values.requireNotBoth(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET);
        double centre = SourcePlanner.centre(values, grid);
        Optional<GainTable> table = values.has(OfAmplifier.GAIN_TABLE)
                ? Optional.of(new GainTable(TableFiles.gain(values, linkFile, grid, warnings), centre, grid, warnings))
                : Optional.empty();
        GainShape shape = new GainShape(
                centre,
                values.number(OfAmplifier.TILT) / (2 * Math.PI),
                2 * Math.PI * values.numberOr(OfAmplifier.BANDWIDTH, Double.POSITIVE_INFINITY),
                table);
        if (Math.max(shape.logGain(Math.PI / grid.step()), shape.logGain(-Math.PI / grid.step())) > STEEPEST) {
            throw new ParameterException(
                    OfAmplifier.TILT,
                    "The tilt adds over 100 dB at the edge of the grid. Lower it, or give a bandwidth.");
        }
        return new Stage.Amplifier(label, control(values), shape, noise, vacuum);
    }

    /** The range of a power in dBm does not keep it positive in a normalized link. */
    static void requirePositive(Values values, Parameter power) {
        if (!(values.numberOr(power, 1) > 0)) {
            throw new ParameterException(power, power + " is out of range. It must be above 0.");
        }
    }

    private static GainControl control(Values values) {
        requirePositive(values, OfAmplifier.OUTPUT_POWER);
        requirePositive(values, OfAmplifier.SATURATION_POWER);
        double saturation = values.numberOr(OfAmplifier.SATURATION_POWER, Double.POSITIVE_INFINITY);
        values.requireNotBoth(OfAmplifier.GAIN, OfAmplifier.OUTPUT_POWER);
        values.requireNotBoth(OfAmplifier.OUTPUT_POWER, OfAmplifier.SATURATION_POWER);
        if (values.flag(OfAmplifier.RESTORE_LOSS)) {
            values.requireNotBoth(OfAmplifier.GAIN, OfAmplifier.RESTORE_LOSS);
            values.requireNotBoth(OfAmplifier.OUTPUT_POWER, OfAmplifier.RESTORE_LOSS);
            return new GainControl.Restoring(saturation);
        }
        if (values.has(OfAmplifier.OUTPUT_POWER)) {
            return new GainControl.Levelling(values.number(OfAmplifier.OUTPUT_POWER));
        }
        if (!values.has(OfAmplifier.GAIN)) {
            throw new ParameterException(
                    OfAmplifier.GAIN, "gain is missing. Give it in dB, or give outputPower, or restoreLoss=\"true\".");
        }
        return GainControl.of(values.number(OfAmplifier.GAIN), saturation);
    }

    Stage filter(String label, Values values) {
        boolean rectangular = values.text(OfFilter.SHAPE).equals("rectangular");
        return new Stage.Filter(
                label,
                SourcePlanner.detuning(values, grid),
                2 * Math.PI * values.number(OfFilter.BANDWIDTH),
                rectangular ? Double.POSITIVE_INFINITY : values.number(OfFilter.ORDER),
                values.number(OfFilter.LOSS));
    }

    /** As for a fiber, GDD = −Dλ²/2πc and TOD = (λ²/2πc)²(S + 2D/λ). */
    Stage compensator(String label, Values values) {
        double loss = values.number(OfFilter.LOSS);
        if (grid.units() == UnitSystem.NORMALIZED && !values.has(OfCompensator.GDD)) {
            throw new ParameterException(OfCompensator.GDD, "gdd is missing. Give it a value.");
        }
        if (grid.units() == UnitSystem.NORMALIZED) {
            return new Stage.Compensator(label, values.number(OfCompensator.GDD), 0, loss);
        }
        values.requireOneOf(OfCompensator.DISPERSION, OfCompensator.GDD);
        double scale = grid.wavelength() / grid.carrier();
        double gdd = values.numberOr(OfCompensator.GDD, -scale * values.numberOr(OfCompensator.DISPERSION, 0));
        double tod = values.has(OfCompensator.SLOPE)
                ? scale * (scale * values.number(OfCompensator.SLOPE) - 2 * gdd / grid.wavelength())
                : 0;
        return new Stage.Compensator(label, gdd, tod, loss);
    }

    Stage span(String label, Values values, FiberType fiber, Optional<FiberType> end) {
        requirePartner(values, OfSpan.END_FIBER, OfSpan.TAPER);
        requirePartner(values, OfSpan.RAMAN_GAIN, OfSpan.RAMAN_PUMP, OfSpan.PUMP_LOSS, OfSpan.RAMAN_NSP);
        double length = values.number(OfSpan.LENGTH);
        Profile profile = new Profile(
                values.number(OfSpan.CONNECTOR_LOSS),
                end.map(other -> taper(values, fiber, other)),
                pump(values, length));
        return new Stage.Span(label, fiber, length, profile);
    }

    private static void requirePartner(Values values, Parameter partner, Parameter... dependent) {
        for (Parameter parameter : dependent) {
            if (values.has(parameter) && !values.has(partner)) {
                throw new ParameterException(
                        parameter, parameter + " needs " + partner + ". Add that, or remove this.");
            }
        }
    }

    private Profile.Taper taper(Values values, FiberType start, FiberType end) {
        if (start.model() != end.model()
                || start.equation().components() != end.equation().components()) {
            throw new ParameterException(
                    OfSpan.END_FIBER,
                    "The two ends of a taper differ in their model or its components. Make them alike.");
        }
        if (values.text(OfSpan.TAPER).equals("linear")) {
            return new Profile.Taper(end, 0);
        }
        double ratio = Derivatives.of(omega -> end.equation().linear(0, omega).im(), 0, grid)
                        .second()
                / Derivatives.of(omega -> start.equation().linear(0, omega).im(), 0, grid)
                        .second();
        if (!(ratio > 1e-6 && ratio < 1e6)) {
            throw new ParameterException(
                    OfSpan.TAPER, "An exponential taper cannot reach or cross zero dispersion. Use a linear one.");
        }
        return new Profile.Taper(end, Math.log(ratio));
    }

    private Optional<Profile.Pump> pump(Values values, double length) {
        if (values.numberOr(OfSpan.RAMAN_GAIN, 0) == 0) {
            return Optional.empty();
        }
        String way = values.text(OfSpan.RAMAN_PUMP);
        return Optional.of(new Profile.Pump(
                values.number(OfSpan.RAMAN_GAIN),
                way.equals("forward") ? 1 : way.equals("backward") ? 0 : 0.5,
                way.equals("uniform") ? 0 : values.number(OfSpan.PUMP_LOSS) * length,
                grid.units() == UnitSystem.PHYSICAL ? values.number(OfSpan.RAMAN_NSP) * photon() : 0));
    }

    private double photon() {
        return Constants.PLANCK * Constants.SPEED_OF_LIGHT / grid.wavelength();
    }
}
