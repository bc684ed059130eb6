package org.kerrline.rules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java file, for rules that read source.
 *
 * @param code its text, with comments and literals blanked and the lines in place
 */
record SourceFile(String name, String code) {
    private static final Pattern NOT_CODE = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|/\\*.*?\\*/|//[^\n]*");

    SourceFile {
        code = NOT_CODE.matcher(code).replaceAll(found -> found.group().replaceAll("[^\n]", " "));
    }

    /** None if there is no such folder. */
    static List<SourceFile> under(Path folder) {
        List<SourceFile> sources = new ArrayList<>();
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                sources.add(new SourceFile(file.getFileName().toString().replace(".java", ""), Files.readString(file)));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return sources;
    }

    Stream<MatchResult> find(String pattern) {
        return Pattern.compile(pattern).matcher(code).results();
    }

    boolean has(String pattern) {
        return find(pattern).findAny().isPresent();
    }

    String packageName() {
        return find("\\bpackage ([\\w.]+);").findFirst().orElseThrow().group(1);
    }

    boolean isComponent() {
        return has("(?m)^@Component\\b");
    }

    /** Kerrline's packages that it imports from, or names in full. */
    Stream<String> usedPackages() {
        return find("\\b(org\\.kerrline[a-z0-9.]*)\\.[A-Z]").map(found -> found.group(1));
    }

    /** Such as "org.kerrline.link.Tag:12". */
    String place(MatchResult found) {
        return packageName() + "." + name + ":"
                + code.substring(0, found.start() + 1).lines().count();
    }
}
