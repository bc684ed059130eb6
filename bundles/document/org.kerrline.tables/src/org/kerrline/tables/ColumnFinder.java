package org.kerrline.tables;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out a {@link Layout}. Where two readings are possible it takes neither, and asks. */
final class ColumnFinder {

    private static final Pattern STATED = Pattern.compile("(.*?)\\s*+(?:\\[([^\\[]*)])?", Pattern.DOTALL);

    /** The time of a normalized link. */
    private static final ColumnUnit PLAIN = ColumnUnit.scaled("1", "", 1);

    private final FileReference reference;
    private final DataFile data;
    private final Purpose purpose;
    private final OptionalDouble wavelength;
    private final List<Heading> headings;
    private final Map<Role, Layout.Pick> picks = new EnumMap<>(Role.class);
    private boolean assumed;
    private String question = "";

    ColumnFinder(FileReference reference, DataFile data, Purpose purpose, OptionalDouble wavelength) {
        this.reference = reference;
        this.data = data;
        this.purpose = purpose;
        this.wavelength = wavelength;
        headings = data.columns().stream()
                .map(column -> new Heading(column.heading()))
                .toList();
    }

    Layout find() {
        reference.options().forEach(this::state);
        boolean valuesStated = has(purpose.ordinates());
        byHeading(purpose.axes());
        byHeading(purpose.ordinates());
        Optional<Role> ordinate =
                purpose.ordinates().stream().filter(picks::containsKey).findFirst();
        // Whoever names the power and leaves out the phase wants it left out.
        if (ordinate.isPresent() && !(valuesStated && ordinate.get() == Role.POWER)) {
            purpose.companions(ordinate.get()).forEach(role -> byHeading(List.of(role)));
        }
        // Complex samples with no abscissa are those of the grid.
        if (!has(purpose.axes())
                && !(picks.containsKey(Role.REAL) && unlabelled().isEmpty())) {
            axisByNumbers();
        }
        if (!has(purpose.ordinates())) {
            ordinateByNumbers();
        }
        for (Role role : List.copyOf(picks.keySet())) {
            completeUnit(role);
        }
        for (List<Role> slot : List.of(purpose.axes(), purpose.ordinates())) {
            if (slot.stream().filter(picks::containsKey).count() > 1) {
                ask("only one of " + keys(slot) + " can be used. Which?");
            }
        }
        if (picks.containsKey(Role.REAL) != picks.containsKey(Role.IMAGINARY)
                || picks.containsKey(Role.REAL_2) != picks.containsKey(Role.IMAGINARY_2)) {
            ask("a real part needs its imaginary part. Which column is it?");
        }
        if (picks.containsKey(Role.REAL) && picks.containsKey(Role.PHASE)) {
            ask("a phase goes with a power, and not with a real part. Which is meant?");
        }
        return new Layout(reference, data, purpose, picks, assumed, question);
    }

    private void ask(String text) {
        question = question.isEmpty() ? text : question;
    }

    private boolean has(List<Role> slot) {
        return slot.stream().anyMatch(picks::containsKey);
    }

    private static String keys(List<Role> roles) {
        return roles.stream().map(Role::key).collect(Collectors.joining(" or "));
    }

    private void state(String key, String value) {
        Optional<Role> role = purpose.roles().stream()
                .filter(each -> each.key().equalsIgnoreCase(key))
                .findFirst();
        Matcher parts = STATED.matcher(value);
        if (role.isEmpty() || !parts.matches()) {
            if (!key.equals(FileReference.DECIMAL)) {
                ask(DataFile.quote(key) + " is not one of the columns that it is read for.");
            }
            return;
        }
        OptionalInt whole = column(value);
        OptionalInt column = whole.isPresent() ? whole : column(parts.group(1));
        if (column.isEmpty()) {
            ask("it has no column " + DataFile.quote(parts.group(1)) + ". It has "
                    + list(IntStream.range(0, headings.size()).boxed().toList()) + ".");
            return;
        }
        Optional<ColumnUnit> unit = headings.get(column.getAsInt()).unit(role.get());
        if (whole.isEmpty() && parts.start(2) >= 0) {
            unit = role.get().unit(parts.group(2));
            if (unit.isEmpty()) {
                ask(DataFile.quote(parts.group(2)) + " is not a unit of "
                        + role.get().key() + ". " + usualUnits(role.get()));
            }
        }
        picks.put(role.get(), new Layout.Pick(column.getAsInt(), unit));
    }

