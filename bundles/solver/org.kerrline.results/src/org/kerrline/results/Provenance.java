package org.kerrline.results;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kerrline.files.FileContent;

/**
 * How a result was made, beyond its {@link Setup}.
 *
 * @param link the text of the link, with every change from the command line
 * @param file the absolute path that the link's file names are relative to
 * @param product the version of Kerrline
 * @param plugins the bundle and version of each model, integrator, element and Fourier provider that took part
 * @param inputs the tables and fields that the run read, by their names in the link
 */
public record Provenance(
        String link,
        String file,
        String product,
        SortedMap<String, String> plugins,
        SortedMap<String, FileContent> inputs) {
    /** Of a plan that came from no link. */
    public static final Provenance UNKNOWN = new Provenance("", "", "", new TreeMap<>(), new TreeMap<>());

    public Provenance {
        plugins = Collections.unmodifiableSortedMap(new TreeMap<>(plugins));
        inputs = Collections.unmodifiableSortedMap(new TreeMap<>(inputs));
    }
}
