package org.kerrline.html;

import java.io.IOException;
import org.kerrline.link.Declarations;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.reports.Report;

/** The report of a route by itself, which needs no result: its schematic, and the page to hand over. */
public final class HandoverPage {
    private HandoverPage() {}

    public static String html(Link link, Report report, Catalog catalog) throws IOException {
        Page page = new Page(Nodes.name(link).isEmpty() ? "Untitled link" : Nodes.name(link));
        page.paragraph("note", Nodes.text(link, Declarations.DESCRIPTION));
        page.section("Handover", report);
        page.element("h2", "Link");
        page.schematic(new Parts(link, catalog));
        page.element("pre", LinkWriter.write(link));
        return page.finish();
    }
}
