package org.kerrline.planner;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.files.FileContent;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Param;
import org.kerrline.tables.DataFile;
import org.kerrline.tables.FileReference;

/** The tables and fields that a link reads. */
public final class InputFiles {
    private InputFiles() {}

    /**
     * Those that exist, by their names in the link and in its order.
     *
     * @param file what the names are relative to
     */
    public static SequencedMap<String, Path> of(Link link, Path file, Catalog catalog) {
        SequencedMap<String, Path> files = new LinkedHashMap<>();
        Nodes.all(link)
                .filter(node -> !(node instanceof Param param) || isFile(param, link, catalog))
                .flatMap(node -> Nodes.fileSetting(node).map(setting -> Nodes.text(node, setting)).stream())
                .map(FileReference::parse)
                .forEach(reference -> reference.existing(file).ifPresent(found -> files.put(reference.name(), found)));
        return files;
    }

    private static boolean isFile(Param param, Link link, Catalog catalog) {
        return param.eContainer() instanceof Configured owner
                && Planner.describe(owner, link, catalog)
                        .flatMap(plugin -> plugin.parameter(Nodes.text(param, OfParam.NAME)))
                        .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                        .isPresent();
    }

    /** The new text of each setting that names a file relative to a link, for that link at another place. */
    public static Map<Overrides.Place, String> rebased(Link link, Path from, Path to) {
        Map<Overrides.Place, String> texts = new LinkedHashMap<>();
        Nodes.all(link)
                .forEach(node -> Nodes.fileSetting(node).map(Parameter::key).ifPresent(key -> {
                    FileReference reference = FileReference.parse(Nodes.typed(node, key));
                    File file = new File(reference.name().replace('\\', '/'));
                    boolean named = node instanceof Param
                            ? reference.existingUnlessNumber(from).isPresent()
                            : !reference.name().isEmpty() && !reference.isInline();
                    if (named && !file.isAbsolute()) {
                        Path whole = from.toAbsolutePath().resolveSibling(file.toPath());
                        texts.put(
                                new Overrides.Place(node, key),
                                reference
                                        .withName(FileReference.nameFrom(to, whole))
                                        .toString());
                    }
                }));
        return texts;
    }

    /** What they hold now. Only a field of samples can be past the limit of a table, and its result has it anyway. */
    static SortedMap<String, FileContent> contents(Link link, Path file, Catalog catalog) {
        SortedMap<String, FileContent> contents = new TreeMap<>();
        for (Map.Entry<String, Path> input : of(link, file, catalog).entrySet()) {
            try {
                if (Files.size(input.getValue()) <= DataFile.MAX_BYTES) {
                    contents.put(input.getKey(), FileContent.read(input.getValue()));
                }
            } catch (IOException unused) {
                // Planning has read every file that the run needs.
            }
        }
        return contents;
    }
}
