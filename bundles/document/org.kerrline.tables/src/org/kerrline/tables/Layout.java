package org.kerrline.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;

/**
 * Which column of a file stands for what, and in which unit, as far as that is known.
 *
 * @param assumed whether some of it comes from the size and trend of the numbers, for want of headings
 * @param question what the user must still say; empty if the file can be used
 */
public record Layout(
        FileReference reference,
        DataFile data,
        Purpose purpose,
        Map<Role, Pick> picks,
        boolean assumed,
        String question) {

    /** @param column from 0 */
    public record Pick(int column, Optional<ColumnUnit> unit) {

        /** As an option of a {@link FileReference}. */
        public String text() {
            return column
                    + 1
                    + unit.map(ColumnUnit::label)
                            .filter(label -> !label.equals("1"))
                            .map(label -> " [" + label + "]")
                            .orElse("");
        }
    }

    public Layout {
        picks = Collections.unmodifiableMap(new TreeMap<>(picks));
    }

    /**
     * Takes what the reference states, then what the headings say, then what only one reading of the numbers allows.
     *
     * @param wavelength of the link, near which the data should lie; none in a normalized link
     */
    public static Layout of(FileReference reference, DataFile data, Purpose purpose, OptionalDouble wavelength) {
        return new ColumnFinder(reference, data, purpose, wavelength).find();
    }

    /**
     * Reads a file that needs no more questions asked.
     *
     * @param link what the file's name is relative to
     */
    public static Layout read(FileReference reference, Path link, Purpose purpose, OptionalDouble wavelength)
            throws IOException {
        Layout layout = of(reference, reference.read(link), purpose, wavelength);
        if (!layout.question.isEmpty()) {
            throw new IOException(layout.question + " " + layout.remedy());
        }
        return layout;
    }

    /** The purposes that a file's headings suit, or else its numbers; the likeliest first. */
    public static List<Layout> suiting(FileReference reference, DataFile data, OptionalDouble wavelength) {
        return Arrays.stream(Purpose.values())
                .map(purpose -> of(reference, data, purpose, wavelength))
                .filter(layout -> layout.question.isEmpty())
                .sorted(Comparator.comparing(Layout::assumed))
                .toList();
    }

    /** How to answer the question in a link file or on the command line. */
    public String remedy() {
        SequencedMap<String, String> example = new LinkedHashMap<>();
        for (List<Role> slot : List.of(purpose.axes(), purpose.ordinates())) {
            Role role = among(slot).orElse(slot.contains(Role.POWER) ? Role.POWER : slot.getFirst());
            Pick pick = picks.getOrDefault(role, new Pick(example.size(), Optional.empty()));
            example.put(
                    role.key(),
                    new Pick(
                                    pick.column,
                                    pick.unit.or(() -> Optional.of(role.units().getFirst())))
                            .text());
        }
        return "Say it in the headings, or after the file's name, as in \""
                + new FileReference(reference.name(), example) + "\". The keys are "
                + purpose.roles().stream().map(Role::key).collect(Collectors.joining(", ")) + ".";
    }

    /** A reference that states every column and unit, and so leaves nothing to be assumed. */
    public FileReference stated() {
        SequencedMap<String, String> options = new LinkedHashMap<>();
        picks.forEach((role, pick) -> options.put(role.key(), pick.text()));
        if (reference.options().get(FileReference.DECIMAL) instanceof String mark) {
            options.put(FileReference.DECIMAL, mark);
        }
        return new FileReference(reference.name(), options);
    }

    /** The reference as it was given, unless that leaves something to be assumed. */
    public FileReference concise() {
        return assumed ? stated() : reference;
    }

    /** Such as "column 1 as wavelength in nm, column 2 as index". */
    public String describe() {
        return picks.entrySet().stream()
                .map(entry -> data.describe(entry.getValue().column) + " as "
                        + entry.getKey().key()
                        + entry.getValue()
                                .unit
                                .filter(unit -> !unit.label().equals("1"))
                                .map(unit -> " in " + unit.label())
                                .orElse(""))
                .collect(Collectors.joining(", "));
    }

    /** Says what was assumed, if anything was. */
    public void warn(Warnings warnings) {
        if (assumed) {
            warnings.warn(
                    "assumed-columns",
                    "\"" + reference.name()
                            + "\" does not name all its columns and units. By their numbers, it is read with "
                            + describe() + ". If that is right, write \"" + stated() + "\".");
        }
    }

    /** The one of these roles that has a column. */
    public Optional<Role> among(List<Role> roles) {
        return roles.stream().filter(picks::containsKey).findFirst();
    }

    /** The SI unit of a role that has a column and a unit. */
    String si(Role role) {
        return pick(role).unit.orElseThrow().si();
    }

    private Pick pick(Role role) {
        return Objects.requireNonNull(picks.get(role));
    }

    /** One role's values in SI units, with NaN in the gaps. */
    double[] values(Role role) {
        Pick pick = pick(role);
        return Arrays.stream(data.columns().get(pick.column).values())
                .map(pick.unit.orElseThrow().toSi())
                .toArray();
    }

    /** One role against the abscissa, in SI units and in ascending order, without gaps and repeated rows. */
    public Series series(Role role) throws IOException {
        Role axis = among(purpose.axes()).orElseThrow();
        double[] x = values(axis);
        double[] y = values(role);
        String both = data.describe(pick(axis).column) + " and " + data.describe(pick(role).column);
        if (x.length != y.length) {
            throw new IOException(both + " differ in length, " + x.length + " and " + y.length
                    + ". Choose two that belong together.");
        }
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row]) && Double.isFinite(y[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        IntStream.Builder distinct = IntStream.builder();
        for (int k = 0; k < rows.length; k++) {
            if (k == 0 || x[rows[k]] != x[rows[k - 1]]) {
                distinct.add(rows[k]);
            } else if (y[rows[k]] != y[rows[k - 1]]) {
                throw new IOException(data.place(rows[k - 1]) + " and " + data.place(rows[k]) + " have the same "
                        + axis.key() + " and different values. Keep one of them, or save the " + axis.key()
                        + " with more digits.");
            }
        }
        int[] kept = distinct.build().toArray();
        if (kept.length < 2) {
            throw new IOException("fewer than two rows have numbers in both " + both + ". Add rows.");
        }
        Series series = new Series(
                Arrays.stream(kept).mapToDouble(row -> x[row]).toArray(),
                Arrays.stream(kept).mapToDouble(row -> y[row]).toArray());
        Plausible.require(this, axis, kept, x);
        Plausible.require(this, role, kept, y);
        return series;
    }
}
