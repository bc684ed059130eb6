package org.kerrline.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.files.FileContent;
import org.kerrline.files.UserFolder;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Node;
import org.kerrline.results.Provenance;
import org.kerrline.tables.FileReference;

/** The link of a saved result, with the very files that its run read. */
public final class SavedLink {
    private SavedLink() {}

    /** To be shown, and not planned: its files may have changed since. */
    public static LinkResource asWritten(Provenance provenance) throws IOException {
        Path file;
        try {
            file = Path.of(provenance.file());
        } catch (InvalidPathException foreign) {
            file = Path.of("Untitled.link");
        }
        return LinkResource.read(new ByteArrayInputStream(provenance.link().getBytes(StandardCharsets.UTF_8)), file);
    }

    /** As if it were still in its file. Where one of its inputs has moved or changed, it names the result's own copy. */
    public static LinkResource restored(Provenance provenance) throws IOException {
        return restored(provenance, asWritten(provenance).file());
    }

    /** The same, with its file names fit for a link at another place. */
    static LinkResource restored(Provenance provenance, Path place) throws IOException {
        LinkResource resource = asWritten(provenance);
        for (Node node : Nodes.all(resource.link()).toList()) {
            for (Parameter setting : Nodes.fileSetting(node).stream().toList()) {
                FileReference reference = FileReference.parse(Nodes.text(node, setting));
                if (provenance.inputs().get(reference.name()) instanceof FileContent content
                        && reference.existing(place).filter(content::isIn).isEmpty()) {
                    Optional<Path> original =
                            reference.existing(resource.file()).filter(content::isIn);
                    String name = original.isPresent()
                            ? FileReference.nameFrom(place, original.get())
                            : copy(content, reference.name()).toString();
                    node.eSet(
                            Nodes.attribute(node, setting.key()),
                            reference.withName(name).toString());
                }
            }
        }
        resource.moveTo(place);
        return resource;
    }

    /** It outlasts the process, since the user may save the link. */
    private static Path copy(FileContent content, String name) throws IOException {
        try {
            return content.keepIn(UserFolder.path().resolve("inputs"), name);
        } catch (IOException readOnly) {
            return content.keepIn(Files.createTempDirectory("kerrline"), name);
        }
    }
}
