package org.kerrline.tests;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.planner.Catalog;

/** Finds the built-in plug-ins with no OSGi, by the component descriptions that the build puts in their bundles. */
final class ClassPathPlugins {
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation class=\"([^\"]+)\"");
    private static final Pattern RANKING = Pattern.compile("name=\"service.ranking\"[^>]* value=\"(-?\\d+)\"");

    static final Catalog CATALOG = load();

    private ClassPathPlugins() {}

    private static Catalog load() {
        List<Object> services = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .distinct()
                .flatMap(entry -> components(Path.of(entry)).stream())
                .sorted(Comparator.comparingInt(ClassPathPlugins::ranking).reversed())
                .flatMap(component -> service(component).stream())
                .toList();
        return new Catalog(services);
    }

    private static List<String> components(Path entry) {
        try (FileSystem jar = Files.isRegularFile(entry) ? FileSystems.newFileSystem(entry) : null) {
            Path folder = jar == null ? entry.resolve("OSGI-INF") : jar.getPath("OSGI-INF");
            List<String> texts = new ArrayList<>();
            if (Files.isDirectory(folder)) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "org.kerrline.*.xml")) {
                    for (Path file : files) {
                        texts.add(Files.readString(file));
                    }
                }
            }
            return texts;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static int ranking(String component) {
        Matcher ranking = RANKING.matcher(component);
        return ranking.find() ? Integer.parseInt(ranking.group(1)) : 0;
    }

    /** Nothing if the component is not of a kind that a catalog holds. */
    private static Optional<Object> service(String component) {
        String name = IMPLEMENTATION
                .matcher(component)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        if (name.matches("org\\.kerrline\\.(plugins|cli|workbench)\\..*")) {
            return Optional.empty();
        }
        try {
            Class<?> type = Class.forName(name);
            return Contribution.class.isAssignableFrom(type) || FourierProvider.class.isAssignableFrom(type)
                    ? Optional.of(type.getConstructor().newInstance())
                    : Optional.empty();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
