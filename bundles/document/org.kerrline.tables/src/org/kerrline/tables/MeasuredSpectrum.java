package org.kerrline.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/**
 * A spectrum from an instrument, as a density per unit frequency whatever it was given in.
 *
 * @param density against the angular optical frequency; never negative
 * @param resolution the instrument's, as a wavelength, if it is known
 */
public record MeasuredSpectrum(String name, Series density, Level level, OptionalDouble resolution) {

    /** What the density is of. */
    public enum Level {
        /** It has no known scale. */
        RELATIVE,
        /** Mean power, in W/Hz. */
        POWER,
        /** The energy of one pulse, in J/Hz. */
        ENERGY
    }

    /** As analysers list it above the trace: {@code "RESLN",0.05} or {@code Resolution (pm): 20}. */
    private static final Pattern RESOLUTION = Pattern.compile(
            "(?im)^\\W{0,4}(?:actual )?(?:resln|rbw|res|resolution(?: ?bandwidth| ?bw)?)(?![a-z])([^\\d\\n]{0,20})"
                    + "(\\d{1,9}(?:[.,]\\d{1,20})?(?:e[+-]?\\d{1,3})?)([^\\n]{0,8})");

    /**
     * A power, as in dBm, is that within the resolution. The resolution is taken as constant along the file's own abscissa,
     * and so is the width that a relative level refers to.
     *
     * @param centre the angular frequency from which offsets count
     * @param stated a resolution that overrides the file's own
     */
    public static MeasuredSpectrum of(Layout layout, double centre, OptionalDouble stated) throws IOException {
        Role axis = layout.axis();
        Series series = onOmegas(layout, Background.levels(layout), centre).map((_, value) -> Math.max(0, value));
        if (!(series.integral() > 0)) {
            throw new IOException("it holds no light. If its levels are in dBm, say so in their heading.");
        }
        double middle = series.map((omega, value) -> omega * value).integral() / series.integral();
        OptionalDouble resolution =
                stated.isPresent() ? stated : listedResolution(layout.data().notes(), middle);
        String unit = layout.ordinate() == Role.POWER ? layout.si(Role.POWER) : "";
        boolean perWavelength = unit.endsWith("/m") || !unit.endsWith("/Hz") && axis == Role.WAVELENGTH;
        if (perWavelength) {
            series = series.map((omega, value) -> value * wavelengthPerHertz(omega));
        }
        Level level = unit.startsWith("J/") ? Level.ENERGY : unit.startsWith("W/") ? Level.POWER : Level.RELATIVE;
        if (unit.equals("W") && resolution.isPresent()) {
            double width = resolution.getAsDouble() / (perWavelength ? 1 : wavelengthPerHertz(middle));
            series = series.map((_, value) -> value / width);
            level = Level.POWER;
        }
        return new MeasuredSpectrum(layout.reference().name(), series, level, resolution);
    }

    /**
     * A resolution as a user typed it; nothing for a blank text.
     *
     * @throws ParameterException unless it is a positive length
     */
    public static OptionalDouble resolution(String text) {
        Parameter key = Parameter.quantity("resolution", "Resolution", "nm").above(0);
        return text.isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Values.of(List.of(key), Map.of(key.key(), text), UnitSystem.PHYSICAL)
                        .number(key));
    }

    /** Values of a layout against the angular optical frequency. */
    static Series onOmegas(Layout layout, Series series, double centre) {
        return switch (layout.axis()) {
            case WAVELENGTH -> series.along(Constants::angularFrequency);
            case SHIFT -> series.along(offset -> centre + offset);
            default -> series;
        };
    }

    /** |dλ/df| = λ²/c. */
    public static double wavelengthPerHertz(double omega) {
        return Constants.SPEED_OF_LIGHT * Math.pow(2 * Math.PI / omega, 2);
    }

    private static OptionalDouble listedResolution(String notes, double omega) {
        Matcher listed = RESOLUTION.matcher(notes);
        if (!listed.find()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(listed.group(2).replace(',', '.'));
        String unit = ColumnUnit.signature(listed.group(1) + " " + listed.group(3));
        double width = unit.isEmpty()
                ? number * (number < 1e-6 ? 1 : 1e-9)
                : Role.WAVELENGTH
                        .unit(unit)
                        .map(known -> known.toSi().applyAsDouble(number))
                        .or(() -> Role.SHIFT
                                .unit(unit)
                                .map(known ->
                                        known.toSi().applyAsDouble(number) / (2 * Math.PI) * wavelengthPerHertz(omega)))
                        .orElse(0.0);
        return width > 0 && width < 1e-6 ? OptionalDouble.of(width) : OptionalDouble.empty();
    }

    /** The mean power or the energy: the integral of the density. */
    public double total() {
        return density.integral() / (2 * Math.PI);
    }
}
