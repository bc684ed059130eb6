package org.kerrline.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the answers to questions about columns. It offers no column and no unit that the numbers rule out. */
final class Remedy {

    private Remedy() {}

    /** How to name the columns in a link file or on the command line. */
    static String forColumns(Layout layout) {
        SequencedMap<String, String> example = new LinkedHashMap<>();
        Set<Integer> used =
                layout.picks().values().stream().map(Layout.Pick::column).collect(Collectors.toSet());
        List<List<Role>> slots =
                List.of(layout.purpose().axes(), layout.purpose().ordinates());
        for (List<Role> slot : slots) {
            example(layout, slot, used).ifPresent(entry -> {
                example.put(entry.getKey().key(), entry.getValue().text());
                used.add(entry.getValue().column());
            });
        }
        boolean complete = example.size() == slots.size();
        List<String> settings = layout.purpose().settings();
        settings.forEach(key -> layout.reference().option(key).ifPresent(value -> example.put(key, value)));
        return "Say it in the headings, or after the file's name"
                + (complete
                        ? ", as in \"" + new FileReference(layout.reference().name(), example) + "\""
                        : ", as in \"; KEY=COLUMN [UNIT]\"")
                + ". The keys are "
                + Stream.concat(layout.purpose().roles().stream().map(Role::key), settings.stream())
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private static Optional<Map.Entry<Role, Layout.Pick>> example(Layout layout, List<Role> slot, Set<Integer> used) {
        Optional<Role> known = layout.among(slot);
        if (known.isPresent()) {
            Layout.Pick pick = layout.pick(known.get());
            return pick.unit()
                    .or(() -> possible(known.get(), layout.data().columns().get(pick.column()))
                            .findFirst())
                    .map(unit -> Map.entry(known.get(), new Layout.Pick(pick.column(), Optional.of(unit))));
        }
        for (int k = 0; k < layout.data().columns().size(); k++) {
            Column column = layout.data().columns().get(k);
            Heading heading = new Heading(column.heading());
            boolean taken = used.contains(k)
                    || Arrays.stream(Role.values())
                            .anyMatch(role -> heading.as(role).match() == Heading.Match.UNDERSTOOD);
            List<Role> roles = slot.stream()
                    .filter(role -> !taken && !role.isCartesian())
                    .sorted(Comparator.comparing((Role role) -> heading.as(role).match())
                            .reversed()
                            .thenComparing(
                                    role -> role == Role.TIME && column.range().getMin() > 0))
                    .toList();
            for (Role role : roles) {
                Optional<ColumnUnit> unit = heading.as(role)
                        .unit()
                        .filter(own -> Plausible.allows(role, own, column))
                        .or(() -> possible(role, column).findFirst());
                if (unit.isPresent() && (!role.isIndirect() || heading.as(role).match() != Heading.Match.NONE)) {
                    return Optional.of(Map.entry(role, new Layout.Pick(k, unit)));
                }
            }
        }
        return Optional.empty();
    }

    /** The question after a column's unit. */
    static String units(Role role, Column column) {
        if (role.isPlainNumber()) {
            return "The " + role.key() + " is a plain number. Is that what it holds?";
        }
        String labels = possible(role, column)
                .limit(role == Role.POWER ? 12 : 4)
                .map(ColumnUnit::label)
                .collect(Collectors.joining(", "));
        return labels.isEmpty()
                ? "Its numbers suit no usual unit of " + role.key() + "."
                : "Is it " + labels + " or another?";
    }

    private static Stream<ColumnUnit> possible(Role role, Column column) {
        return Stream.concat(Plausible.units(role, column, OptionalDouble.empty()).stream(), role.units().stream())
                .filter(unit -> Plausible.allows(role, unit, column))
                .distinct();
    }
}
