package org.kerrline.plugins.internal;

import java.io.BufferedInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.files.FileErrors;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.Repositories;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Copies the plug-ins of a source into a folder. What the user is then shown is what gets installed. */
final class Intake {
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://.*");
    private static final Pattern FILE_ADDRESS = Pattern.compile("(?i)(?:jar:)?(file:.*?)(?:!/)?");
    private static final Pattern METADATA = Pattern.compile("(content|compositeContent)\\.(jar|xml|xml\\.xz)");

    private final BundleContext context;
    private final Path folder;
    private final Collection<String> ids;
    private final IProgressMonitor monitor;

    /** @param ids those that are wanted; all if there are none */
    Intake(BundleContext context, Path folder, Collection<String> ids, IProgressMonitor monitor) {
        this.context = context;
        this.folder = folder;
        this.ids = ids;
        this.monitor = monitor;
    }

    /** The jars of the plug-ins are in the folder afterwards. */
    List<Plugin> take(String source) throws PluginException {
        try {
            if (ADDRESS.matcher(source).matches()) {
                return fromAddress(new URI(source));
            }
            Matcher address = FILE_ADDRESS.matcher(source);
            Path path = address.matches() ? Path.of(new URI(address.group(1).replace(" ", "%20"))) : Path.of(source);
            return fromPath(path.toAbsolutePath().normalize());
        } catch (Refusal refusal) {
            throw refusal.of(source);
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            throw new PluginException(
                    source + " cannot be read: " + Texts.plain(String.valueOf(malformed.getMessage())) + ".",
                    malformed);
        } catch (IOException unreadable) {
            throw new PluginException(source + " cannot be read: " + explain(unreadable), unreadable);
        }
    }

    private String explain(IOException failure) {
        return switch (failure) {
            case UnknownHostException _, SocketException _, SocketTimeoutException _ ->
                "the server does not answer. Check the address and the network.";
            case SSLException _ ->
                "no trusted https connection can be made to the server, or to the one that it redirects to. Check its certificate, or download the file and install that. Java says: "
                        + Texts.plain(FileErrors.explain(folder, failure));
            default -> Texts.plain(FileErrors.explain(folder, failure));
        };
    }

    private List<Plugin> fromAddress(URI address) throws IOException, URISyntaxException, Refusal, PluginException {
        String source = address.toString();
        boolean namesAFile =
                String.valueOf(address.getPath()).matches("(?i).*\\.(jar|zip)") || SourceBundle.isSource(source);
        if (!namesAFile && address.getRawQuery() == null) {
            return fromRepository(Download.repository(address), source);
        }
        // With a query, as in "download?id=7", only the answer tells a file from a repository.
        try (Download answer = Download.open(address)) {
            if (namesAFile) {
                answer.requireFound();
            }
            if (answer.isFound()) {
                InputStream content =
                        new BufferedInputStream(answer.connection().getInputStream());
                if (namesAFile || isZip(content)) {
                    return fromFile(content, answer.connection().getContentLengthLong(), source);
                }
            }
        }
        URI repository = Download.repository(address);
        try {
            return fromRepository(repository, source);
        } catch (Refusal refusal) {
            throw new Refusal(
                    "it is no jar or zip, and p2 cannot send its query, the part from the \"?\", to a repository."
                            + " Download the repository as a zip, and install that. Without the query: "
                            + refusal.reason());
        }
    }

    private static boolean isZip(InputStream content) throws IOException {
        content.mark(2);
        boolean zip = content.read() == 'P' && content.read() == 'K';
        content.reset();
        return zip;
    }

    private List<Plugin> fromPath(Path path) throws IOException, Refusal, PluginException {
        if (!Files.isDirectory(path)) {
            long size = Files.size(path);
            return fromFile(Files.newInputStream(path), size, path.toString());
        }
        if (SourceBundle.isSource(path.toString())) {
            throw new Refusal("it is a folder with the name of a file of source. Rename it.");
        }
        if (!isRepository(path)) {
            throw new Refusal(
                    Files.exists(path.resolve("pom.xml"))
                            ? "it is a project. Build it with \"mvn package\", and name the jar in its target folder."
                            : "it is a folder, but no p2 repository: it has no content.jar or content.xml.");
        }
        return fromRepository(path.toUri(), path.toString());
    }

