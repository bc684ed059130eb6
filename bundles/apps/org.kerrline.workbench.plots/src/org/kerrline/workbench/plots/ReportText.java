package org.kerrline.workbench.plots;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.reports.Report;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** The listings and notes of a report, as text that can be selected, and pasted into a spreadsheet by its tabs. */
public final class ReportText {
    private static final int GAP = 16;
    private static final int SHORTEST_NOTE_LINE = 36;

    private final StyledText text;

    public ReportText(Composite parent, String name) {
        text = Controls.named(new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL), name);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(12, 6, 12, 6);
        text.setFont(Fonts.BODY.get());
        text.setCaret(null);
    }

    /** @param caveat goes above it all, unless it is empty */
    public void show(Report report, String caveat) {
        int top = text.getTopPixel();
        Theme theme = Theme.current();
        text.setText("");
        if (!caveat.isEmpty()) {
            append(List.of(caveat), theme.warning(), SWT.BOLD);
        }
        for (Report.Listing listing : report.listings()) {
            append(List.of(listing.title()), theme.ink(), SWT.BOLD);
            int first = text.getLineCount() - 1;
            if (!listing.headings().isEmpty()) {
                append(listing.headings(), theme.muted(), SWT.NORMAL);
            }
            text.append(listing.rows().stream().map(ReportText::line).collect(Collectors.joining()));
            text.setLineTabStops(first, text.getLineCount() - 1 - first, stops(listing));
            text.append("\n");
            if (listing == report.listings().getFirst()) {
                notes(report, theme);
            }
        }
        if (report.listings().isEmpty()) {
            notes(report, theme);
        }
        text.setTopPixel(top);
    }

    /** They follow the first table, where they are seen. Tables must not wrap, so the notes are broken into lines here. */
    private void notes(Report report, Theme theme) {
        int letters = Math.clamp((text.getSize().x - 2 * GAP) / 7, SHORTEST_NOTE_LINE, 140);
        Pattern noteLine = Pattern.compile("\\S.{0," + letters + "}(?=\\s|$)|\\S+");
        for (String note : report.notes()) {
            noteLine.matcher(note)
                    .results()
                    .forEach(piece -> append(List.of(piece.group()), theme.muted(), SWT.NORMAL));
            text.append("\n");
        }
    }

    private static String line(List<String> cells) {
        return cells.stream().map(cell -> cell.replaceAll("\\s", " ")).collect(Collectors.joining("\t", "", "\n"));
    }

    private void append(List<String> cells, Color ink, int style) {
        int start = text.getCharCount();
        text.append(line(cells));
        text.setStyleRange(new StyleRange(start, text.getCharCount() - start, ink, null, style));
    }

    private int[] stops(Report.Listing listing) {
        GC gc = new GC(text);
        List<List<String>> rows = Stream.concat(Stream.of(listing.headings()), listing.rows().stream())
                .filter(row -> !row.isEmpty())
                .toList();
        int[] stops = new int[rows.isEmpty() ? 0 : rows.getFirst().size()];
        Arrays.setAll(
                stops,
                column -> (column == 0 ? 0 : stops[column - 1])
                        + GAP
                        + rows.stream()
                                .mapToInt(row -> gc.stringExtent(row.get(column)).x)
                                .max()
                                .orElse(0));
        gc.dispose();
        return stops;
    }
}
