package org.kerrline.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * What makes a start quick: a resolved Equinox configuration, and Java's AOT cache with the class path that it was made
 * for. The first command that finds them missing makes them once its own work is done. Commands work without them, and
 * each file appears whole or not at all.
 */
final class Cache {
    /** The start scripts know these three names. */
    private static final String CLASSES = "classes.aot";

    private static final String FRAMEWORK = "framework.jar";
    private static final String LAUNCHER = "launcher.jar";

    private static final Duration UNUSED = Duration.ofDays(30);
    private static final long PATIENCE_MINUTES = 3;

    /** The statuses after a hang-up, Ctrl+C or a request to end. Such a run has not failed, and is tried again. */
    private static final Set<Integer> STOPPED = Set.of(129, 130, 143);

    private final Installation installation;
    private final Path folder;
    private final Path configuration;

    Cache(Installation installation) throws IOException {
        this.installation = installation;
        folder = installation.cache();
        configuration = folder.resolve("configuration-"
                .concat(Integer.toHexString(installation.bundleList().hashCode())));
    }

    /** Starts the framework on a copy of the resolved configuration, or from nothing if that is missing or damaged. */
    Equinox startEquinox() throws Exception {
        Path own = Scratch.create(installation.userCache());
        try {
            copyConfiguration(own);
            return new Equinox(installation, own);
        } catch (IOException | UncheckedIOException missing) {
            return startAfresh(own);
        } catch (RuntimeException damaged) {
            Scratch.discard(configuration);
            Scratch.discard(stamp());
            return startAfresh(own);
        }
    }

    /** In another folder, since Equinox remembers what it has seen of one. */
    private Equinox startAfresh(Path tried) throws Exception {
        return new Equinox(installation, Files.createDirectory(tried.resolveSibling("fresh")));
    }

    /** Not by copying files, which would bring their permissions along. */
    private void copyConfiguration(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(configuration)) {
            for (Path file : files.toList()) {
                Path copy = target.resolve(configuration.relativize(file));
                if (Files.isDirectory(file)) {
                    Files.createDirectory(copy);
                } else {
                    Files.write(copy, Files.readAllBytes(file));
                }
            }
        }
    }

    /** Java passes over an AOT cache whose jars have other dates, as after a plain copy. So the dates are in the name. */
    private Path stamp() {
        long dates = folder.resolve(FRAMEWORK).toFile().lastModified() / 1000
                + folder.resolve(LAUNCHER).toFile().lastModified() / 1000;
        return configuration.resolveSibling(
                String.join("-", "tried", String.valueOf(configuration.getFileName()), Long.toString(dates)));
    }

    /** Makes what is missing, unless another process is at it. A failure is logged there, and is not tried again. */
    void fill() throws InterruptedException {
        if (Files.exists(stamp()) || !Scratch.isWritable(folder)) {
            return;
        }
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (Scratch.acquire(lock) && !Files.exists(stamp())) {
                if (Boolean.getBoolean("kerrline.terminal")) {
                    System.err.println("kerrline: making later starts quicker. This takes some seconds, once.");
                }
                discardUnused();
                make();
                Files.writeString(stamp(), "");
            }
        } catch (IOException ignored) {
            // The command is done, and the next one works without.
        }
    }

    /** Those of other builds or versions of Java. One that is still wanted is made again. */
    private void discardUnused() throws IOException {
        try (Stream<Path> others = Files.list(folder.resolveSibling(""))) {
            for (Path other : others.toList()) {
                if (Files.exists(other.resolve(FRAMEWORK)) && Scratch.isOlder(other, UNUSED) && !other.equals(folder)) {
                    Scratch.discard(other);
                }
            }
        }
    }

    private void make() throws IOException, InterruptedException {
        Path drafts = folder.resolve("drafts");
        Scratch.discard(drafts);
        Files.createDirectory(drafts);
        try {
            Files.deleteIfExists(folder.resolve(CLASSES));
            copyUnsigned(installation.jar(Equinox.FRAMEWORK), drafts.resolve(FRAMEWORK));
            copyUnsigned(installation.jar(Equinox.LAUNCHER), drafts.resolve(LAUNCHER));
            publish(drafts.resolve(FRAMEWORK));
            publish(drafts.resolve(LAUNCHER));
            Path resolved = drafts.resolve(configuration.getFileName());
            if (!Files.exists(configuration) && java(drafts, Training.class.getName(), resolved.toString())) {
                publish(resolved);
            }
            String record = "-XX:AOTConfiguration=" + drafts.resolve("record");
            if (java(drafts, "-XX:AOTMode=record", record, Training.class.getName())
                    && java(drafts, "-XX:AOTMode=create", record, "-XX:AOTCache=" + drafts.resolve(CLASSES))) {
                publish(drafts.resolve(CLASSES));
            }
        } finally {
            Scratch.discard(drafts);
        }
    }

    private void publish(Path draft) throws IOException {
        Files.move(draft, folder.resolve(draft.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Java checks a signed jar on every start, and keeps none of its classes in an AOT cache. */
    private static void copyUnsigned(Path jar, Path copy) throws IOException {
        try (ZipFile source = new ZipFile(jar.toFile());
                OutputStream file = Files.newOutputStream(copy);
                ZipOutputStream target = new ZipOutputStream(file)) {
            for (ZipEntry entry :
                    source.stream().<ZipEntry>map(Objects::requireNonNull).toList()) {
                if (!entry.getName().matches("META-INF/[^/]+\\.(SF|RSA|DSA|EC)")) {
                    target.putNextEntry(new ZipEntry(entry.getName()));
                    source.getInputStream(entry).transferTo(target);
                }
            }
        }
    }

    /** Runs Java as the start script does, but with none of the user's options or plug-ins. Returns whether all went well. */
    private boolean java(Path drafts, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "@" + installation.resolve("lib/java.options"),
                "-D" + Installation.SCRIPT + "=" + installation.script(),
                "-D" + Installation.HOME + "=" + drafts,
                "-D" + Installation.CACHE + "=" + folder,
                "-cp",
                folder.resolve(FRAMEWORK) + File.pathSeparator + folder.resolve(LAUNCHER)));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(drafts.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(folder.resolve("training.log").toFile()))
                .start();
        try {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (ended && STOPPED.contains(process.exitValue())) {
                throw new InterruptedIOException();
            }
            return ended && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }
}
