package org.kerrline.plugins.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.UUID;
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
 * upgraded. It holds the product's own jars, so Maven needs no repository of ours, and a link to the product's JDK, so
 * Maven itself may run on an older one.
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
            Path draft = Files.createSymbolicLink(folder.resolve(".jdk-" + UUID.randomUUID()), jdk);
            Files.move(draft, folder.resolve("jdk"), StandardCopyOption.ATOMIC_MOVE);
            copyJavadoc();
        } catch (IOException unwritable) {
            throw new PluginException(
                    folder + " cannot be written: " + FileErrors.explain(folder, unwritable), unwritable);
        }
    }

    private void copyBundle(Class<?> member, String name) throws IOException {
        Path jar = FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(member))
                .orElseThrow()
                .toPath();
        AtomicFile.write(folder.resolve(name), out -> Files.copy(jar, out));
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
