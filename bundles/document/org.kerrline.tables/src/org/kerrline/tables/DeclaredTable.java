package org.kerrline.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Table;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;

/** Reads a table of a plug-in's own kind. A column is taken only if its heading, or an option, gives both its name and its unit. */
public final class DeclaredTable {
    /** A name, and then a unit in brackets, or after a slash, a comma, an underscore or "in". */
    private static final List<Pattern> FORMS = Stream.of(
                    "(.+?)\\s*\\[(.*)]",
                    "(.+?)\\s*\\((.*)\\)",
                    "(.+?)\\s*(?:[/,]| in )(.+)",
                    "(.+)[_ ](\\S+)",
                    "(.+)()")
            .map(Pattern::compile)
            .toList();

    private static final Pattern OPTION = Pattern.compile("(\\d{1,4})\\s*(?:\\[(.*)])?");
    private static final List<String> OPTICAL =
            List.of("wavelength", "lambda", "λ", "wl", "frequency", "freq", "f", "ν");

    /** @param index from 0 */
    private record Pick(int index, DoubleUnaryOperator toSi) {}

    private final FileReference reference;
    private final DataFile data;
    private final List<Parameter> declared;

    private DeclaredTable(FileReference reference, DataFile data, List<Parameter> declared) {
        this.reference = reference;
        this.data = data;
        this.declared = declared;
    }

    /**
     * @param link what the file's name is relative to
     * @param declared the abscissa, and then the ordinates
     * @throws IOException with the cause and the remedy, in words that can follow a colon
     */
    public static Table read(FileReference reference, Path link, List<Parameter> declared) throws IOException {
        return new DeclaredTable(reference, reference.read(link), declared).table();
    }

    private Table table() throws IOException {
        SequencedMap<Parameter, Pick> picks = new LinkedHashMap<>();
        for (Parameter column : declared) {
            Optional<Pick> pick = stated(column);
            pick = pick.isPresent() ? pick : headed(column);
            if (pick.isEmpty() && (picks.isEmpty() || column.isRequired())) {
                throw new IOException("no heading is that of " + column + ", with its unit. " + remedy());
            }
            pick.ifPresent(found -> picks.put(column, found));
        }
        if (picks.values().stream().map(Pick::index).distinct().count() < picks.size()) {
            throw new IOException("one column stands for two things. " + remedy());
        }
        int[] rows = IntStream.range(0, data.rows())
                .filter(row -> picks.values().stream().anyMatch(pick -> !Double.isNaN(number(pick, row))))
                .toArray();
        SequencedMap<String, double[]> columns = new LinkedHashMap<>();
        for (Map.Entry<Parameter, Pick> pick : picks.entrySet()) {
            columns.put(pick.getKey().key(), values(pick.getKey(), pick.getValue(), rows));
        }
        requireDistinct(columns.firstEntry().getValue(), rows);
        return new Table(reference.title(), columns);
    }

    private String remedy() {
        Parameter last = declared.getLast();
        return "Give it headings such as \"" + Table.headings(declared)
                + "\", or name a column after the file, as in \"" + reference.name() + "; "
                + Table.headings(List.of(last)).replaceFirst("^\\S+", last.key() + "=2") + "\".";
    }

    private Optional<Pick> stated(Parameter column) throws IOException {
        for (String name : names(column)) {
            if (reference.options().get(name) instanceof String text) {
                Matcher option = OPTION.matcher(text);
                int index = option.matches() ? Integer.parseInt(option.group(1)) - 1 : -1;
                Optional<DoubleUnaryOperator> toSi =
                        index < 0 || index >= data.columns().size()
                                ? Optional.empty()
                                : converter(column, Objects.requireNonNullElse(option.group(2), ""));
                return Optional.of(new Pick(
                        index,
                        toSi.orElseThrow(() -> new IOException(name + "=" + text + " is not one of its "
                                + data.columns().size() + " columns with a unit that suits. " + remedy()))));
            }
        }
        return Optional.empty();
    }

    private Optional<Pick> headed(Parameter column) throws IOException {
        List<Pick> found = new ArrayList<>();
        for (int index = 0; index < data.columns().size(); index++) {
            String heading = data.columns().get(index).heading().strip();
            List<String> units = FORMS.stream()
                    .map(form -> form.matcher(heading))
                    .filter(parts -> parts.matches() && names(column).contains(plain(parts.group(1))))
                    .map(parts -> parts.group(2))
                    .toList();
            Optional<DoubleUnaryOperator> toSi = units.stream()
                    .flatMap(unit -> converter(column, unit).stream())
                    .findFirst();
            if (toSi.isPresent()) {
                found.add(new Pick(index, toSi.get()));
            } else if (!units.isEmpty()) {
                throw new IOException(data.describe(index) + " has no unit that suits " + column + ". " + remedy());
            }
        }
        if (found.size() > 1) {
            throw new IOException("both " + data.describe(found.get(0).index) + " and "
                    + data.describe(found.get(1).index) + " may be its " + column + ". " + remedy());
        }
        return found.stream().findFirst();
    }

    private static List<String> names(Parameter column) {
        return column == Table.OPTICAL_FREQUENCY ? OPTICAL : List.of(plain(column.key()), plain(column.label()));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    /** Nothing if the text is no unit for that column. */
    private static Optional<DoubleUnaryOperator> converter(Parameter column, String text) {
        Unit unit;
        try {
            unit = Unit.of(text.strip().equals("-") ? "" : text);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
        if (column == Table.OPTICAL_FREQUENCY && Unit.of("m").accepts(unit)) {
            return Optional.of(number -> Constants.angularFrequency(unit.toSi(number)));
        }
        if (column == Table.OPTICAL_FREQUENCY && Unit.of("Hz").accepts(unit)) {
            return Optional.of(number -> 2 * Math.PI * unit.toSi(number));
        }
        return column.unit(UnitSystem.PHYSICAL).accepts(unit) ? Optional.of(unit::toSi) : Optional.empty();
    }

    private double number(Pick pick, int row) {
        double[] values = data.columns().get(pick.index).values();
        return row < values.length ? values[row] : Double.NaN;
    }

    private double[] values(Parameter column, Pick pick, int[] rows) throws IOException {
        Unit unit = column.unit(UnitSystem.PHYSICAL);
        double[] values = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            values[k] = pick.toSi.applyAsDouble(number(pick, rows[k]));
            if (!Double.isFinite(values[k]) || !column.range().contains(values[k], unit::toSi)) {
                String range = column.range().describe(unit.toString());
                throw new IOException(
                        data.place(rows[k]) + " needs a number" + (range.isEmpty() ? "" : " that is " + range) + " in "
                                + data.describe(pick.index) + ". Mend or remove it.");
            }
        }
        return values;
    }

    private void requireDistinct(double[] abscissa, int[] rows) throws IOException {
        Map<Double, Integer> seen = new HashMap<>();
        for (int k = 0; k < rows.length; k++) {
            if (seen.put(abscissa[k] + 0.0, rows[k]) instanceof Integer earlier) {
                throw new IOException(data.place(earlier) + " and " + data.place(rows[k]) + " have the same "
                        + declared.getFirst() + ". Keep one of them.");
            }
        }
        if (rows.length < 2) {
            throw new IOException("it has fewer than two rows of numbers. Add rows.");
        }
    }
}
