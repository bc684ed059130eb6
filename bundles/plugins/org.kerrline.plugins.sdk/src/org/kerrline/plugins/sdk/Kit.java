package org.kerrline.plugins.sdk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.kerrline.api.Contribution;
import org.kerrline.discrete.Polynomials;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.files.Folders;
import org.kerrline.files.UserFolder;
import org.kerrline.numerics.Pointwise;
import org.kerrline.plugins.PluginException;
import org.kerrline.testkit.Contract;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * The folder that plug-in projects are built against. It keeps its place while the product is rebuilt, moved or
 * upgraded. It holds the product's own jars, so Maven needs no repository of ours, and scripts that start the tools of the
 * product's JDK, so Maven itself may run on an older one.
 */
public record Kit(Path folder) {
    private static final String JAVADOC = "javadoc/";

    /** The user's own. */
    public Kit() {
        this(UserFolder.path().resolve("sdk"));
    }

    public Path javadoc() {
        return folder.resolve(JAVADOC + "index.html");
    }

    /** Brings the folder up to date with the running product. A build may be using it meanwhile. */
    public void write() throws PluginException {
        Path jdk = Path.of(System.getProperty("java.home", ""));
        if (!Files.exists(jdk.resolve("bin/javac")) && !Files.exists(jdk.resolve("bin/javac.exe"))) {
            throw new PluginException(
                    "Building a plug-in needs a JDK " + Runtime.version().feature() + ", and " + jdk
                            + " has no compiler. Install one, and point JAVA_HOME at it.");
        }
        try {
            Files.createDirectories(folder);
            copyBundle(Contribution.class, "api.jar");
            copyBundle(Pointwise.class, "numerics.jar");
            copyBundle(Polynomials.class, "discrete.jar");
            copyBundle(Contract.class, "testkit.jar");
            writeTools(jdk);
            copyJavadoc();
        } catch (IOException unwritable) {
            throw new PluginException(
                    folder + " cannot be written: " + FileErrors.explain(folder, unwritable), unwritable);
        }
    }

    /** Projects name {@code jdk/bin/javac} and {@code jdk/bin/java}. Windows finds the batch files by those names. */
    private void writeTools(Path jdk) throws IOException {
        Path home = folder.resolve("jdk");
        if (!Folders.realPath(home).equals(folder.toRealPath().resolve("jdk")) || Files.isSymbolicLink(home)) {
            // Release 0.1.0 made a link to the JDK here, and nothing may be written through that.
            Files.delete(home);
        }
        Path bin = Files.createDirectories(home.resolve("bin"));
        for (String name : List.of("java", "javac")) {
            String tool = jdk.resolve("bin").resolve(name).toString();
            if (File.separatorChar == '\\') {
                // The first line lets the second, which is in UTF-8, name any folder.
                AtomicFile.write(
                        bin.resolve(name + ".cmd"), "@chcp 65001 >nul\r\n@\"" + tool.replace("%", "%%") + "\" %*\r\n");
            } else {
                AtomicFile.write(bin.resolve(name), "#!/bin/sh\nexec '" + tool.replace("'", "'\\''") + "' \"$@\"\n");
                bin.resolve(name).toFile().setExecutable(true, false);
            }
        }
        // Surefire reads the version from this.
        AtomicFile.write(home.resolve("release"), "JAVA_VERSION=\"" + System.getProperty("java.version") + "\"\n");
    }

    private void copyBundle(Class<?> member, String name) throws IOException {
        AtomicFile.write(folder.resolve(name), out -> Files.copy(jarOf(member), out));
    }

    static Path jarOf(Class<?> member) {
        return FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(member))
                .orElseThrow()
                .toPath();
    }

    private void copyJavadoc() throws IOException {
        Folders.discard(folder.resolve(JAVADOC));
        Enumeration<URL> entries = FrameworkUtil.getBundle(Kit.class).findEntries(JAVADOC, "*", true);
        for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
            if (!entry.getPath().endsWith("/")) {
                Path file = folder.resolve(entry.getPath().substring(1));
                Files.createDirectories(file.resolveSibling(""));
                try (InputStream content = entry.openStream()) {
                    Files.write(file, content.readAllBytes());
                }
            }
        }
    }

    /** For a pom, which then serves on any machine unless the user's folder has been moved. */
    String mavenPath() {
        return folder.startsWith(UserFolder.standard())
                ? "${user.home}/" + UserFolder.standard().resolveSibling("").relativize(folder)
                : folder.toString();
    }

    static String apiVersion() {
        Version version = FrameworkUtil.getBundle(Contribution.class).getVersion();
        return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
    }
}