    /** By its number, its heading, or its heading without the unit. */
    private OptionalInt column(String name) {
        String words = new Heading(name).words();
        return IntStream.range(0, headings.size())
                .filter(k -> name.matches("\\d+")
                        ? name.equals(Integer.toString(k + 1))
                        : !name.isEmpty()
                                        && name.equalsIgnoreCase(headings.get(k).text())
                                || !words.isEmpty()
                                        && !name.endsWith("]")
                                        && words.equals(headings.get(k).words()))
                .findFirst();
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, headings.size())
                .filter(k -> picks.values().stream().noneMatch(pick -> pick.column() == k))
                .filter(k -> data.columns().get(k).range().getCount() > 0)
                .filter(test)
                .boxed()
                .toList();
    }

    /** A name with its unit counts for most, then a name, then a unit under a name that means nothing else. */
    private void byHeading(List<Role> slot) {
        List<BiPredicate<Role, Heading>> tests = List.of(
                (role, heading) -> role.isNamedBy(heading)
                        && (role == Role.REAL || heading.unit(role).isPresent()),
                (role, heading) -> role.isNamedBy(heading) && !hasOtherUnit(role, heading),
                (role, heading) -> role.compareTo(Role.REAL) < 0
                        && role != Role.DIAMETER
                        && heading.statedUnit(role)
                                .filter(unit -> !unit.si().isEmpty() || role == Role.POWER)
                                .isPresent()
                        && !role.isRuledOutBy(heading)
                        && Arrays.stream(Role.values()).noneMatch(other -> other.isNamedBy(heading)));
        for (BiPredicate<Role, Heading> test : tests) {
            for (Role role : slot) {
                List<Integer> found = has(slot) ? List.of() : free(k -> test.test(role, headings.get(k)));
                if (!found.isEmpty()) {
                    take(role, found);
                }
            }
        }
    }

    /** As "t" has in "loss t (dB/km)", or "d" in "d (µm)". */
    private static boolean hasOtherUnit(Role role, Heading heading) {
        return heading.unit(role).isEmpty()
                && heading.words().length() < 3
                && Arrays.stream(Role.values())
                        .anyMatch(other ->
                                other != Role.INDEX && heading.statedUnit(other).isPresent() && heading.claimsUnit());
    }

    private void take(Role role, List<Integer> found) {
        int first = found.getFirst();
        boolean polarisations = (role == Role.REAL || role == Role.IMAGINARY) && found.size() == 2;
        boolean alike = found.stream()
                .allMatch(k -> Arrays.equals(
                        data.columns().get(k).values(),
                        data.columns().get(first).values()));
        if (!polarisations && !alike) {
            ask("the " + role.key() + " could be " + list(found).replace(", ", " or ") + ". Which is it?");
        }
        picks.put(role, new Layout.Pick(first, headings.get(first).unit(role)));
    }

    private String list(List<Integer> columns) {
        return columns.stream().limit(12).map(data::describe).collect(Collectors.joining(", "));
    }

    private List<Integer> unlabelled() {
        return free(k -> headings.get(k).isGeneric() && !headings.get(k).claimsUnit());
    }

    /** The first column without a heading, if just one reading of it lies round the link's wavelength. */
    private void axisByNumbers() {
        List<Integer> columns = unlabelled();
        Map<Role, ColumnUnit> readings = new EnumMap<>(Role.class);
        if (!columns.isEmpty() && wavelength.isEmpty() && purpose == Purpose.PULSE) {
            readings.put(Role.TIME, PLAIN);
        } else if (!columns.isEmpty() && purpose != Purpose.RAMAN_GAIN) {
            Column column = data.columns().get(columns.getFirst());
            for (Role role : List.of(Role.WAVELENGTH, Role.FREQUENCY)) {
                List<ColumnUnit> units = Plausible.units(role, column, wavelength).stream()
                        .filter(unit ->
                                !unit.label().equals("rad/ps") && Plausible.reaches(role, unit, column, wavelength))
                        .toList();
                if (units.size() == 1) {
                    readings.put(role, units.getFirst());
                }
            }
        }
        if (readings.size() != 1) {
            ask("no heading names the " + keys(purpose.axes()) + ". Which column is it, and in which unit?");
            return;
        }
        readings.forEach((role, unit) -> picks.put(role, new Layout.Pick(columns.getFirst(), Optional.of(unit))));
        assumed = true;
    }

    private void ordinateByNumbers() {
        Role role = purpose.ordinates().contains(Role.POWER)
                ? Role.POWER
                : purpose.ordinates().getFirst();
        List<Integer> columns = unlabelled();
        Optional<Role> axis = purpose.axes().stream().filter(picks::containsKey).findFirst();
        if (axis.isPresent() && (role == Role.INDEX || role == Role.AREA)) {
            Column x = data.columns()
                    .get(Objects.requireNonNull(picks.get(axis.get())).column());
            columns = columns.stream()
                    .filter(k -> Plausible.units(role, data.columns().get(k), wavelength)
                                            .size()
                                    == 1
                            && Plausible.hasTrend(
                                    role, axis.get(), x, data.columns().get(k)))
                    .toList();
        }
        // D and β₂ are of like size in their usual units, and of opposite sign.
        if (columns.size() != 1 || axis.isEmpty() || purpose == Purpose.DISPERSION) {
            ask("no heading names the " + keys(purpose.ordinates()) + ". Which column is it, and in which unit?");
            return;
        }
        picks.put(role, new Layout.Pick(columns.getFirst(), Optional.empty()));
        assumed = true;
    }

    private void completeUnit(Role role) {
        Layout.Pick pick = Objects.requireNonNull(picks.get(role));
        if (pick.unit().isPresent()) {
            return;
        }
        Heading heading = headings.get(pick.column());
        List<ColumnUnit> units = role == Role.TIME && wavelength.isEmpty()
                ? List.of(PLAIN)
                : Plausible.units(role, data.columns().get(pick.column()), wavelength);
        boolean eitherKind = role == Role.D
                && Role.BETA2.isNamedBy(heading)
                && !reference.options().containsKey("d");
        if (role == Role.INDEX) {
            picks.put(
                    role,
                    new Layout.Pick(pick.column(), Optional.of(role.units().getFirst())));
        } else if (units.size() != 1 || heading.claimsUnit() || eitherKind) {
            ask("the unit of " + data.describe(pick.column()) + " is not known. "
                    + (eitherKind ? "Is it D, as in ps/(nm km), or β₂, as in ps^2/km?" : usualUnits(role)));
        } else {
            picks.put(role, new Layout.Pick(pick.column(), Optional.of(units.getFirst())));
            // Samples are in √W wherever Kerrline reads them, and a relative level claims nothing.
            assumed |= role.compareTo(Role.REAL) < 0 && !units.getFirst().si().isEmpty();
        }
    }

    private static String usualUnits(Role role) {
        return "Is it "
                + role.units().stream()
                        .limit(role == Role.POWER ? 12 : 4)
                        .map(ColumnUnit::label)
                        .collect(Collectors.joining(", "))
                + " or another?";
    }
}
