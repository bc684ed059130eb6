package org.kerrline.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;

/**
 * What is shown of one subject.
 *
 * @param notes whole sentences on what the figures assume or leave out
 * @param figures by the names of their files
 * @param json the figures of the listings in full; one that is not defined is null
 */
public record Report(List<Listing> listings, List<String> notes, SequencedMap<String, Figure> figures, String json) {
    /** A table of texts. One with no headings is a list of labels and values. */
    public record Listing(String title, List<String> headings, List<List<String>> rows) {}

    /** Writes NAME.json, and an SVG and a CSV file for each figure. */
    public void write(Path folder, String name) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            AtomicFile.write(folder.resolve(figure.getKey() + ".svg"), out -> Svg.write(figure.getValue(), out));
            AtomicFile.write(folder.resolve(figure.getKey() + ".csv"), out -> Csv.write(figure.getValue(), out));
        }
        AtomicFile.write(folder.resolve(name + ".json"), json + "\n");
    }

    /** The same, less some figures. */
    public Report without(String... names) {
        SequencedMap<String, Figure> rest = new LinkedHashMap<>(figures);
        rest.keySet().removeAll(Set.of(names));
        return new Report(listings, notes, rest, json);
    }

    /** The same, with a caveat on each figure. */
    public Report withNote(String caveat) {
        SequencedMap<String, Figure> noted = new LinkedHashMap<>();
        figures.forEach((name, figure) -> noted.put(name, figure.withNote(caveat)));
        return new Report(listings, notes, noted, json);
    }
}
