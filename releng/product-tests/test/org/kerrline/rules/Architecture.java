package org.kerrline.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of bundles in docs/architecture.md, as a rule. Its columns are bundles, job, what they use, and libraries. */
final class Architecture {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    static final Pattern JDK = Pattern.compile("(javax?|jdk|com\\.sun|org\\.xml|org\\.w3c)\\..*");

    private record Row(List<String> bundles, List<String> uses, List<String> libraries) {}

    private final List<Row> rows;

    Architecture(String page) {
        rows = page.lines()
                .dropWhile(line -> !line.startsWith("| Bundle |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.split("\\|", -1))
                .map(cells -> new Row(names(cells[1]), names(cells[3]), names(cells[4])))
                .toList();
    }

    private static List<String> names(String cell) {
        return CODE.matcher(cell).results().map(name -> name.group(1)).toList();
    }

    private static boolean matches(String pattern, String id) {
        return pattern.endsWith(".*") ? id.startsWith(pattern.replace("*", "")) : pattern.equals(id);
    }

    private Optional<Row> rowOf(String id) {
        return rows.stream()
                .filter(row -> row.bundles.stream().anyMatch(pattern -> matches(pattern, id)))
                .findFirst();
    }

    /** Adds the bundles in a row, and all that those may use. */
    private Set<String> reach(Row row, Set<String> reached) {
        for (String used : row.uses) {
            if (reached.add(used)) {
                rowOf(used).ifPresent(next -> reach(next, reached));
            }
        }
        return reached;
    }

    /** Where the page and the bundles disagree. */
    List<String> violations(List<SourceBundle> bundles) {
        List<String> violations = new ArrayList<>();
        rows.stream()
                .flatMap(row -> Stream.concat(row.bundles.stream(), row.uses.stream()))
                .filter(name -> bundles.stream().noneMatch(bundle -> matches(name, bundle.id())))
                .forEach(name -> violations.add("there is no bundle " + name));
        Map<String, String> owners = new HashMap<>();
        for (SourceBundle bundle : bundles) {
            owners.put(SourceBundle.PREFIX + bundle.id(), bundle.id());
            bundle.names("Export-Package").forEach(name -> owners.put(name, bundle.id()));
        }
        for (SourceBundle bundle : bundles) {
            rowOf(bundle.id())
                    .map(row -> faults(bundle, row, owners))
                    .orElse(List.of("has no row"))
                    .forEach(fault -> violations.add(bundle.id() + " " + fault));
        }
        return violations;
    }

    private List<String> faults(SourceBundle bundle, Row row, Map<String, String> owners) {
        Set<String> allowed = reach(row, new HashSet<>());
        if (allowed.contains(bundle.id())) {
            return List.of("is in a circle");
        }
        return bundle.needs()
                .filter(name -> owners.containsKey(name)
                        ? !allowed.contains(owners.get(name))
                        : !JDK.matcher(name).matches()
                                && row.libraries.stream().noneMatch(library -> (name + ".").startsWith(library + ".")))
                .map(name -> "may not use " + owners.getOrDefault(name, name))
                .distinct()
                .toList();
    }
}
