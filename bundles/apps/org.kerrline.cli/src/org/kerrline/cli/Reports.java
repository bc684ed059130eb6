package org.kerrline.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;
import org.kerrline.reports.Report;

/** Prints reports, and makes their files. */
final class Reports {

    private Reports() {}

    static void print(Report report, Path link) {
        System.out.print(text(report));
        report.notes().forEach(note -> System.err.println(link + ": note: " + note));
    }

    /** Its listings, as aligned tables. */
    static String text(Report report) {
        StringBuilder text = new StringBuilder();
        for (Report.Listing listing : report.listings()) {
            Table table = new Table().unwrapped();
            if (!listing.headings().isEmpty()) {
                table.row(listing.headings().toArray(String[]::new));
            }
            listing.rows().forEach(row -> table.row(row.toArray(String[]::new)));
            text.append(listing.title() + "\n" + table + "\n");
        }
        return text.toString();
    }

    /** An SVG and a CSV file for each figure, and then NAME.json. */
    static SequencedMap<String, AtomicFile.Content> files(Report report, String name) {
        SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();
        report.figures().forEach((key, figure) -> {
            files.put(key + ".svg", out -> Svg.write(figure, out));
            files.put(key + ".csv", out -> Csv.write(figure, out));
        });
        files.put(name + ".json", AtomicFile.Content.of(report.json() + "\n"));
        return files;
    }

    /** The names of those files, for a report that is yet to be made. */
    static List<String> names(List<String> figures, String name) {
        return Stream.concat(
                        figures.stream().flatMap(key -> Stream.of(key + ".svg", key + ".csv")),
                        Stream.of(name + ".json"))
                .toList();
    }
}
