package org.kerrline.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is promised to plug-ins.
 *
 * @param facts by type: its declaration, its supertypes and its members, a line each
 */
record Api(SortedMap<String, SortedSet<String>> facts) {
    static final String BASELINE = "releng/api-baseline.txt";
    static final String OPEN = "is open to plug-ins";
    static final String OBLIGATION = "requires ";

    private static final String HEADING =
            "# The API that is promised to plug-ins. releng/record-api writes this file.\n";
    private static final String INDENT = "    ";
    private static final Pattern OWN_TYPE =
            Pattern.compile("(?<![\\w.])(?!java\\.)(?:[a-z]\\w*\\.)+[A-Z]\\w*(?:\\.\\w+)*");

    /** Records the baseline of the checkout that the argument names, and tells what that takes back. */
    static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path file = root.resolve(BASELINE);
        Api now = of(root);
        if (Files.exists(file)) {
            now.breaches(parse(Files.readString(file)))
                    .forEach(breach -> System.out.println("Incompatible: " + breach));
        }
        Files.writeString(file, now.toString());
        System.out.println("Recorded " + now.facts.size() + " types in " + BASELINE);
    }

    /** That of every package whose export is not marked as internal. */
    static Api of(Path root) throws IOException {
        List<Path> sources = new ArrayList<>();
        List<String> packages = new ArrayList<>();
        for (SourceBundle bundle : SourceBundle.all(root)) {
            if (!bundle.promises().isEmpty()) {
                bundle.promises().stream().flatMap(SourceBundle::namesIn).forEach(packages::add);
                try (Stream<Path> files = Files.walk(bundle.folder().resolve("src"))) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                }
            }
        }
        return ApiReader.read(sources, packages);
    }

    static Api parse(String text) {
        SortedMap<String, SortedSet<String>> facts = new TreeMap<>();
        SortedSet<String> current = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                current.add(line.strip());
            } else if (!line.isBlank() && !line.startsWith("#")) {
                current = facts.computeIfAbsent(line, _ -> new TreeSet<>());
            }
        }
        return new Api(facts);
    }

    /** How this breaks a plug-in that was written against an earlier API. */
    List<String> breaches(Api earlier) {
        List<String> breaches = new ArrayList<>();
        earlier.facts.forEach((type, before) -> {
            SortedSet<String> now = facts.get(type);
            if (now == null) {
                breaches.add(type + " is gone");
                return;
            }
            before.stream()
                    .filter(fact -> !now.contains(fact) && !fact.startsWith(OBLIGATION))
                    .forEach(fact -> breaches.add(type + " has lost \"" + fact + "\""));
            now.stream()
                    .filter(fact -> before.contains(OPEN) && fact.startsWith(OBLIGATION) && !before.contains(fact))
                    .forEach(fact -> breaches.add(type + " now " + fact));
        });
        return breaches;
    }

    /** The types that signatures name although they are not promised themselves. */
    List<String> leaks() {
        return facts.values().stream()
                .flatMap(SortedSet::stream)
                .flatMap(fact -> OWN_TYPE.matcher(fact).results().map(MatchResult::group))
                .filter(type -> !facts.containsKey(type))
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(HEADING);
        facts.forEach((type, lines) -> {
            text.append('\n').append(type).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }
}
