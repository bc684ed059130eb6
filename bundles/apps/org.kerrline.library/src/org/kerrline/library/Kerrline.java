package org.kerrline.library;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.kerrline.api.Contribution;
import org.kerrline.link.LinkResource;
import org.kerrline.link.UnreadableLinkException;
import org.kerrline.planner.Catalog;

/**
 * Loads and builds links. It is immutable, and any thread may use it.
 *
 * {@snippet :
 * FiberLink link = Kerrline.onClassPath().load(Path.of("soliton.link")).set("span.length", "3 km");
 * double width = link.run().figures().number("output.fwhm");
 * }
 */
public final class Kerrline {
    private final Catalog catalog;

    /** @hidden for Kerrline itself */
    public Kerrline(Catalog catalog) {
        this.catalog = catalog;
    }

    /** With every plug-in whose jar is on the class path, Kerrline's own among them. Make one, and keep it. */
    public static Kerrline onClassPath() {
        Catalog found = new Catalog(ClassPathPlugins.services(Objects.requireNonNull(Kerrline.class.getClassLoader())));
        if (found.providers().isEmpty()) {
            throw KerrlineException.failed(
                    "Kerrline's plug-ins are not on the class path. Put all jars of the product's plugins folder there.");
        }
        return new Kerrline(found);
    }

    /** With more plug-ins, such as a model of the program's own. Each takes the place of one with its id. */
    public Kerrline with(Contribution... plugins) {
        return new Kerrline(catalog.plus(new Catalog(List.of(plugins))));
    }

    /** @hidden for Kerrline itself */
    public Catalog catalog() {
        return catalog;
    }

    /** @throws KerrlineException if the file is no link. Wrong values are reported when the link is used. */
    public FiberLink load(Path file) {
        try {
            return new FiberLink(LinkResource.read(file), file, catalog);
        } catch (UnreadableLinkException unreadable) {
            throw KerrlineException.ofLink(file, unreadable.problems());
        }
    }

    /**
     * The same for the text of a link.
     *
     * @param file what messages call it, and what its file names are relative to; it need not exist
     */
    public FiberLink parse(String text, Path file) {
        try {
            return new FiberLink(
                    LinkResource.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), file),
                    file,
                    catalog);
        } catch (UnreadableLinkException unreadable) {
            throw KerrlineException.ofLink(file, unreadable.problems());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * The same for a link that is built in code.
     *
     * @param link with the tag "link"
     */
    public FiberLink build(LinkNode link, Path file) {
        return parse(link.text(), file);
    }
}
