package org.kerrline.api.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private List<Parameter> columns = List.of();
    private Optional<Table> example = Optional.empty();
    private Relations relations = Relations.NONE;
    private Notation notation = Notation.NONE;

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

    /** An optical wavelength in vacuum, in nm. Users may also give its frequency or its photon energy. */
    public static Parameter wavelength(String key, String label) {
        return quantity(key, label, "nm").above(0).physicalOnly().with(copy -> copy.notation = Notation.WAVELENGTH);
    }

    /**
     * The width of an optical band, which users may give in frequency or in wavelength. It converts at the part's own
     * {@code wavelength} if that is set, and else at the grid's.
     *
     * @param unit of frequency or of length: the one that the plug-in gets
     */
    public static Parameter bandwidth(String key, String label, String unit) {
        return quantity(key, label, unit).with(copy -> copy.notation = Notation.BANDWIDTH);
    }

    /** A loss of power in dB, of 0 or more. Users may also give the percentage that is lost. */
    public static Parameter loss(String key, String label) {
        return quantity(key, label, "dB").atLeast(0).with(copy -> copy.notation = Notation.LOSS);
    }

    /**
     * A relative error above 0. Users may also give it in dB.
     *
     * @hidden for Kerrline itself
     */
    public static Parameter error(String key, String label) {
        return number(key, label).above(0).with(copy -> copy.notation = Notation.ERROR);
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

    /** A file that the link names, relative to itself. A plug-in gets it from {@link Values#file}. */
    public static Parameter file(String key, String label) {
        return plain(Kind.FILE, key, label);
    }

    /** A file that tabulates a property of a fiber. A plug-in gets its content from {@link Values#table}. */
    public static Parameter table(String key, String label, FiberTable.Property property) {
        return file(key, label).physicalOnly().with(copy -> copy.tabulated = Optional.of(property));
    }

    /**
     * A file with columns of the plug-in's own kind, in any format that Kerrline reads. A heading gives a column's key or
     * label, and any unit that converts. The plug-in gets the content from {@link Values#columns}.
     *
     * @param abscissa a quantity, or {@link Table#OPTICAL_FREQUENCY}
     * @param ordinates quantities. A file must have the abscissa and those that are {@link #required()}, and is held to their ranges.
     */
    public static Parameter table(String key, String label, Parameter abscissa, Parameter... ordinates) {
        List<Parameter> all =
                Stream.concat(Stream.of(abscissa), Arrays.stream(ordinates)).toList();
        if (ordinates.length == 0 || all.stream().anyMatch(column -> column.kind != Kind.QUANTITY)) {
            throw new IllegalArgumentException(
                    "The table " + key + " needs two or more columns, all of them quantities");
        }
        return file(key, label).with(copy -> copy.columns = all);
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

    /** It cannot be given together with any of these. A form clears one when another is typed. Declare it on one side. */
    public Parameter excludes(Parameter... others) {
        return with(copy -> copy.relations = relations.excluding(others, false));
    }

    /** As {@link #excludes}, and this or one of the others must be given. */
    public Parameter insteadOf(Parameter... others) {
        return with(copy -> copy.relations = relations.excluding(others, true));
    }

    /**
     * It applies only while another parameter is set, or has one of some choices. Otherwise forms hide it, a value for it is
     * an error, and it is not required.
     */
    public Parameter onlyWith(Parameter other, String... among) {
        return with(copy -> copy.relations = relations.onlyWith(other, among));
    }

    /**
     * Rows of a table of the plug-in's own kind, which the contract suite uses in place of a file.
     *
     * @param rows a value for each column, in its declared unit; a wavelength in nm for the optical frequency
     */
    public Parameter exampleRows(double[]... rows) {
        Table table = Table.ofRows(key, columns, rows);
        return with(copy -> copy.example = Optional.of(table));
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
        copy.columns = columns;
        copy.example = example;
        copy.relations = relations;
        copy.notation = notation;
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
        return ((help.isEmpty() ? label + "." : help)
                        + notation.explain(unit)
                        + relations.explain()
                        + (allowed.isEmpty() ? "" : " Allowed: " + allowed + ".")
                        + (columns.isEmpty() ? "" : " Columns: " + Table.headings(columns) + "."))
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

    /** The abscissa and the ordinates, if this is a table of the plug-in's own kind. */
    public List<Parameter> columns() {
        return columns;
    }

    /** @hidden for Kerrline itself */
    public Optional<Table> example() {
        return example;
    }

    /**
     * @throws ParameterException if its default is not among the values that it allows
     * @hidden for Kerrline itself
     */
    public void checkDefault() {
        defaultText(UnitSystem.PHYSICAL).ifPresent(text -> new ValueParser(this, UnitSystem.PHYSICAL, text).parse());
    }

    Notation notation() {
        return notation;
    }

    Relations relations() {
        return relations;
    }

    /**
     * Whether it means something beside these other settings, by their keys.
     *
     * @hidden for Kerrline itself
     */
    public boolean appliesAmong(Map<String, String> texts) {
        return relations.holdAmong(texts);
    }

    /**
     * Whether both are set, and one excludes the other.
     *
     * @hidden for Kerrline itself
     */
    public boolean clashesWith(Parameter other, Map<String, String> texts) {
        return (relations.rivals().contains(other.key)
                        || other.relations.rivals().contains(key))
                && Relations.isSet(this, texts)
                && Relations.isSet(other, texts);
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
