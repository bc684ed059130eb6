package org.kerrline.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Variable;
import org.kerrline.results.Provenance;
import org.kerrline.tables.FileReference;

/** The files that nothing written from a link or a result may replace. */
public final class Inputs {
    /** A comma, unless it stands between digits. */
    private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\d),|,(?!\\d)");

    private Inputs() {}

    /**
     * The files that a link names, itself apart. Any setting that is a file's name counts, so that this holds for a link with
     * errors or a missing plug-in too.
     *
     * @param file what the names are relative to
     */
    public static ProtectedFiles namedBy(Link link, Path file) {
        List<Path> named = Nodes.all(link)
                .flatMap(Inputs::names)
                .distinct()
                .flatMap(name -> FileReference.parse(name).existing(file).stream())
                .toList();
        ProtectedFiles files = ProtectedFiles.NONE;
        for (Path input : named) {
            files = files.and(input, "an input of the link " + file.getFileName());
        }
        return files;
    }

    /** A study may sweep a setting over a list of files. */
    private static Stream<String> names(Node node) {
        if (node instanceof Variable) {
            return LIST_SEPARATOR.splitAsStream(Nodes.typed(node, "values"));
        }
        return Nodes.fileSetting(node).map(setting -> Nodes.text(node, setting)).stream();
    }

    /** A link, and the files that it names. */
    public static ProtectedFiles of(Link link, Path file) {
        return namedBy(link, file).and(file, "the link itself");
    }

    /** The files that a result's link named, where they still are. */
    public static ProtectedFiles namedBy(Provenance provenance) {
        return from(provenance, Inputs::namedBy);
    }

    /** The same, and that link. */
    public static ProtectedFiles of(Provenance provenance) {
        return from(provenance, Inputs::of);
    }

    private static ProtectedFiles from(Provenance provenance, BiFunction<Link, Path, ProtectedFiles> files) {
        try {
            LinkResource link = SavedLink.asWritten(provenance);
            return files.apply(link.link(), link.file());
        } catch (IOException noLink) {
            return ProtectedFiles.NONE;
        }
    }

    /** @param path from which the result was read */
    public static ProtectedFiles of(SavedResult saved, Path path) {
        ProtectedFiles files = of(saved.provenance()).and(path, "the input");
        for (Path summary : SavedResult.summaryOf(path).stream().toList()) {
            for (String name : saved.partNames()) {
                files = files.and(summary.resolveSibling(name), "a part of the result");
            }
        }
        return files;
    }
}
