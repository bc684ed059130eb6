package org.kerrline.plugins.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a jar says of itself, read without running any of it.
 *
 * @param fileName made of its id and a digest of its content
 */
record BundleJar(String id, String name, String version, String vendor, String signer, String fileName) {
    private static final Pattern SYMBOLIC_NAME = Pattern.compile("[\\w-][\\w.-]{0,179}");

    static boolean isBundle(Archive archive) throws IOException {
        return archive.headers().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
    }

    static BundleJar read(Path file) throws IOException, Refusal {
        try (Archive archive = Archive.open(file)) {
            if (!isBundle(archive)) {
                throw new Refusal("it is no OSGi bundle, since it has no manifest with a Bundle-SymbolicName, and no p2"
                        + " repository. \"kerrline plugin new\" writes a project that builds a bundle.");
            }
            String signer = Signatures.signerOf(archive);
            String id = header(archive, Constants.BUNDLE_SYMBOLICNAME)
                    .split(";", -1)[0]
                    .strip();
            if (!SYMBOLIC_NAME.matcher(id).matches()) {
                throw new Refusal("its Bundle-SymbolicName, \"" + id
                        + "\", is not made of letters, digits, dots, hyphens and underscores.");
            }
            String name = header(archive, Constants.BUNDLE_NAME);
            return new BundleJar(
                    id,
                    name.isEmpty() ? id : name,
                    version(header(archive, Constants.BUNDLE_VERSION)),
                    header(archive, Constants.BUNDLE_VENDOR),
                    signer,
                    id + "-" + digest(file) + ".jar");
        }
    }

    /** A value that begins with % is a key into the bundle's translations. */
    private static String header(Archive archive, String key) throws IOException, Refusal {
        String value =
                Objects.requireNonNullElse(archive.headers().getValue(key), "").strip();
        if (value.startsWith("%")) {
            String base = Objects.requireNonNullElse(
                    archive.headers().getValue(Constants.BUNDLE_LOCALIZATION),
                    Constants.BUNDLE_LOCALIZATION_DEFAULT_BASENAME);
            value = archive.properties(base.strip() + ".properties")
                    .getProperty(value.substring(1), value.substring(1));
        }
        return Texts.plain(value);
    }

    private static String version(String text) throws Refusal {
        try {
            return Version.parseVersion(text).toString();
        } catch (IllegalArgumentException malformed) {
            throw new Refusal("its Bundle-Version, \"" + text + "\", is not of the form 1.2.3 or 1.2.3.qualifier.");
        }
    }

    private static String digest(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
