package org.kerrline.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Svg;
import org.kerrline.files.Xml;
import org.kerrline.planner.Parts;
import org.kerrline.reports.Report;

/** Builds the HTML of a report. Every text that it is given is escaped here, and the page forbids scripts besides. */
final class Page {

    private final StringBuilder html = new StringBuilder();

    Page(String title) throws IOException {
        try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                    .append(
                            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n")
                    .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                    .append("<title>" + Xml.escape(title) + "</title>\n<style>\n")
                    .append(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .append("</style>\n</head>\n<body>\n");
        }
        element("h1", title);
    }

    void element(String tag, String text) {
        html.append("<" + tag + ">" + Xml.escape(text) + "</" + tag + ">\n");
    }

    /** Nothing is written for an empty text. */
    void paragraph(String style, String text) {
        if (!text.isEmpty()) {
            html.append("<p class=\"" + style + "\">" + Xml.escape(text) + "</p>\n");
        }
    }

    void table(Report.Listing listing) {
        html.append("<table>\n");
        element("caption", listing.title());
        row("th", listing.headings());
        listing.rows().forEach(cells -> row("td", cells));
        html.append("</table>\n");
    }

    private void row(String tag, List<String> cells) {
        if (!cells.isEmpty()) {
            html.append("<tr>");
            cells.forEach(cell -> html.append("<" + tag + ">" + Xml.escape(cell) + "</" + tag + ">"));
            html.append("</tr>\n");
        }
    }

    void figures(Collection<Figure> figures) throws IOException {
        html.append("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            Svg.write(figure, svg);
            html.append("<figure>" + svg.toString(StandardCharsets.UTF_8) + "</figure>\n");
        }
        html.append("</div>\n");
    }

    void schematic(Parts parts) {
        html.append("<figure>" + new SchematicSvg(parts).draw() + "</figure>\n");
    }

    void section(String title, Report report) throws IOException {
        element("h2", title);
        report.listings().forEach(this::table);
        report.notes().forEach(note -> paragraph("note", note));
        figures(report.figures().values());
    }

    String finish() {
        return html + "</body>\n</html>\n";
    }
}
