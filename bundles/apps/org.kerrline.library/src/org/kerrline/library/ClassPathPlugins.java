package org.kerrline.library;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.files.Encodings;

/** Finds plug-ins with no OSGi, by the descriptions of components that a build puts into each bundle. */
final class ClassPathPlugins {
    private static final String FOLDER = "OSGI-INF";
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");
    private static final Pattern RANKING = Pattern.compile("name=\"service.ranking\"[^>]* value=\"(-?\\d+)\"");

    private ClassPathPlugins() {}

    /** The highest ranking first. */
    static List<Object> services(ClassLoader loader) {
        return loader.resources(FOLDER)
                .flatMap(folder -> components(folder).stream())
                .filter(text -> PluginKind.services().stream()
                        .anyMatch(type -> text.contains("interface=\"" + type.getName() + "\"")))
                .sorted(Comparator.comparingInt(ClassPathPlugins::ranking).reversed())
                .flatMap(text -> IMPLEMENTATION.matcher(text).results().limit(1).map(found -> found.group(1)))
                .distinct()
                .map(name -> create(name, loader))
                .toList();
    }

    private static List<String> components(URL folder) {
        try {
            if (folder.openConnection() instanceof JarURLConnection inJar) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                    return components(jar.getPath(FOLDER));
                }
            }
            return components(Path.of(folder.toURI()));
        } catch (IOException | URISyntaxException unreadable) {
            throw KerrlineException.failed(folder + " cannot be read: " + unreadable);
        }
    }

    private static List<String> components(Path folder) throws IOException {
        List<String> texts = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.xml")) {
            for (Path file : files) {
                texts.add(Encodings.decode(Files.readAllBytes(file)));
            }
        }
        return texts;
    }

    private static int ranking(String component) {
        Matcher ranking = RANKING.matcher(component);
        return ranking.find() ? Integer.parseInt(ranking.group(1)) : 0;
    }

    private static Object create(String name, ClassLoader loader) {
        try {
            return Objects.requireNonNull(
                    Class.forName(name, true, loader).getConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError broken) {
            throw KerrlineException.failed("The plug-in " + name + " cannot be made (" + broken
                    + "). Put all that it needs on the class path.");
        }
    }
}
