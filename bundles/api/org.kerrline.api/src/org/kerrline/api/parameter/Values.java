package org.kerrline.api.parameter;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Checked values of declared parameters, with defaults filled in and quantities in SI units. It is immutable. */
public final class Values {
    private final Map<String, Object> values;
    private final Set<String> given;

    private Values(Map<String, Object> values, Set<String> given) {
        this.values = Map.copyOf(values);
        this.given = Set.copyOf(given);
    }

    /**
     * Parses texts by their keys.
     *
     * @throws ParameterException at the first value that is wrong or missing
     * @throws IllegalArgumentException if a key is not declared
     */
    public static Values of(List<Parameter> declared, Map<String, String> texts, UnitSystem units) {
        if (!declared.stream().map(Parameter::key).toList().containsAll(texts.keySet())) {
            throw new IllegalArgumentException("Not all of " + texts.keySet() + " are among " + declared);
        }
        return of(declared, texts, units, problem -> {
            throw problem;
        });
    }

    /** Parses the declared keys among the texts. It reports every value that is wrong, missing or at odds with another. */
    public static Values of(
            List<Parameter> declared,
            Map<String, String> texts,
            UnitSystem units,
            Consumer<ParameterException> problems) {
        return of(declared, texts, units, OptionalDouble.empty(), problems);
    }

    /**
     * The same within a link.
     *
     * @param wavelength the grid's, at which a bandwidth converts unless the texts have a wavelength of their own
     * @hidden for Kerrline itself
     */
    public static Values of(
            List<Parameter> declared,
            Map<String, String> texts,
            UnitSystem units,
            OptionalDouble wavelength,
            Consumer<ParameterException> problems) {
        OptionalDouble centre = centre(declared, texts, units, wavelength);
        Map<String, Object> values = new HashMap<>();
        Set<String> given = new HashSet<>();
        for (Parameter parameter : declared) {
            String text = texts.get(parameter.key());
            try {
                if (text != null) {
                    values.put(parameter.key(), new ValueParser(parameter, units, text, centre).parse());
                    given.add(parameter.key());
                } else if (parameter.appliesTo(units)) {
                    fallback(parameter, units, texts).ifPresent(value -> values.put(parameter.key(), value));
                }
            } catch (ParameterException problem) {
                problems.accept(problem);
                continue;
            }
            parameter.relations().breach(parameter, declared, texts, units).ifPresent(problems);
        }
        return new Values(values, given);
    }

    private static OptionalDouble centre(
            List<Parameter> declared, Map<String, String> texts, UnitSystem units, OptionalDouble otherwise) {
        for (Parameter own : declared) {
            if (own.notation() == Notation.WAVELENGTH
                    && own.key().equals("wavelength")
                    && texts.get(own.key()) instanceof String text) {
                try {
                    return OptionalDouble.of((Double) new ValueParser(own, units, text).parse());
                } catch (ParameterException reportedInItsTurn) {
                    return otherwise;
                }
            }
        }
        return otherwise;
    }

    private static Optional<Object> fallback(Parameter parameter, UnitSystem units, Map<String, String> texts) {
        if (parameter.isRequired() && parameter.appliesAmong(texts)) {
            throw missing(parameter, units);
        }
        return parameter.defaultText(units).map(text -> new ValueParser(parameter, units, text).parse());
    }

    static ParameterException missing(Parameter parameter, UnitSystem units) {
        String unit = parameter.unit(units).toString();
        String form = parameter.choices().isEmpty()
                ? unit.isEmpty() ? "" : ", in " + unit + " or a like unit"
                : ": " + String.join(" or ", parameter.choices());
        return new ParameterException(parameter, parameter + " is missing. Give it a value" + form + ".");
    }

    static ParameterException bothGiven(Parameter first, Parameter second) {
        return new ParameterException(second, first + " and " + second + " are both given. Keep one of them.");
    }

