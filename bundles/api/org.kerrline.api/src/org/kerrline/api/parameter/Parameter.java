package org.kerrline.api.parameter;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one declaration of a setting, from which its form, validation and help are made. It is immutable:
 *
 * {@snippet :
 * Parameter.quantity("loss", "Loss", "dB/km").byDefault(0).help("Attenuation of power.")
 * }
 *
 * A parameter with no default is optional unless it is {@link #required()}; test for it with {@link Values#has}.
 */
public final class Parameter {
    /** What sort of value a parameter takes. */
    public enum Kind {
        QUANTITY,
        INTEGER,
        FLAG,
        CHOICE,
        TEXT,
        FILE
    }

    private final Kind kind;
    private final String key;
    private final String label;
    private final Unit unit;
    private final List<String> choices;
    private String help = "";
    private Range range = Range.ALL;
    private @Nullable String fallback;
    private boolean required;
    private boolean advanced;
    private boolean physicalOnly;
    private List<String> standsFor = List.of();
    private Optional<FiberTable.Property> tabulated = Optional.empty();

    private Parameter(Kind kind, String key, String label, Unit unit, List<String> choices) {
        this.kind = kind;
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.choices = choices;
    }

    private static Parameter plain(Kind kind, String key, String label) {
        return new Parameter(kind, key, label, Unit.of(""), List.of());
    }

    /**
     * A real number with a dimension. Users may give it in any unit that converts.
     *
     * @param unit the customary unit, which also fixes the dimension; the default and the range are in this unit
     */
    public static Parameter quantity(String key, String label, String unit) {
        return new Parameter(Kind.QUANTITY, key, label, Unit.of(unit), List.of());
    }

    /** A real number with no dimension. */
    public static Parameter number(String key, String label) {
        return plain(Kind.QUANTITY, key, label);
    }

    public static Parameter integer(String key, String label) {
        return plain(Kind.INTEGER, key, label);
    }

    /** A switch that is off by default. */
    public static Parameter flag(String key, String label) {
        return plain(Kind.FLAG, key, label).byDefault("false");
    }

    /** One of a few words, the first by default. */
    public static Parameter choice(String key, String label, List<String> choices) {
        return new Parameter(Kind.CHOICE, key, label, Unit.of(""), List.copyOf(choices)).byDefault(choices.getFirst());
    }

    public static Parameter text(String key, String label) {
        return plain(Kind.TEXT, key, label);
    }

    /** The name of a file, relative to the link file. */
    public static Parameter file(String key, String label) {
        return plain(Kind.FILE, key, label);
    }

    /** A file that tabulates a property of a fiber. A model gets its content from {@link Values#table}. */
    public static Parameter table(String key, String label, FiberTable.Property property) {
        return file(key, label).physicalOnly().with(copy -> copy.tabulated = Optional.of(property));
    }

    /** A number in subscript digits, for labels. */
    public static String subscript(int number) {
        return Integer.toString(number)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining());
    }

    public Parameter help(String text) {
        return with(copy -> copy.help = text);
    }

    /** The value when none is given: in the declared unit, or as it stands in a normalized link. */
    public Parameter byDefault(double number) {
        return byDefault(Quantity.format(number, 17));
    }

    /** The value of a flag, choice or text when none is given. */
    public Parameter byDefault(String text) {
        return with(copy -> copy.fallback = text);
    }

    public Parameter required() {
        return with(copy -> {
            copy.required = true;
            copy.fallback = null;
        });
    }

    public Parameter atLeast(double minimum) {
        return with(copy -> copy.range = new Range(minimum, true, range.maximum()));
    }

    public Parameter above(double minimum) {
        return with(copy -> copy.range = new Range(minimum, false, range.maximum()));
    }

    public Parameter atMost(double maximum) {
        return with(copy -> copy.range = new Range(range.minimum(), range.includesMinimum(), maximum));
    }

    /** Forms keep it out of sight until it is asked for or has a value. */
    public Parameter advanced() {
        return with(copy -> copy.advanced = true);
    }

    /** It has no meaning without an optical carrier, so a normalized link neither needs nor takes it. */
    public Parameter physicalOnly() {
        return with(copy -> copy.physicalOnly = true);
    }

    /** Names the keys that say the same in another way. Importing a table for this parameter removes their values. */
    public Parameter standsFor(List<String> keys) {
        return with(copy -> copy.standsFor = List.copyOf(keys));
    }

    private Parameter with(Consumer<Parameter> change) {
        Parameter copy = new Parameter(kind, key, label, unit, choices);
        copy.help = help;
        copy.range = range;
        copy.fallback = fallback;
        copy.required = required;
        copy.advanced = advanced;
        copy.physicalOnly = physicalOnly;
        copy.tabulated = tabulated;
        copy.standsFor = standsFor;
        change.accept(copy);
        return copy;
    }

    public Kind kind() {
        return kind;
    }

    /** The name in link files. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /**
     * The help, followed by the values that are allowed.
     *
     * @hidden for Kerrline itself
     */
    public String explain() {
        String allowed = choices.isEmpty() ? range.describe(unit.toString()) : String.join(", ", choices);
        return ((help.isEmpty() ? label + "." : help) + (allowed.isEmpty() ? "" : " Allowed: " + allowed + "."))
                .strip();
    }

    /** The customary unit. A normalized link keeps only those that have no dimension, such as dB and deg. */
    public Unit unit(UnitSystem units) {
        return units == UnitSystem.PHYSICAL || unit.isDimensionless() ? unit : Unit.of("");
    }

    public List<String> choices() {
        return choices;
    }

    public List<String> standsFor() {
        return standsFor;
    }

    /** What the file holds, if this is a {@link #table}. */
    public Optional<FiberTable.Property> tabulated() {
        return tabulated;
    }

    public Range range() {
        return range;
    }

    /** The default as a user would type it. */
    public Optional<String> defaultText(UnitSystem units) {
        String text = fallback;
        return text == null ? Optional.empty() : Optional.of((text + " " + unit(units)).strip());
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isAdvanced() {
        return advanced;
    }

    public boolean appliesTo(UnitSystem units) {
        return units == UnitSystem.PHYSICAL || !physicalOnly;
    }

    @Override
    public String toString() {
        return key;
    }
}
