import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import org.w3c.dom.Node;

/** Maven coordinates, and the repository that has them. */
record Artifact(Path repository, String group, String id, String version) {
    /** A licence as a POM names it. The address may be empty. */
    record Licence(String name, String url) {
        String markdown() {
            return url.isEmpty() ? name : "[" + name + "](" + url + ")";
        }
    }

    static Artifact of(Path repository, Node node) throws XPathExpressionException {
        return new Artifact(
                repository, Xml.text(node, "groupId"), Xml.text(node, "artifactId"), Xml.text(node, "version"));
    }

    /** Another artifact of the same release. */
    Artifact sibling(String otherId) {
        return new Artifact(repository, group, otherId, version);
    }

    Path file(String ending) {
        return folder().resolve(id + "-" + version + ending);
    }

    private Path folder() {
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

    /** A POM that names none inherits its parent's. */
    List<Licence> licences() throws Exception {
        Node pom = Xml.read(file(".pom"));
        List<Licence> licences = new ArrayList<>();
        for (Node licence : Xml.all(pom, "project/licenses/license")) {
            licences.add(new Licence(Xml.text(licence, "name"), Xml.text(licence, "url")));
        }
        List<Node> parent = Xml.all(pom, "project/parent");
        return licences.isEmpty() && !parent.isEmpty()
                ? of(repository, parent.getFirst()).licences()
                : licences;
    }

    @Override
    public String toString() {
        return String.join(":", group, id, version);
    }
}