    static ParameterException noneGiven(List<Parameter> first, Parameter last) {
        String keys = first.stream().map(Parameter::key).collect(Collectors.joining(" nor "));
        return new ParameterException(
                first.getFirst(), "Neither " + keys + " nor " + last + " is given. Give one of them.");
    }

    /** Whether the user gave a value. A default does not count. */
    public boolean has(Parameter parameter) {
        return given.contains(parameter.key());
    }

    /** A quantity in SI units: decibels as the natural logarithm of the power ratio, angles in radians. */
    public double number(Parameter parameter) {
        return ((Number) get(parameter)).doubleValue();
    }

    /** The quantity that the user gave, or else a value that depends on others. */
    public double numberOr(Parameter parameter, double otherwise) {
        return has(parameter) ? number(parameter) : otherwise;
    }

    public long integer(Parameter parameter) {
        return (Long) get(parameter);
    }

    public boolean flag(Parameter parameter) {
        return (Boolean) get(parameter);
    }

    /**
     * A switch that a plug-in need not declare: if it does not, the switch's own default holds.
     *
     * @hidden for Kerrline itself
     */
    public boolean isOn(Parameter parameter) {
        return values.containsKey(parameter.key())
                ? flag(parameter)
                : parameter.defaultText(UnitSystem.NORMALIZED).equals(Optional.of("true"));
    }

    /** A choice or a text, or the absolute path of a file. */
    public String text(Parameter parameter) {
        return get(parameter) instanceof InputFile file ? file.path().toString() : (String) get(parameter);
    }

    /** A {@link Parameter#file}. Outside a link, as in the contract suite, its name is relative to the working folder. */
    public InputFile file(Parameter parameter) {
        if (get(parameter) instanceof InputFile file) {
            return file;
        }
        return new InputFile(parameter, text(parameter), Path.of("any.link"), Path.of(text(parameter)), "");
    }

    /** The content of a table of the plug-in's own kind that the user gave. */
    public Table columns(Parameter parameter) {
        return (Table) get(parameter);
    }

    /** The content of a {@link Parameter#table} that the user gave. */
    public FiberTable table(Parameter parameter) {
        return (FiberTable) get(parameter);
    }

    /**
     * These values with what a file's name stands for: an {@link InputFile}, a {@link FiberTable} or a {@link Table}.
     *
     * @hidden for Kerrline itself
     */
    public Values withContent(Parameter parameter, Object content) {
        Map<String, Object> read = new HashMap<>(values);
        read.put(parameter.key(), content);
        return new Values(read, given);
    }

    /** These values as if the user had also given this number, in SI units. Its range is not checked. */
    public Values with(Parameter parameter, double number) {
        return parameter.kind() == Parameter.Kind.INTEGER
                ? including(parameter, Math.round(number))
                : including(parameter, number);
    }

    /**
     * These values as if the user had also set this switch.
     *
     * @hidden for Kerrline itself
     */
    public Values with(Parameter parameter, boolean flag) {
        return including(parameter, flag);
    }

    private Values including(Parameter parameter, Object value) {
        Map<String, Object> moreValues = new HashMap<>(values);
        moreValues.put(parameter.key(), value);
        Set<String> moreGiven = new HashSet<>(given);
        moreGiven.add(parameter.key());
        return new Values(moreValues, moreGiven);
    }

    /** @throws ParameterException if the user gave both of two parameters that say the same thing */
    public void requireNotBoth(Parameter first, Parameter second) {
        if (has(first) && has(second)) {
            throw bothGiven(first, second);
        }
    }

    /** @throws ParameterException unless the user gave exactly one of the two */
    public void requireOneOf(Parameter first, Parameter second) {
        requireNotBoth(first, second);
        if (!has(first) && !has(second)) {
            throw noneGiven(List.of(first), second);
        }
    }

    private Object get(Parameter parameter) {
        Object value = values.get(parameter.key());
        if (value == null) {
            throw new NoSuchElementException(parameter + " has no value and no default");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values that && values.equals(that.values) && given.equals(that.given);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
