package org.kerrline.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kerrline.api.Warnings;

/**
 * Which column of a file stands for what, and in which unit, as far as that is known.
 *
 * @param data the table that is used, if the file has several
 * @param wavelength of the link; none in a normalized link
 * @param assumptions what was taken without the file's saying so, each as a clause
 * @param question what the user must still say; empty if the file can be used
 * @param remedy how to answer the question in a link file or on the command line
 */
public record Layout(
        FileReference reference,
        DataFile data,
        Purpose purpose,
        OptionalDouble wavelength,
        Map<Role, Pick> picks,
        List<String> assumptions,
        String question,
        String remedy) {

    /** The code of the warning that columns or units were assumed. */
    static final String ASSUMED = "assumed-columns";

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
        assumptions = List.copyOf(assumptions);
    }

    /**
     * Takes what the reference states, then what the headings say, then what only one reading of the numbers allows.
     *
     * @param wavelength of the link, near which the data should lie; none in a normalized link
     */
    public static Layout of(FileReference reference, DataFile data, Purpose purpose, OptionalDouble wavelength) {
        return SheetChoice.layout(reference, data, purpose, wavelength);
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
            throw layout.refusal();
        }
        return layout;
    }

    /** The open question with its remedy. */
    IOException refusal() {
        return new IOException((question + " " + remedy).strip());
    }

    Layout asking(String what, String how) {
        return new Layout(reference, data, purpose, wavelength, picks, assumptions, what, how);
    }

    /** Whether some of it comes from the numbers or from a unit alone, for want of headings that are understood. */
    public boolean assumed() {
        return !assumptions.isEmpty();
    }

    /** How many modes its rows list. */
    public int modes() {
        return purpose.settings().contains(FileReference.MODE) ? Modes.count(this) : 1;
    }

    /** A reference that states every column and unit, and so leaves nothing to be assumed. */
    public FileReference stated() {
        SequencedMap<String, String> options = new LinkedHashMap<>();
        picks.forEach((role, pick) -> options.put(role.key(), pick.text()));
        purpose.settings().forEach(key -> reference.option(key).ifPresent(value -> options.put(key, value)));
        if (modes() == 1) {
            // A mode that has a column of its own is stated by that.
            options.remove(FileReference.MODE);
        }
        return new FileReference(reference.name(), options);
    }

    /** The reference as it was given, unless that leaves something to be assumed. */
    public FileReference concise() {
        return assumed() ? stated() : reference;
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

    /** Says what was assumed and which rows are left out. */
    public void warn(Warnings warnings) {
        String name = "\"" + reference.title() + "\"";
        if (assumed()) {
            warnings.warn(
                    ASSUMED,
                    "In " + name + ", " + String.join(", and ", assumptions) + ". It is read with " + describe()
                            + ". If that is right, write \"" + stated() + "\".");
        }
        List<String> omissions = new ArrayList<>(data.omissions());
        try {
            if (among(purpose.axes()).isPresent()) {
                omissions.addAll(Rows.of(this, ordinate()).omissions());
                FiberTables.warn(this, warnings);
            }
        } catch (IOException unusable) {
            // Whoever takes the values is told why they cannot be used.
            return;
        }
        omissions.forEach(omission -> warnings.warn("rows-left-out", "In " + name + ", " + omission));
    }

    Role axis() {
        return among(purpose.axes()).orElseThrow();
    }

    Role ordinate() {
        return among(purpose.ordinates()).orElseThrow();
    }

    /** The one of these roles that has a column. */
    public Optional<Role> among(List<Role> roles) {
        return roles.stream().filter(picks::containsKey).findFirst();
    }

    /** The SI unit of a role that has a column and a unit. */
    String si(Role role) {
        return pick(role).unit.orElseThrow().si();
    }

    /** The column of a role that has one. */
    Column column(Role role) {
        return data.columns().get(pick(role).column);
    }

    Pick pick(Role role) {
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
        return Rows.of(this, role).series();
    }
}
