package org.kerrline.plugins.internal;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;

/** A zip or a jar from elsewhere. Once it is open, its paths are known to be safe and its size within the limits. */
final class Archive implements AutoCloseable {
    /** For a file, and for all that it unpacks to. */
    static final long MOST_BYTES = 512L << 20;

    private static final int MOST_ENTRIES = 100_000;

    /** A path from the root or a drive, or one that climbs, on any system. */
    private static final Pattern ESCAPING = Pattern.compile("^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)|\\x00");

    private final JarFile jar;

    private Archive(JarFile jar) {
        this.jar = jar;
    }

    static Archive open(Path file) throws IOException, Refusal {
        JarFile jar;
        try {
            jar = new JarFile(file.toFile(), true);
        } catch (ZipException | EOFException notZip) {
            throw new Refusal(
                    "it is neither a jar nor a zip, or it is cut short. A plug-in is an OSGi bundle, a p2 repository, or a file whose name ends in .equation or .java.");
        }
        try {
            vet(jar);
        } catch (Refusal refusal) {
            jar.close();
            throw refusal;
        }
        return new Archive(jar);
    }

    private static void vet(JarFile jar) throws Refusal {
        if (jar.size() > MOST_ENTRIES) {
            throw new Refusal("it has more than " + MOST_ENTRIES + " entries.");
        }
        if (jar.stream().mapToDouble(JarEntry::getSize).sum() > MOST_BYTES) {
            throw tooLarge();
        }
        Optional<String> escaping = jar.stream()
                .map(JarEntry::getName)
                .filter(ESCAPING.asPredicate())
                .findFirst();
        if (escaping.isPresent()) {
            throw new Refusal(
                    "its entry \"" + escaping.get() + "\" leaves the archive's folder. Do not trust this file.");
        }
    }

    static Refusal tooLarge() {
        return new Refusal("it holds more than " + (MOST_BYTES >> 20) + " MB.");
    }

    List<JarEntry> files() {
        return jar.stream().filter(entry -> !entry.isDirectory()).toList();
    }

    /** The main section of the manifest; empty if there is none. */
    Attributes headers() throws IOException {
        return jar.getManifest() instanceof Manifest manifest ? manifest.getMainAttributes() : new Attributes();
    }

    /** Empty if there is no such entry. */
    Properties properties(String name) throws IOException, Refusal {
        Properties properties = new Properties();
        if (jar.getJarEntry(name) instanceof JarEntry entry) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            copy(entry, bytes);
            boolean utf8 = !bytes.toString(StandardCharsets.UTF_8).contains("\uFFFD");
            properties.load(
                    new StringReader(bytes.toString(utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1)));
        }
        return properties;
    }

    /** Holds an entry to its declared size and checksum, and to its signature. Its signers are known afterwards. */
    void copy(JarEntry entry, OutputStream out) throws IOException, Refusal {
        try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
            if (!copy(in, out, entry.getSize()) || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException();
            }
        } catch (ZipException | EOFException damaged) {
            throw new Refusal("its entry \"" + entry.getName() + "\" is damaged. Fetch the file again.");
        } catch (SecurityException forged) {
            throw Signatures.changed(entry);
        }
    }

    /** @return false, having stopped there, if there are more bytes than this */
    static boolean copy(InputStream in, OutputStream out, long most) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long left = most;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
                return false;
            }
            out.write(buffer, 0, count);
        }
        return true;
    }

    void unpack(Path folder) throws IOException, Refusal {
        for (JarEntry entry : files()) {
            // Some Windows tools write backslashes.
            Path file = folder.resolve(entry.getName().replace('\\', '/'));
            Files.createDirectories(file.resolveSibling(""));
            try (OutputStream out = Files.newOutputStream(file)) {
                copy(entry, out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
