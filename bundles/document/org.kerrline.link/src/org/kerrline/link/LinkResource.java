package org.kerrline.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;

/**
 * The EMF resource of a link file. It has a reader and a writer of its own, driven by the Ecore model, because people
 * type these files: tags are named for their type, comments are kept, and every value knows its line.
 */
public final class LinkResource extends ResourceImpl {
    static final int MAX_BYTES = 16 << 20;

    private Map<Node, LinkReader.Lines> lines = Map.of();

    /** An empty resource for a file that need not exist. */
    public LinkResource(Path file) {
        moveTo(file);
    }

    /** Reads a link. Wrong values are kept as typed and are not reported here. */
    public static LinkResource read(Path file) throws UnreadableLinkException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes, file);
        } catch (UnreadableLinkException malformed) {
            throw malformed;
        } catch (IOException unreadable) {
            throw new UnreadableLinkException(0, "The link cannot be read: " + FileErrors.explain(file, unreadable));
        }
    }

    /** Reads a link from elsewhere, as if it were the given file. */
    public static LinkResource read(InputStream bytes, Path file) throws IOException {
        LinkResource resource = new LinkResource(file);
        resource.load(bytes, Map.of());
        return resource;
    }

    public Link link() {
        return (Link) getContents().getFirst();
    }

    /** The file, as an absolute path. */
    public Path file() {
        return Path.of(getURI().toFileString());
    }

    /** Gives the resource another file, and writes nothing. */
    public void moveTo(Path file) {
        setURI(URI.createFileURI(file.toAbsolutePath().toString()));
    }

    /** Replaces the file in one step, so that a failure leaves the old one whole. */
    @Override
    public void save(@Nullable Map<?, ?> options) throws IOException {
        AtomicFile.write(file(), out -> save(out, options));
    }

    /** The line of a setting in the file as it was read, or else of its tag; 0 for a node added since. */
    int line(Node node, String key) {
        LinkReader.Lines known = lines.get(node);
        return known == null ? 0 : known.attributes().getOrDefault(key, known.tag());
    }

    @Override
    protected void doLoad(@Nullable InputStream input, @Nullable Map<?, ?> options) throws IOException {
        byte[] bytes = Objects.requireNonNull(input).readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableLinkException(0, "The file is larger than the limit for a link, 16 MB.");
        }
        LinkReader reader = new LinkReader(XmlText.decode(bytes));
        getContents().add(reader.read());
        lines = reader.lines();
    }

    @Override
    protected void doSave(@Nullable OutputStream output, @Nullable Map<?, ?> options) throws IOException {
        Objects.requireNonNull(output).write(LinkWriter.write(link()).getBytes(StandardCharsets.UTF_8));
    }
}
