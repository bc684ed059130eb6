import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Node;

/**
 * Gives the licence text of a library whose jar has none: the terms out of a jar that has them whole, under the library's
 * own copyright lines if the terms need any.
 *
 * @param libraries the artifacts of the target platform
 * @param fetched the folder of further jars, which the product's "package" profile fills
 */
record Texts(List<Artifact> libraries, Path fetched) {
    String of(Artifact library, Terms terms) throws Exception {
        return switch (terms) {
            case APACHE_2 -> read(jarOf("commons-io"), "META-INF/LICENSE.txt");
            case EPL_1 -> cut(terms, fetched.resolve("junit.jar"), "LICENSE-junit.txt");
            case EPL_2 -> cut(terms, jarOf("jakarta.annotation-api"), "META-INF/LICENSE.md");
            case MIT -> copyright(library) + cut(terms, jarOf("jsvg"), "META-INF/LICENSE");
            // The headers of JLargeArrays lack the last line of the terms.
            case BSD_2 ->
                copyright(library) + cut(terms, fetched.resolve("JTransforms-sources.jar"), ".*/DoubleFFT_1D.java");
            case BSD_0 -> copyright(library) + cut(terms, fetched.resolve("tslib.jar"), ".*/LICENSE.txt");
            case GPL_2_CLASSPATH, LGPL_2_1 -> throw lacking(library, "text of " + terms.id());
        };
    }

    private static String copyright(Artifact library) throws Exception {
        String lines = switch (library.group()) {
            case "org.bouncycastle" -> headers(library.sibling("bcprov-jdk18on"), "org/bouncycastle/LICENSE.java");
            case "org.slf4j" -> headers(library.sibling("slf4j-api"), ".*\\.java");
            case "com.github.wendykierp", "org.visnow", "org.tukaani" -> headers(library, ".*\\.java");
            case "org.codehaus.woodstox" -> filledIn(library);
            case "de.siegmar" -> developer(library);
            default -> "";
        };
        if (lines.isEmpty()) {
            throw lacking(library, "copyright line");
        }
        return lines + "\n\n";
    }

    /** Read from the repository by the library's version, so that the sources of another version never serve. */
    private static String headers(Artifact library, String files) throws IOException {
        Path sources = library.file("-sources.jar");
        if (!Files.exists(sources)) {
            throw new IllegalStateException("Add the sources of " + library + " to the product's \"package\" profile");
        }
        return Pattern.compile("(?m)^(?:Copyright|// SPDX-FileCopyrightText:) (.+)")
                .matcher(read(sources, files))
                .results()
                .map(line -> "Copyright " + line.group(1).replace("&copy; ", "").strip())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    /** Its jar refers to the terms, and gives the values of their blanks. */
    private static String filledIn(Artifact library) throws IOException {
        return Pattern.compile("<COPYRIGHT HOLDER> = (.+)\\s+<YEAR> = (.+)")
                .matcher(read(library.file(".jar"), "META-INF/LICENSE"))
                .results()
                .map(blanks -> "Copyright (c) " + blanks.group(2) + " " + blanks.group(1))
                .collect(Collectors.joining("\n"));
    }

    /** Neither its jar nor its sources have a copyright line. */
    private static String developer(Artifact library) throws Exception {
        Node pom = Xml.read(library.file(".pom"));
        String name = Xml.text(pom, "project/developers/developer/name");
        return name.isEmpty() ? "" : "Copyright (c) " + Xml.text(pom, "project/inceptionYear") + " " + name;
    }

    private Path jarOf(String id) {
        return libraries.stream()
                .filter(library -> library.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(id + " gave a licence text, and has left the target platform"))
                .file(".jar");
    }

    private static String cut(Terms terms, Path jar, String file) throws IOException {
        return terms.within(read(jar, file))
                .map(text -> text + "\n")
                .orElseThrow(() -> new IllegalStateException(jar + " has no whole text of " + terms.id()));
    }

    /** Without the stars that start the lines of a Java comment. */
    private static String read(Path jar, String files) throws IOException {
        return Jars.files(jar, files).entrySet().stream()
                .map(file -> {
                    String text = new String(file.getValue(), UTF_8).replace("\r", "");
                    return file.getKey().endsWith(".java") ? text.replaceAll("(?m)^ \\* ?", "") : text;
                })
                .collect(Collectors.joining("\n"));
    }

    private static IllegalStateException lacking(Artifact library, String what) {
        return new IllegalStateException("The jar of " + library + " lacks its licence, and no " + what
                + " is known. Add a source to Texts.java");
    }
}