    private static boolean isRepository(Path path) {
        return Arrays.stream(Objects.requireNonNullElse(path.toFile().list(), new String[0]))
                .anyMatch(METADATA.asMatchPredicate());
    }

    private List<Plugin> fromFile(InputStream content, long size, String source)
            throws IOException, Refusal, PluginException {
        Path copy = folder.resolve("source");
        try (content;
                OutputStream out = Files.newOutputStream(copy)) {
            if (size > Archive.MOST_BYTES || !Archive.copy(content, cancellable(out), Archive.MOST_BYTES)) {
                throw Archive.tooLarge();
            }
        }
        if (SourceBundle.isSource(source)) {
            SourceBundle.build(source, copy, context);
        }
        Optional<Path> repository = unpackRepository(copy);
        if (repository.isPresent()) {
            return fromRepository(repository.get().toUri(), source);
        }
        BundleJar jar = keep(copy);
        if (!ids.stream().allMatch(jar.id()::equals)) {
            throw new Refusal("it holds the plug-in " + jar.id() + ", not " + String.join(" and ", ids) + ".");
        }
        return List.of(new Plugin(
                jar.id(),
                jar.name(),
                jar.version(),
                jar.vendor(),
                jar.signer(),
                source,
                List.of(jar.fileName()),
                List.of(),
                true));
    }

    private OutputStream cancellable(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                target.write(bytes, offset, length);
            }
        };
    }

    /** The repository may be in a folder of the zip, as when that folder itself was zipped. */
    private Optional<Path> unpackRepository(Path zip) throws IOException, Refusal {
        Path unpacked = folder.resolve("unpacked");
        try (Archive archive = Archive.open(zip)) {
            Optional<Path> root = archive.files().stream()
                    .map(entry -> unpacked.resolve(entry.getName().replace('\\', '/')))
                    .filter(file ->
                            METADATA.matcher(String.valueOf(file.getFileName())).matches())
                    .min(Comparator.comparing(Path::getNameCount))
                    .map(file -> file.resolveSibling(""));
            if (root.isEmpty() || BundleJar.isBundle(archive)) {
                return Optional.empty();
            }
            archive.unpack(unpacked);
            return root;
        }
    }

    private List<Plugin> fromRepository(URI location, String source) throws IOException, Refusal, PluginException {
        ServiceReference<Repositories> reference = context.getServiceReference(Repositories.class);
        if (reference == null) {
            throw new Refusal("this Kerrline was built without p2. Install the plug-in's jar instead.");
        }
        List<Repositories.Unit> units;
        try {
            Path work = Files.createDirectory(folder.resolve("p2"));
            units = context.getService(reference).fetch(location, ids, Isolation.product(context), work, monitor);
        } catch (PluginException failure) {
            throw new Refusal(failure.reason());
        } finally {
            context.ungetService(reference);
        }
        List<Plugin> plugins = new ArrayList<>();
        for (Repositories.Unit unit : units) {
            List<BundleJar> jars = new ArrayList<>();
            for (Path file : unit.jars()) {
                jars.add(keep(file));
            }
            String signers =
                    jars.stream().map(BundleJar::signer).distinct().collect(Collectors.joining("; other jars "));
            plugins.add(new Plugin(
                    Texts.plain(unit.id()),
                    Texts.plain(unit.name()),
                    unit.version(),
                    Texts.plain(unit.vendor()),
                    signers,
                    source,
                    jars.stream().map(BundleJar::fileName).toList(),
                    List.of(),
                    true));
        }
        return plugins;
    }

    private BundleJar keep(Path file) throws IOException, Refusal {
        BundleJar jar = BundleJar.read(file);
        Files.copy(file, folder.resolve(jar.fileName()), StandardCopyOption.REPLACE_EXISTING);
        return jar;
    }
}
