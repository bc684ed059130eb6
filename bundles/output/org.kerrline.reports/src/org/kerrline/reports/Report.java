package org.kerrline.reports;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import org.kerrline.figures.Figure;

/**
 * What is shown of one subject.
 *
 * @param notes whole sentences on what the figures assume or leave out
 * @param figures by the names of their files
 * @param json the figures of the listings in full; one that is not defined is null
 */
public record Report(List<Listing> listings, List<String> notes, SequencedMap<String, Figure> figures, String json) {
    public static final Report NONE =
            new Report(List.of(), List.of(), Collections.unmodifiableSequencedMap(new LinkedHashMap<>()), "");

    /** A table of texts. One with no headings is a list of labels and values. */
    public record Listing(String title, List<String> headings, List<List<String>> rows) {}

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
