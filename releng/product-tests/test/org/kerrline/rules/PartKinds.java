package org.kerrline.rules;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds code that tells one built-in source or element from another. To make a node of a given kind is no such test. */
final class PartKinds {
    private static final Pattern SOURCE_OR_ELEMENT =
            Pattern.compile("name=\"(\\w+)\" eSuperTypes=\"#//(?:Source|Element)\\b");

    /** The structure of a link, and the tags that stand for any plug-in. */
    private static final Set<String> NO_PARTS =
            Set.of("Span", "Monitor", "DispersionMap", "PluginSource", "PluginElement");

    private final List<String> classes;

    /** These two are alternatives of a regular expression. */
    private final String literals;

    private final String tags;

    /** @param tag the enum that gives each Ecore class its constant */
    PartKinds(String ecore, SourceFile tag) {
        classes = SOURCE_OR_ELEMENT
                .matcher(ecore)
                .results()
                .map(found -> found.group(1))
                .filter(name -> !NO_PARTS.contains(name))
                .toList();
        literals = classes.stream()
                .map(name -> name.replaceAll("(?<=.)(?=[A-Z])", "_").toUpperCase(Locale.ROOT))
                .collect(Collectors.joining("|", "(?:", ")\\b"));
        tags = tag.find("(\\w+)\\(\\s*Literals\\." + literals)
                .map(found -> found.group(1))
                .collect(Collectors.joining("|", "(?:", ")\\b"));
    }

    /** The places of such tests in a file. */
    List<String> testsIn(SourceFile file) {
        Stream<MatchResult> byClass = classes.stream().flatMap(name -> {
            String full = "org\\.kerrline\\.link\\.model\\." + name;
            String type = file.has("import " + full + ";") ? name : full;
            return file.find("(?:instanceof|case) " + type + "\\b|, " + type + " _(?=,| ->)|\\b" + type + "\\.class");
        });
        String constant = "(?:Tag\\." + tags + "|Literals\\." + literals + ")";
        Stream<MatchResult> byComparison = file.find("(?:[=!]=|equals\\(|contains\\(|Set\\.of\\([^)]*?)\\s*" + constant
                + "|" + constant + "(?:\\.\\w+\\(\\))?\\s*(?:[=!]=|(?:\\.|::)(?:equals|isInstance))");
        Stream<MatchResult> byCase =
                file.find("case (?:\\w+,\\s*)*(?:Tag\\.)?" + tags).filter(label -> switchesOnATag(file, label));
        return Stream.of(byClass, byComparison, byCase)
                .flatMap(found -> found)
                .map(file::place)
                .distinct()
                .toList();
    }

    /** Other enums have constants of the same names. */
    private static boolean switchesOnATag(SourceFile file, MatchResult label) {
        return file.find("switch \\((.*)\\) \\{")
                .filter(head -> head.start() < label.start())
                .reduce((_, later) -> later)
                .filter(head -> head.group(1).matches(".*[Tt]ag\\b.*")
                        || file.has("\\bTag " + Pattern.quote(head.group(1)) + "\\b"))
                .isPresent();
    }
}
