package org.kerrline.plugins.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.files.FileErrors;
import org.kerrline.files.Xml;
import org.kerrline.plugins.PluginException;
import org.osgi.framework.FrameworkUtil;

/** A new Maven project that builds a working plug-in as it stands. */
public final class Scaffold {
    /** Each kind of plug-in has a template. */
    public static final List<String> KINDS =
            Arrays.stream(PluginKind.values()).map(PluginKind::word).toList();

    private static final Pattern ID = Pattern.compile("(?=.{1,60}$)[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+)*");
    private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

    private final String id;
    private final String kind;
    private final String packageName;
    private final String className;

    /** @param id of the bundle, and of the one thing that it provides */
    public Scaffold(String id, String kind) throws PluginException {
        if (!KINDS.contains(kind)) {
            throw new PluginException(
                    "There is no kind \"" + kind + "\". Use one of: " + String.join(", ", KINDS) + ".");
        }
        if (!ID.matcher(id).matches()) {
            throw new PluginException(
                    "\"" + id + "\" cannot be an id. Begin with a letter, and use up to 60 letters, digits"
                            + " and single hyphens, as in my-" + kind + ".");
        }
        this.id = id;
        this.kind = kind;
        String word = String.join("", words()).toLowerCase(Locale.ROOT);
        packageName = "plugins." + word + (SourceVersion.isKeyword(word) ? "_" : "");
        String name = words().stream().map(Scaffold::capitalised).collect(Collectors.joining());
        String suffix = capitalised(kind);
        String full = name.endsWith(suffix) ? name : name + suffix;
        // The class must not hide a type that its own source names.
        className = Pattern.compile("\\b" + full + "\\b")
                        .matcher(template(kind + "/Source.java"))
                        .find()
                ? "My" + full
                : full;
    }

    private List<String> words() {
        return List.of(id.split("[-_.]"));
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** The one file that the author edits, from the project's folder. */
    public Path source() {
        return Path.of("src/main/java", packageName.replace('.', '/'), className + ".java");
    }

    /** The command that tries the project's example. Only a study takes a measure. */
    public String command() {
        return kind.equals(PluginKind.MEASURE.word()) ? "study" : "run";
    }

    /** Writes the kit, and the project into a folder that is absent or empty. */
    public void write(Path folder, Kit kit) throws PluginException {
        if (Files.exists(folder) && !(folder.toFile().list() instanceof String[] names && names.length == 0)) {
            throw new PluginException(folder + " exists already. Choose another name, or move it away.");
        }
        kit.write();
        Map<String, String> values = Map.of(
                "ID",
                id,
                "KIND",
                kind,
                "COMMAND",
                command(),
                "NAME",
                capitalised(String.join(" ", words())),
                "PACKAGE",
                packageName,
                "FOLDER",
                packageName.replace('.', '/'),
                "CLASS",
                className,
                "SDK",
                Xml.escape(kit.mavenPath()),
                "VERSION",
                Kit.apiVersion());
        // With a .mvn of its own, Maven takes no settings from a project around this one.
        Map<String, Path> files = Map.of(
                "pom.xml",
                Path.of("pom.xml"),
                "README.md",
                Path.of("README.md"),
                "gitignore",
                Path.of(".gitignore"),
                "jvm.config",
                Path.of(".mvn/jvm.config"),
                kind + "/example.link",
                Path.of("example.link"),
                kind + "/Source.java",
                source(),
                "Test.java",
                Path.of("src/test/java", packageName.replace('.', '/'), className + "Test.java"));
        try {
            for (Map.Entry<String, Path> each : files.entrySet()) {
                Path file = folder.resolve(each.getValue());
                Files.createDirectories(file.resolveSibling(""));
                Files.writeString(
                        file,
                        PLACEHOLDER
                                .matcher(template(each.getKey()))
                                .replaceAll(name ->
                                        Matcher.quoteReplacement(values.getOrDefault(name.group(1), name.group()))));
            }
        } catch (IOException unwritable) {
            throw new PluginException(
                    folder + " cannot be written: " + FileErrors.explain(folder, unwritable), unwritable);
        }
    }

    private static String template(String name) {
        try (InputStream text = FrameworkUtil.getBundle(Scaffold.class)
                .getEntry("templates/" + name + ".txt")
                .openStream()) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
