package org.kerrline.rules;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A bundle of the checkout, as its manifest declares it. */
record SourceBundle(Path folder, Attributes headers) {
    static final String PREFIX = "org.kerrline.";

    /** Commas part the clauses of a header, except within quotes. */
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");

    /** All but the tests. */
    static List<SourceBundle> all(Path root) throws IOException {
        List<SourceBundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.walk(root.resolve("bundles"), 2)) {
            for (Path folder : folders.sorted().toList()) {
                Path manifest = folder.resolve("META-INF/MANIFEST.MF");
                if (Files.exists(manifest) && !folder.getParent().endsWith("tests")) {
                    try (InputStream text = Files.newInputStream(manifest)) {
                        bundles.add(new SourceBundle(folder, new Manifest(text).getMainAttributes()));
                    }
                }
            }
        }
        return bundles;
    }

    /** Without the common prefix. */
    String id() {
        return names("Bundle-SymbolicName").getFirst().replace(PREFIX, "");
    }

    List<String> clauses(String header) {
        return CLAUSE.matcher(Objects.requireNonNullElse(headers.getValue(header), ""))
                .results()
                .map(MatchResult::group)
                .map(String::strip)
                .toList();
    }

    /** The packages or bundles that a header names. */
    List<String> names(String header) {
        return clauses(header).stream().flatMap(SourceBundle::namesIn).toList();
    }

    /** The packages and bundles that it asks for, in any way. */
    Stream<String> needs() {
        return Stream.of("Import-Package", "DynamicImport-Package", "Require-Bundle", "Fragment-Host")
                .flatMap(header -> names(header).stream());
    }

    static Stream<String> namesIn(String clause) {
        return Stream.of(clause.split(";")).map(String::strip).filter(part -> !part.contains("="));
    }

    /** Whether it is held to what any plug-in may do. */
    boolean isBuiltInPlugin() {
        return id().matches("(model|integrator|element|source|format|measure|fft)\\..*");
    }

    List<SourceFile> sources() {
        return SourceFile.under(folder.resolve("src"));
    }

    List<SourceFile> tests() {
        return SourceFile.under(folder.resolve("test"));
    }

    /** The clauses of the exports that plug-ins may use. */
    List<String> promises() {
        return clauses("Export-Package").stream()
                .filter(clause -> !clause.contains("x-internal:=true") && !clause.contains("x-friends:="))
                .toList();
    }
}
