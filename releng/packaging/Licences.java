import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Lists the licence of every library that is shipped, as its POM states it, and copies the legal files out of its jar. It
 * fails on a jar whose origin or licence it cannot tell.
 *
 * <p>Arguments: the target definition, the local Maven repository, the folder of bundles, and the folder to write.
 */
public final class Licences {
    private static final Pattern LEGAL = Pattern.compile(
            "(?i)about\\.html|(about_files|license)/.+|(META-INF/)?(licen[cs]e|notice|copying|AL2|LGPL)[^/]*");

    private static final String HEAD = """
            # Licences of the bundled libraries

            `./kerrline package` writes this page from the jars that it ships and their POMs. In an archive, `licences/` holds the
            licence and notice files of each jar that has any; some cover further code within it. The source of each library is
            published with it, under the same Maven coordinates.

            The archive with Java also holds an OpenJDK runtime, whose terms are in `runtime/legal/`: the GNU GPL, version 2, with
            the Classpath Exception.

            | Bundle | Maven artifact | Licence |
            |---|---|---|
            """;

    /** Maven coordinates, and the repository that has them. */
    private record Artifact(Path repository, String group, String id, String version) {
        static Artifact of(Path repository, Node node) throws XPathExpressionException {
            return new Artifact(repository, text(node, "groupId"), text(node, "artifactId"), text(node, "version"));
        }

        Path folder() {
            return repository.resolve(group.replace('.', '/'), id, version);
        }

        /** Tycho keeps a jar that it has wrapped as a bundle in a folder beside the original. */
        boolean isSourceOf(Path bundle) throws IOException {
            try (Stream<Path> files = Files.walk(folder())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (Files.size(file) == Files.size(bundle) && Files.mismatch(file, bundle) < 0) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** As Markdown. A POM that names none inherits its parent's. */
        List<String> licences() throws Exception {
            Node pom = read(folder().resolve(id + "-" + version + ".pom"));
            List<String> licences = new ArrayList<>();
            for (Node licence : all(pom, "project/licenses/license")) {
                String url = text(licence, "url");
                licences.add(url.isEmpty() ? text(licence, "name") : "[" + text(licence, "name") + "](" + url + ")");
            }
            List<Node> parent = all(pom, "project/parent");
            return licences.isEmpty() && !parent.isEmpty()
                    ? of(repository, parent.getFirst()).licences()
                    : licences;
        }
    }

    private Licences() {}

    public static void main(String[] arguments) throws Exception {
        List<Artifact> artifacts = new ArrayList<>();
        for (Node dependency : all(read(Path.of(arguments[0])), "//dependency")) {
            artifacts.add(Artifact.of(Path.of(arguments[1]), dependency));
        }
        Path out = Files.createDirectories(Path.of(arguments[3]));
        StringBuilder page = new StringBuilder(HEAD);
        for (Path jar : libraries(Path.of(arguments[2]))) {
            Artifact artifact = origin(jar, artifacts)
                    .orElseThrow(() -> new IllegalStateException(jar + " is no artifact of the target platform"));
            List<String> licences = artifact.licences();
            if (licences.isEmpty()) {
                throw new IllegalStateException("The POM of " + artifact.id() + " names no licence");
            }
            String bundle = jar.getFileName().toString().replaceFirst("_[^_]+$", "");
            page.append(Stream.of(
                            bundle,
                            String.join(":", artifact.group(), artifact.id(), artifact.version()),
                            String.join("; ", licences))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
            copyLegalFiles(jar, out.resolve(bundle));
        }
        Files.writeString(out.resolve("README.md"), page);
    }

    private static List<Path> libraries(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.filter(jar -> !jar.getFileName().toString().startsWith("org.kerrline."))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        }
    }

    private static Optional<Artifact> origin(Path jar, List<Artifact> artifacts) throws IOException {
        for (Artifact artifact : artifacts) {
            if (artifact.isSourceOf(jar)) {
                return Optional.of(artifact);
            }
        }
        return Optional.empty();
    }

    private static void copyLegalFiles(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (!entry.isDirectory() && LEGAL.matcher(entry.getName()).matches()) {
                    Path copy = folder.resolve(entry.getName().replace("META-INF/", ""));
                    Files.createDirectories(copy.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.write(copy, content.readAllBytes());
                    }
                }
            }
        }
    }

    private static Node read(Path xml) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    }

    private static List<Node> all(Node node, String path) throws XPathExpressionException {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, node, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
    }

    private static String text(Node node, String path) throws XPathExpressionException {
        return XPathFactory.newInstance().newXPath().evaluate("normalize-space(" + path + ")", node);
    }
}
