package org.kerrline.api.parameter;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Turns the text of one value into a Double in SI units, a Long, a Boolean or a String, or says what is wrong.
 *
 * @param wavelength at which a bandwidth converts, if that is known
 */
record ValueParser(Parameter parameter, UnitSystem units, String text, OptionalDouble wavelength) {
    private static final int MAX_QUOTED = 60;
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    ValueParser(Parameter parameter, UnitSystem units, String text) {
        this(parameter, units, text, OptionalDouble.empty());
    }

    Object parse() {
        if (!parameter.appliesTo(units)) {
            throw new ParameterException(
                    parameter, parameter + " has no meaning in a normalized link. Remove it, or use physical units.");
        }
        return switch (parameter.kind()) {
            case QUANTITY -> quantity();
            case INTEGER -> integer();
            case FLAG -> Boolean.valueOf(oneOf(List.of("true", "false")));
            case CHOICE -> oneOf(parameter.choices());
            case TEXT, FILE -> text.strip();
        };
    }

    private double quantity() {
        Unit declared = parameter.unit(units);
        Quantity given = read();
        boolean radians = units == UnitSystem.NORMALIZED && !given.hasUnit() && declared.accepts(Unit.of("rad"));
        double value = declared.accepts(given.unit()) || radians
                ? given.si()
                : parameter
                        .notation()
                        .convert(given, declared, wavelength)
                        .orElseThrow(() -> wrongUnit(given, declared));
        if (Double.isInfinite(value)) {
            throw problem(
                    given.unit().toString().equals("%")
                            ? "leaves no light. It must be below 100 %."
                            : "must be above 0.");
        }
        requireInRange(value, declared);
        return value;
    }

    private ParameterException wrongUnit(Quantity given, Unit declared) {
        if (!given.hasUnit()) {
            return problem("has no unit. Write, for example, \"" + new Quantity(given.number(), declared) + "\".");
        }
        boolean plain = declared.toString().isEmpty();
        String where = plain && units == UnitSystem.NORMALIZED ? " in a normalized link." : ".";
        return problem((plain ? "must be a plain number" : "has the wrong kind of unit")
                + where
                + Notation.hint(given, declared));
    }

    private long integer() {
        Quantity given = read();
        if (given.hasUnit() || given.number() != Math.rint(given.number())) {
            throw problem("must be a whole number.");
        }
        requireInRange(given.number(), given.unit());
        if (Math.abs(given.number()) >= LARGEST_EXACT_INTEGER) {
            throw problem("is too large. Use at most 15 digits.");
        }
        return (long) given.number();
    }

    private Quantity read() {
        try {
            return Quantity.parse(text);
        } catch (IllegalArgumentException unreadable) {
            String example = parameter.kind() == Parameter.Kind.INTEGER
                    ? "1024"
                    : new Quantity(1.5, parameter.unit(units)).toString();
            throw problem("cannot be read: " + unreadable.getMessage() + ". Write it like \"" + example + "\".");
        }
    }

    private void requireInRange(double value, Unit declared) {
        if (!parameter.range().contains(value, declared::toSi)) {
            throw problem("is out of range. It must be " + parameter.range().describe(declared.toString()) + ".");
        }
    }

    private String oneOf(List<String> words) {
        for (String word : words) {
            if (word.equalsIgnoreCase(text.strip())) {
                return word;
            }
        }
        throw problem("is not known. Use one of: " + String.join(", ", words) + ".");
    }

    private ParameterException problem(String predicate) {
        String quoted = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text;
        return new ParameterException(parameter, parameter + " = \"" + quoted + "\" " + predicate);
    }
}
