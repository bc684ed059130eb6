package org.kerrline.api.parameter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SequencedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.Constants;

/** The content of a table of a plug-in's own kind: columns in SI units, by rising abscissa. It is immutable. */
public final class Table {
    /** An abscissa that a file may give as a wavelength or as a frequency. Its values are angular optical frequencies. */
    public static final Parameter OPTICAL_FREQUENCY =
            Parameter.quantity("wavelength", "Wavelength or frequency", "rad/s").above(0);

    private final String name;
    private final double[] abscissa;
    private final Map<String, double[]> columns = new HashMap<>();

    /**
     * @param columns by their keys, with the abscissa first. Rows may come in any order.
     * @throws IllegalArgumentException if there are fewer than two rows, or two have the same abscissa
     * @hidden for Kerrline itself
     */
    public Table(String name, SequencedMap<String, double[]> columns) {
        this.name = name;
        double[] x = columns.firstEntry().getValue();
        int[] order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        columns.forEach((key, values) -> this.columns.put(
                key, Arrays.stream(order).mapToDouble(row -> values[row]).toArray()));
        abscissa = Arrays.stream(x).sorted().toArray();
        if (x.length < 2 || !IntStream.range(1, x.length).allMatch(k -> abscissa[k] > abscissa[k - 1])) {
            throw new IllegalArgumentException("A table needs two or more rows, which differ in their abscissa");
        }
    }

    static Table ofRows(String name, List<Parameter> declared, double[][] rows) {
        if (declared.isEmpty() || Arrays.stream(rows).anyMatch(row -> row.length != declared.size())) {
            throw new IllegalArgumentException("Each row of " + name + " needs a value for each of " + declared);
        }
        SequencedMap<String, double[]> columns = new LinkedHashMap<>();
        for (Parameter column : declared) {
            DoubleUnaryOperator toSi = column == OPTICAL_FREQUENCY
                    ? nanometres -> Constants.angularFrequency(1e-9 * nanometres)
                    : column.unit(UnitSystem.PHYSICAL)::toSi;
            int place = columns.size();
            columns.put(
                    column.key(),
                    Arrays.stream(rows).mapToDouble(row -> row[place]).map(toSi).toArray());
        }
        return new Table(name, columns);
    }

    /**
     * Headings that would do, such as "wavelength [nm], absorption [dB/m]".
     *
     * @hidden for Kerrline itself
     */
    public static String headings(List<Parameter> declared) {
        return declared.stream()
                .map(column -> {
                    String unit = column == OPTICAL_FREQUENCY
                            ? "nm"
                            : column.unit(UnitSystem.PHYSICAL).toString();
                    return column.key() + (unit.isEmpty() ? "" : " [" + unit + "]");
                })
                .collect(Collectors.joining(", "));
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Whether the file has a column that is not required. */
    public boolean has(Parameter column) {
        return columns.containsKey(column.key());
    }

    /** In a new array. */
    public double[] column(Parameter column) {
        return values(column).clone();
    }

    /** Whether the rows reach so far. */
    public boolean covers(double x) {
        return x >= abscissa[0] && x <= abscissa[abscissa.length - 1];
    }

    /** By straight lines between the rows. Beyond them a column keeps its last value. */
    public double at(Parameter column, double x) {
        double[] y = values(column);
        int found = Arrays.binarySearch(abscissa, x);
        int above = Math.clamp(found < 0 ? -found - 1 : found, 1, y.length - 1);
        double share = Math.clamp((x - abscissa[above - 1]) / (abscissa[above] - abscissa[above - 1]), 0, 1);
        return (1 - share) * y[above - 1] + share * y[above];
    }

    private double[] values(Parameter column) {
        if (columns.get(column.key()) instanceof double[] values) {
            return values;
        }
        throw new NoSuchElementException("The table " + name + " has no column " + column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table that
                && name.equals(that.name)
                && columns.size() == that.columns.size()
                && columns.entrySet().stream()
                        .allMatch(column -> Arrays.equals(column.getValue(), that.columns.get(column.getKey())));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
