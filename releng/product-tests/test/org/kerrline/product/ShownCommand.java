package org.kerrline.product;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A line of shell in the manual, and its words without quotes, comment and leading variables. */
record ShownCommand(String line, List<String> words) {
    /** How far the tests can follow a command. All but the first have their reason for falling short of a run. */
    enum Kind {
        RUNS,
        /** It is run with no display, so it reads its files and stops. The window has tests of its own. */
        OPENS_THE_WINDOW,
        /** It would submit jobs to the machine's own Slurm. Its options must be in the help. */
        NEEDS_A_CLUSTER,
        /** It would start this build again, or rewrite the checkout. Its verb, modules and tests must exist. */
        BUILDS,
        /** Such a script builds, rewrites the checkout or needs a quiet machine. It must exist and know its options. */
        PROJECT_SCRIPT,
        /** The archives take minutes to make, and have a check of their own. The built product stands in for one. */
        UNPACKS_A_RELEASE,
        /** It comes with the archives only. Its source must exist and know its options. */
        ADDS_TO_THE_DESKTOP,
        /** It changes the machine. The packages must be ones that the project asks for. */
        INSTALLS_PACKAGES,
        UNKNOWN
    }

    private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
    private static final Set<String> BUILD_VERBS = Set.of("test", "format", "mvn", "package");
    private static final Set<String> TOOLS = Set.of("cd", "cp", "export", "mvn");

    static ShownCommand of(String line) {
        return new ShownCommand(
                line.strip(),
                WORD.matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .filter(word -> !word.startsWith("#"))
                        .dropWhile(word -> word.matches("[A-Z_]+=.*"))
                        .map(word -> word.replaceAll("[\"']", ""))
                        .toList());
    }

    /** The empty word stands for one that is lacking. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    boolean isKerrline() {
        return word(0).equals("kerrline") || word(0).equals("./kerrline");
    }

    List<String> options() {
        return words.stream()
                .flatMap(word ->
                        Pattern.compile("(?<![\\w-])--[a-z-]+").matcher(word).results())
                .map(MatchResult::group)
                .toList();
    }

    Kind kind() {
        if (words.stream().anyMatch(word -> word.matches("&&|\\|\\|?|.*;"))) {
            return Kind.UNKNOWN;
        }
        if (word(0).equals("./kerrline") && BUILD_VERBS.contains(word(1))) {
            return Kind.BUILDS;
        }
        if (isKerrline()) {
            return !word(1).matches("[a-z-]+")
                    ? Kind.OPENS_THE_WINDOW
                    : line.contains("--on slurm") ? Kind.NEEDS_A_CLUSTER : Kind.RUNS;
        }
        if (word(0).startsWith("releng/") || word(0).equals(".ci/run")) {
            return Kind.PROJECT_SCRIPT;
        }
        if (line.startsWith("tar -xzf kerrline-")) {
            return Kind.UNPACKS_A_RELEASE;
        }
        if (word(0).matches("kerrline-[\\d.]+/add-to-desktop")) {
            return Kind.ADDS_TO_THE_DESKTOP;
        }
        if (line.startsWith("sudo apt install ")) {
            return Kind.INSTALLS_PACKAGES;
        }
        return TOOLS.contains(word(0)) || word(0).matches("kerrline-[\\d.]+/kerrline") ? Kind.RUNS : Kind.UNKNOWN;
    }
}
