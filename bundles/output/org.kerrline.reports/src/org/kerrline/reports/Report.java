package org.kerrline.reports;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import org.kerrline.api.parameter.Quantity;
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
    public record Listing(String title, List<String> headings, List<List<String>> rows) {
        /** By one column: quantities by their size whatever their units, then other texts. */
        public Listing sortedBy(int column, boolean rising) {
            Comparator<List<String>> order = Comparator.<List<String>>comparingDouble(row -> size(row.get(column)))
                    .thenComparing(row -> row.get(column));
            return new Listing(
                    title,
                    headings,
                    rows.stream()
                            .sorted(Comparator.<List<String>, Boolean>comparing(
                                            row -> Double.isNaN(size(row.get(column))))
                                    .thenComparing(rising ? order : order.reversed()))
                            .toList());
        }

        /** A cell such as "3 in 8192" or "below 1e-30" goes by its first number. */
        private static double size(String cell) {
            String text = cell.replaceFirst("^(below |[<≤±] ?)", "");
            for (String tried : List.of(text, text.split("[ ,]", -1)[0])) {
                try {
                    return Quantity.parse(tried).si();
                } catch (IllegalArgumentException noQuantity) {
                    // The next is tried.
                }
            }
            return Double.NaN;
        }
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
        figures.forEach((name, figure) -> noted.put(name, figure.withFurtherNote(caveat)));
        return new Report(listings, notes, noted, json);
    }
}
