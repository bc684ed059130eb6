package org.kerrline.tables;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.numerics.curve.Smoothing;

/** Works out the {@link Layout} of one table. Where two readings are possible it takes neither, and asks. */
final class ColumnFinder {

    private static final Pattern STATED = Pattern.compile("(.*?)\\s*+(?:\\[([^\\[]*)])?", Pattern.DOTALL);

    /** The time of a normalized link. */
    private static final ColumnUnit PLAIN = ColumnUnit.scaled("1", "", 1);

    /** An index with fewer than four decimals is not taken for a rounded copy of another. */
    private static final double COARSEST = 1e-4;

    private static final String UNNAMED = "some columns or units are not named, and are judged by their numbers";

    private final FileReference reference;
    private final DataFile data;
    private final Purpose purpose;
    private final OptionalDouble wavelength;
    private final List<Heading> headings;
    private final Map<Role, Layout.Pick> picks = new EnumMap<>(Role.class);
    private final Set<String> assumptions = new LinkedHashSet<>();
    private boolean modeHasColumn;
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
        if (!valuesStated) {
            byHeading(ordinates().stream().filter(role -> !role.isIndirect()).toList());
        }
        if (!has(purpose.ordinates())) {
            byHeading(ordinates().stream().filter(Role::isIndirect).toList());
        }
        Optional<Role> ordinate =
                purpose.ordinates().stream().filter(picks::containsKey).findFirst();
        // Whoever names the power and leaves out the phase wants it left out.
        if (ordinate.isPresent() && !(valuesStated && ordinate.get() != Role.REAL)) {
            purpose.companions(ordinate.get()).forEach(role -> byHeading(List.of(role)));
        }
        // Complex samples with no abscissa are those of the grid.
        if (!has(purpose.axes())
                && !(picks.containsKey(Role.REAL)
                        && unlabelled().isEmpty()
                        && nearMiss(purpose.axes()).isEmpty())) {
            axisByNumbers();
        }
        if (!has(purpose.ordinates())) {
            ordinateByNumbers();
        }
        List.copyOf(picks.keySet()).forEach(this::completeUnit);
        checkTogether();
        Layout layout = new Layout(reference, data, purpose, wavelength, picks, List.copyOf(assumptions), "", "");
        if (!question.isEmpty()) {
            return layout.asking(question, Remedy.forColumns(layout));
        }
        return purpose.settings().contains(FileReference.MODE) && !modeHasColumn ? Modes.checked(layout) : layout;
    }

    /** Those that go with the abscissa: a Raman table holds a response against time, or else a gain. */
    private List<Role> ordinates() {
        return purpose == Purpose.RAMAN_GAIN
                ? List.of(picks.containsKey(Role.TIME) ? Role.RESPONSE : Role.GAIN)
                : purpose.ordinates();
    }

    private void checkTogether() {
        for (List<Role> slot : List.of(purpose.axes(), purpose.ordinates())) {
            if (slot.stream().filter(picks::containsKey).count() > 1) {
                ask("only one of " + keys(slot) + " can be used. Which?");
            }
        }
        if (has(purpose.ordinates()) && !has(ordinates())) {
            ask("a response goes with a time, and a gain with a shift or a wavelength. Which is meant?");
        }
        if (picks.containsKey(Role.REAL) != picks.containsKey(Role.IMAGINARY)
                || picks.containsKey(Role.REAL_2) != picks.containsKey(Role.IMAGINARY_2)) {
            ask("a real part needs its imaginary part. Which column is it?");
        }
        if (picks.containsKey(Role.REAL) && picks.containsKey(Role.PHASE)) {
            ask("a phase goes with a power, and not with a real part. Which is meant?");
        }
    }

    private void ask(String text) {
        question = question.isEmpty() ? text : question;
    }

    private boolean has(List<Role> slot) {
        return slot.stream().anyMatch(picks::containsKey);
    }

    private static String keys(List<Role> roles) {
        return roles.stream().filter(role -> !role.isIndirect()).map(Role::key).collect(Collectors.joining(" or "));
    }

    private void state(String key, String value) {
        Optional<Role> role = purpose.roles().stream()
                .filter(each -> each.key().equalsIgnoreCase(key))
                .findFirst();
        Matcher parts = STATED.matcher(value);
        if (role.isEmpty() || !parts.matches()) {
            if (!purpose.settings().contains(key)) {
                ask(DataFile.quote(key) + " is not one of the columns that it is read for.");
            }
            return;
        }
        OptionalInt whole = column(value);
        OptionalInt column = whole.isPresent() ? whole : column(parts.group(1));
        if (column.isEmpty()) {
            ask("it has no column " + DataFile.quote(parts.group(1)) + ". It has " + list(free(_ -> true), ", ") + ".");
            return;
        }
        Optional<ColumnUnit> unit =
                headings.get(column.getAsInt()).as(role.get()).unit();
        if (whole.isEmpty() && parts.start(2) >= 0) {
            // A level stays a density if the instrument's settings say that it is one.
            String per = unit.filter(_ -> role.get() == Role.POWER && data.fromInstrument())
                    .map(own -> own.label().replaceFirst("^[^/]*", ""))
                    .orElse("");
            unit = role.get().unit(parts.group(2) + per).or(() -> role.get().unit(parts.group(2)));
            if (unit.isEmpty()) {
                ask(DataFile.quote(parts.group(2)) + " is not a unit of "
                        + role.get().key() + ". "
                        + Remedy.units(role.get(), data.columns().get(column.getAsInt())));
            }
        }
        picks.put(role.get(), new Layout.Pick(column.getAsInt(), unit));
    }

    /** By its number, its heading, or its heading without the unit. */
    private OptionalInt column(String name) {
        String words = name.endsWith("]") ? "" : new Heading(name).words();
        IntPredicate byNumber = k -> name.equals(Integer.toString(k + 1));
        IntPredicate byText =
                k -> !name.isEmpty() && name.equalsIgnoreCase(headings.get(k).text());
        IntPredicate byWords = k -> !words.isEmpty()
                && List.of(words, "real " + words).contains(headings.get(k).words());
        return (name.matches("\\d+") ? Stream.of(byNumber) : Stream.of(byText, byWords))
                .flatMapToInt(test -> IntStream.range(0, headings.size()).filter(test))
                .findFirst();
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, headings.size())
                .filter(k -> picks.values().stream().noneMatch(pick -> pick.column() == k))
                .filter(test)
                .filter(k -> Arrays.stream(data.columns().get(k).values()).anyMatch(Double::isFinite))
                .boxed()
                .toList();
    }

    /** A heading that is understood with its unit counts for most, then one that lacks the unit, then a unit alone. */
    private void byHeading(List<Role> slot) {
        List<BiPredicate<Role, Heading.Reading>> tests = List.of(
                (role, reading) -> reading.match() == Heading.Match.UNDERSTOOD
                        && (role == Role.REAL || reading.unit().isPresent()),
                (_, reading) -> reading.match() == Heading.Match.UNDERSTOOD,
                (_, reading) -> reading.match() == Heading.Match.BY_UNIT);
        for (BiPredicate<Role, Heading.Reading> test : tests) {
            for (Role role : slot) {
                List<Integer> found = has(slot)
                        ? List.of()
                        : free(k -> test.test(role, headings.get(k).as(role)));
                if (!found.isEmpty()) {
                    take(role, found);
                }
            }
        }
    }

    private void take(Role role, List<Integer> found) {
        boolean values = purpose.ordinates().contains(role) && !role.isCartesian();
        List<Integer> candidates = values ? free(k -> found.contains(k) || isRival(role, k)) : found;
        int column = choose(role, candidates, found.getFirst());
        Heading.Reading reading = headings.get(column).as(role);
        if (reading.match() != Heading.Match.UNDERSTOOD) {
            assumptions.add(DataFile.quote(reading.unknown()) + " in " + data.describe(column) + " is not understood");
        }
        picks.put(role, new Layout.Pick(column, reading.unit()));
    }

    /** Whether a column might just as well hold a role's values, though its heading is less clear than another. */
    private boolean isRival(Role role, int column) {
        Heading.Reading reading = headings.get(column).as(role);
        return reading.isAtLeast(Heading.Match.UNCLEAR)
                && (reading.unit().isPresent()
                        || reading.match() == Heading.Match.UNDERSTOOD
                                && !reading.claimsUnit()
                                && headings.get(column).words().length() > 2);
    }

    /** The candidate that the numbers allow, or the mode that is named. If several remain and they differ, it asks. */
    private int choose(Role role, List<Integer> candidates, int likeliest) {
        List<Integer> possible = candidates.size() == 1
                ? candidates
                : candidates.stream()
                        .filter(k -> headings.get(k)
                                .as(role)
                                .unit()
                                .map(unit -> Plausible.allows(
                                        role, unit, data.columns().get(k)))
                                .orElse(true))
                        .toList();
        int first = possible.isEmpty() || possible.contains(likeliest) ? likeliest : possible.getFirst();
        int mode = Modes.stated(reference).orElse(0);
        if (mode >= 1
                && mode <= possible.size()
                && possible.size() > 1
                && purpose.ordinates().contains(role)
                && !rowsListModes()) {
            modeHasColumn = true;
            return possible.get(mode - 1);
        }
        boolean polarisations = (role == Role.REAL || role == Role.IMAGINARY) && possible.size() == 2;
        if (!polarisations && !possible.stream().allMatch(k -> areAlike(role, k, first))) {
            ask("the " + role.key() + " could be " + list(possible, " or ") + ". Which is it?");
        }
        return possible.stream()
                .filter(k -> !polarisations && rounding(role, k) < rounding(role, first))
                .findFirst()
                .orElse(first);
    }

    private boolean rowsListModes() {
        return picks.entrySet().stream()
                .filter(entry -> purpose.axes().contains(entry.getKey()))
                .anyMatch(
                        entry -> Modes.count(data.columns().get(entry.getValue().column())) > 1);
    }

    /** Half the last decimal of an index. COMSOL lists one twice, rounded as the label of a mode and then in full. */
    private double rounding(Role role, int column) {
        return role == Role.INDEX
                ? Math.sqrt(3) * Smoothing.rounding(data.columns().get(column).values())
                : 0;
    }

    /** Whether two columns say the same, perhaps in different units or with different digits. */
    private boolean areAlike(Role role, int one, int other) {
        double coarse = Math.max(rounding(role, one), rounding(role, other));
        // The modes of a fiber differ by less than a few decimals show.
        double slack = coarse < COARSEST ? coarse : 0;
        IntFunction<double[]> inSi = k -> Arrays.stream(data.columns().get(k).values())
                .map(headings.get(k).as(role).unit().orElse(PLAIN).toSi())
                .toArray();
        double[] a = inSi.apply(one);
        double[] b = inSi.apply(other);
        return a.length == b.length
                && IntStream.range(0, a.length)
                        .allMatch(k -> Double.compare(a[k], b[k]) == 0
                                || Math.abs(a[k] - b[k]) <= slack + 1e-12 * Math.abs(a[k]));
    }

    private String list(List<Integer> columns, String between) {
        return columns.stream().limit(12).map(data::describe).collect(Collectors.joining(between));
    }

    private List<Integer> unlabelled() {
        return free(k -> headings.get(k).isGeneric());
    }

    /** Why a heading that comes close to one of some roles is not taken. */
    private Optional<String> nearMiss(List<Role> slot) {
        for (Heading.Match match : List.of(Heading.Match.UNCLEAR, Heading.Match.OTHER_QUANTITY)) {
            for (Role role : slot) {
                for (int k : free(column -> headings.get(column).as(role).match() == match)) {
                    String unknown = headings.get(k).as(role).unknown();
                    return Optional.of(
                            data.describe(k) + " is not taken for the " + role.key()
                                    + (match == Heading.Match.UNCLEAR
                                            ? ", since " + DataFile.quote(unknown) + " is not understood."
                                            : headings.get(k).hasUnclearFactor()
                                                    ? ", since its factor may multiply or divide. Put that with the unit, as in [1e-3 dB/m]."
                                                    : ", since its heading names another quantity, or does arithmetic on this one."));
                }
            }
        }
        return Optional.empty();
    }

    private void askForColumn(List<Role> slot) {
        String others = free(_ -> true).isEmpty() ? "" : " It has " + list(free(_ -> true), ", ") + ".";
        ask(nearMiss(slot).orElse("no heading names the " + keys(slot) + "." + others) + data.passedOver()
                + " Which column is it, and in which unit?");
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
                        .filter(unit -> !List.of("rad/ps", "eV", "1/cm").contains(unit.label())
                                && Plausible.reaches(role, unit, column, wavelength))
                        .toList();
                if (units.size() == 1) {
                    readings.put(role, units.getFirst());
                }
            }
        }
        if (readings.size() != 1) {
            askForColumn(purpose.axes());
            return;
        }
        readings.forEach((role, unit) -> picks.put(role, new Layout.Pick(columns.getFirst(), Optional.of(unit))));
        assumptions.add(UNNAMED);
    }

    private void ordinateByNumbers() {
        Role role = purpose.ordinates().contains(Role.POWER)
                ? Role.POWER
                : ordinates().getFirst();
        List<Integer> columns = unlabelled();
        Optional<Role> axis = purpose.axes().stream().filter(picks::containsKey).findFirst();
        boolean ofMode = axis.isPresent() && (role == Role.INDEX || role == Role.AREA);
        if (ofMode) {
            Column x = data.columns()
                    .get(Objects.requireNonNull(picks.get(axis.get())).column());
            columns = columns.stream()
                    .filter(k -> Plausible.units(role, data.columns().get(k), wavelength)
                                            .size()
                                    == 1
                            && Plausible.hasTrend(
                                    role, axis.get(), x, data.columns().get(k)))
                    .toList();
        } else {
            // The real part of a complex column is not all of it.
            columns = columns.stream()
                    .filter(k -> !headings.get(k).words().startsWith("real"))
                    .toList();
        }
        // D and β₂ are of like size in their usual units, and of opposite sign.
        if (columns.isEmpty() || columns.size() > 1 && !ofMode || axis.isEmpty() || purpose == Purpose.DISPERSION) {
            askForColumn(ordinates());
            return;
        }
        picks.put(role, new Layout.Pick(choose(role, columns, columns.getFirst()), Optional.empty()));
        assumptions.add(UNNAMED);
    }

    private void completeUnit(Role role) {
        Layout.Pick pick = Objects.requireNonNull(picks.get(role));
        if (pick.unit().isPresent()) {
            return;
        }
        Heading heading = headings.get(pick.column());
        Column column = data.columns().get(pick.column());
        boolean stated = reference.option(role.key().toLowerCase(Locale.ROOT)).isPresent();
        List<ColumnUnit> units =
                role == Role.TIME && wavelength.isEmpty() ? List.of(PLAIN) : Plausible.units(role, column, wavelength);
        boolean eitherKind = role == Role.D && heading.as(Role.BETA2).match() == Heading.Match.UNDERSTOOD && !stated;
        if (role.isPlainNumber() && (stated || heading.isGeneric())) {
            picks.put(
                    role,
                    new Layout.Pick(pick.column(), Optional.of(role.units().getFirst())));
        } else if (units.size() != 1 || heading.as(role).claimsUnit() || eitherKind) {
            ask("the unit of " + data.describe(pick.column()) + " is not known. "
                    + (eitherKind ? "Is it D, as in ps/(nm km), or β₂, as in ps^2/km?" : Remedy.units(role, column)));
        } else {
            picks.put(role, new Layout.Pick(pick.column(), Optional.of(units.getFirst())));
            // Samples are in √W wherever Kerrline reads them, and a relative level claims nothing.
            if (!role.isCartesian() && !units.getFirst().si().isEmpty()) {
                assumptions.add(UNNAMED);
            }
        }
    }
}
