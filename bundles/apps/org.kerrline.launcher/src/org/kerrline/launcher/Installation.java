package org.kerrline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/**
 * The installed product, which may be read-only, and the folders that go with it.
 *
 * @param script the start script, at the top of the product
 * @param home the user's folder
 * @param cache for what is derived from this build with this version of Java
 */
record Installation(Path script, Path home, Path cache) {
    /** A line of p2's list of the installed bundles. Its path is relative to the product. */
    record Entry(String name, String path, int startLevel, boolean autoStart) {
        static Entry parse(String line) {
            String[] cells = line.split(",");
            return new Entry(cells[0], cells[2], Integer.parseInt(cells[3]), Boolean.parseBoolean(cells[4]));
        }
    }

    static final String SCRIPT = "kerrline.launcher";
    static final String HOME = "kerrline.home";
    static final String CACHE = "kerrline.cache";

    /** The one that the system properties name. */
    static Installation named() {
        return new Installation(path(SCRIPT), path(HOME), path(CACHE));
    }

    private static Path path(String property) {
        return Path.of(Objects.requireNonNull(System.getProperty(property), property))
                .toAbsolutePath();
    }

    Path resolve(String name) {
        return script.resolveSibling(name);
    }

    Path userCache() {
        return home.resolve("cache");
    }

    /** It has the version of each bundle, so it changes when any does. */
    String bundleList() throws IOException {
        return Files.readString(resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    }

    List<Entry> bundles() throws IOException {
        return bundleList()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Entry::parse)
                .toList();
    }

    Path jar(String bundle) throws IOException {
        return resolve(bundles().stream()
                .filter(entry -> entry.name().equals(bundle))
                .findFirst()
                .orElseThrow()
                .path());
    }

    /** What p2 made of the product definition. */
    Properties definition() throws IOException {
        try (InputStream content = Files.newInputStream(resolve("configuration/config.ini"))) {
            Properties properties = new Properties();
            properties.load(content);
            return properties;
        }
    }
}
