import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Node;

/**
 * Lists the licences of every library that is shipped, as its POM states them, and writes a folder with their whole texts
 * and the legal files of its jar. It fails on a jar whose origin, licence or licence text it cannot tell.
 *
 * <p>Arguments: the target definition, the local Maven repository, the folder of bundles, the folder of jars that were
 * fetched for their texts, and the folder to write.
 */
public final class Licences {
    private static final String LEGAL =
            "(?i)about\\.html|(about_files|license)/.+|(META-INF/)?(licen[cs]e|notice|copying|AL2|LGPL)[^/]*";

    private static final String HEAD = """
            # Licences of the bundled libraries

            `./kerrline package` writes this page from the jars that it ships and their POMs, and fails if a library lacks the whole
            text of a licence. In an archive, `licences/` has a folder for each library, with the licence and notice files of its jar;
            some cover further code within it. A text that the jar lacks is added as `LICENSE-NAME.txt`, from another Maven artifact.
            Its copyright lines are from the library's jar or sources, or for FastCSV from its POM. The source of each library is
            published with it, under the same Maven coordinates.

            The archive with Java also holds an OpenJDK runtime, whose terms are in `runtime/legal/`: the GNU GPL, version 2, with
            the Classpath Exception.

            | Bundle | Maven artifact | Licence |
            |---|---|---|
            """;

    private Licences() {}

    public static void main(String[] arguments) throws Exception {
        List<Artifact> artifacts = new ArrayList<>();
        for (Node dependency : Xml.all(Xml.read(Path.of(arguments[0])), "//dependency")) {
            artifacts.add(Artifact.of(Path.of(arguments[1]), dependency));
        }
        Texts texts = new Texts(artifacts, Path.of(arguments[3]));
        Path out = Path.of(arguments[4]);
        StringBuilder page = new StringBuilder(HEAD);
        for (Path jar : libraries(Path.of(arguments[2]))) {
            Artifact artifact = origin(jar, artifacts);
            List<Artifact.Licence> licences = artifact.licences();
            if (licences.isEmpty()) {
                throw new IllegalStateException("The POM of " + artifact + " names no licence");
            }
            String bundle = jar.getFileName().toString().replaceFirst("_[^_]+$", "");
            String links = licences.stream().map(Artifact.Licence::markdown).collect(Collectors.joining("; "));
            page.append("| " + bundle + " | " + artifact + " | " + links + " |\n");
            Path folder = Files.createDirectories(out.resolve(bundle));
            List<String> own = copyLegalFiles(jar, folder);
            for (Artifact.Licence licence : licences) {
                Terms terms = Terms.named(licence.name())
                        .orElseThrow(() -> new IllegalStateException(artifact + " has the unknown licence \""
                                + licence.name() + "\". Add it to Terms.java"));
                if (own.stream().allMatch(text -> terms.within(text).isEmpty())) {
                    write(texts.of(artifact, terms), terms, folder);
                }
            }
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

    private static Artifact origin(Path jar, List<Artifact> artifacts) throws IOException {
        for (Artifact artifact : artifacts) {
            if (artifact.isSourceOf(jar)) {
                return artifact;
            }
        }
        throw new IllegalStateException(jar + " is no artifact of the target platform");
    }

    /** Returns their texts. */
    private static List<String> copyLegalFiles(Path jar, Path folder) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : Jars.files(jar, LEGAL).entrySet()) {
            Path copy = folder.resolve(file.getKey().replace("META-INF/", ""));
            Files.createDirectories(copy.getParent());
            Files.write(copy, file.getValue());
            texts.add(new String(file.getValue(), UTF_8));
        }
        return texts;
    }

    private static void write(String text, Terms terms, Path folder) throws IOException {
        if (terms.within(text).isEmpty()) {
            throw new IllegalStateException(
                    "The text of " + terms.id() + " for " + folder.getFileName() + " is not whole");
        }
        Files.writeString(folder.resolve("LICENSE-" + terms.id() + ".txt"), text);
    }
}
