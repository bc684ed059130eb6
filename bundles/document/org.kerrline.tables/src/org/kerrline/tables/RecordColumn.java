package org.kerrline.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;

/**
 * One column of a {@link RecordTable}.
 *
 * @param label how messages head it
 * @param synonyms other headings for it
 * @param units those that it may be in, the customary one first. It has none if it holds words, and an empty one for plain numbers.
 */
public record RecordColumn(String key, String label, List<String> synonyms, List<String> units, boolean required) {
    /** A name, and then a unit in brackets, or after a slash, a comma, an underscore, a space or "in". */
    private static final List<Pattern> FORMS = Stream.of(
                    "(.+)()",
                    "(.+?)\\s*\\[(.*)]",
                    "(.+?)\\s*\\((.*)\\)",
                    "(.+?)\\s*(?:[/,]| in )(.+)",
                    "(.+)[_ ](\\S+)")
            .map(Pattern::compile)
            .toList();

    /** The first forms leave no doubt of what the name is. */
    private static final int CLEAR_FORMS = 3;

    private static final int LONGEST_HEADING = 80;
    private static final Pattern IGNORED = Pattern.compile("[\\s_.:*-]|(?<=min|max)imum");

    /** The column of a declared setting. */
    public static RecordColumn of(Parameter parameter, String... synonyms) {
        List<String> units = parameter.kind() == Parameter.Kind.QUANTITY
                ? List.of(parameter.unit(UnitSystem.PHYSICAL).toString())
                : List.of();
        return new RecordColumn(parameter.key(), parameter.label(), List.of(synonyms), units, parameter.isRequired());
    }

    /** What a heading gives as the unit, which may be empty or unsuitable. Nothing if it is another column's. */
    Optional<String> unitIn(String heading) {
        for (int k = 0; k < FORMS.size() && heading.length() <= LONGEST_HEADING; k++) {
            Matcher parts = FORMS.get(k).matcher(heading);
            if (parts.matches()
                    && isNamed(parts.group(1))
                    && (k < CLEAR_FORMS || isQuantity() && accepts(parts.group(2)))) {
                return Optional.of(isQuantity() ? parts.group(2).strip() : "");
            }
        }
        return Optional.empty();
    }

    private boolean isNamed(String name) {
        return Stream.concat(Stream.of(key, label), synonyms.stream())
                .map(RecordColumn::plain)
                .anyMatch(plain(name)::equals);
    }

    private static String plain(String name) {
        return IGNORED.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("").replace("fibre", "fiber");
    }

    boolean isNumeric() {
        return !units.isEmpty();
    }

    boolean isQuantity() {
        return isNumeric() && !units.getFirst().isEmpty();
    }

    /** Whether a cell can be this column's in a row of units. */
    boolean isUnit(String cell) {
        return isQuantity() ? accepts(cell) : cell.matches("[$€£¥]|[A-Z]{3}");
    }

    boolean accepts(String unit) {
        return spelled(unit).isPresent();
    }

    /** The unit as a link writes it, if it suits. Headings in capitals have "KM" and "DB". */
    Optional<String> spelled(String unit) {
        Optional<String> customary =
                units.stream().filter(unit::equalsIgnoreCase).findFirst();
        try {
            return customary.or(() -> Optional.of(unit)
                    .filter(_ -> units.stream().anyMatch(own -> Unit.of(own).accepts(Unit.of(unit)))));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** A heading that is read as this column. */
    public String heading() {
        return isQuantity() ? label + " (" + units.getFirst() + ")" : label;
    }
}
