package org.kerrline.api.parameter;

import java.util.OptionalDouble;
import org.kerrline.api.Constants;

/** A second way in which people state a quantity, with another dimension than its own. */
enum Notation {
    NONE,

    /** An optical wavelength, as its frequency or its photon energy: λ = c/f = hc/E. */
    WAVELENGTH,

    /** A narrow band, in frequency or in wavelength: Δf = cΔλ/λ². */
    BANDWIDTH,

    /** A loss in dB, as the percentage of the power that is lost. */
    LOSS,
    /** A relative error, as the change in dB that it makes to an amplitude. */
    ERROR;

    private static final Unit METRE = Unit.of("m");
    private static final Unit HERTZ = Unit.of("Hz");

    /**
     * The value in SI units of the declared kind; nothing unless it is given in this notation.
     *
     * @param wavelength at which a band lies, if that is known
     */
    OptionalDouble convert(Quantity given, Unit declared, OptionalDouble wavelength) {
        Unit unit = given.unit();
        double value = given.si();
        double light = Constants.SPEED_OF_LIGHT;
        double perMetre = light / Math.pow(wavelength.orElse(Double.NaN), 2);
        double converted = switch (this) {
            case WAVELENGTH ->
                HERTZ.accepts(unit)
                        ? light / value
                        : unit.toString().endsWith("eV") ? Constants.PLANCK * light / value : Double.NaN;
            case BANDWIDTH ->
                HERTZ.accepts(declared) && METRE.accepts(unit)
                        ? value * perMetre
                        : METRE.accepts(declared) && HERTZ.accepts(unit) ? value / perMetre : Double.NaN;
            case LOSS ->
                unit.toString().equals("%") ? value < 1 ? -Math.log1p(-value) : Double.POSITIVE_INFINITY : Double.NaN;
            case ERROR -> Unit.of("dB").accepts(unit) ? Math.expm1(value / 2) : Double.NaN;
            case NONE -> Double.NaN;
        };
        return Double.isNaN(converted) ? OptionalDouble.empty() : OptionalDouble.of(converted);
    }

    /** For the help, after a space. */
    String explain(Unit declared) {
        return switch (this) {
            case WAVELENGTH -> " It may be given in THz or eV.";
            case BANDWIDTH -> HERTZ.accepts(declared) ? " It may be given in nm." : " It may be given in GHz.";
            case LOSS -> " It may be given in %.";
            case ERROR, NONE -> "";
        };
    }

    /** What a value of the wrong kind may have meant, as a sentence that follows a space. It never keeps a number that would be wrong. */
    static String hint(Quantity given, Unit declared) {
        Unit unit = given.unit();
        double value = given.si();
        boolean decibels = Unit.of("dB").accepts(declared);
        if (Unit.of("nm").accepts(declared) && HERTZ.accepts(unit) && value > 1e13) {
            return suggest("If that is an optical frequency", Constants.SPEED_OF_LIGHT / value, declared);
        }
        if (HERTZ.accepts(declared) && Unit.of("rad/s").accepts(unit)) {
            return suggest("As a frequency that is not angular", value / (2 * Math.PI), declared);
        }
        if (Unit.of("rad/s").accepts(declared) && HERTZ.accepts(unit)) {
            return suggest("As an angular frequency", 2 * Math.PI * value, declared);
        }
        if (decibels && unit.toString().equals("%") && value > 0) {
            return suggest("If that is a ratio of powers", Math.log(value), declared);
        }
        return declared.toString().isEmpty()
                ? " Remove the unit, and convert the number."
                : " Give it in " + declared + " or a like unit.";
    }

    private static String suggest(String reading, double si, Unit declared) {
        return " " + reading + ", write \"" + Quantity.format(declared.fromSi(si), 7) + " " + declared + "\".";
    }
}
