package org.kerrline.workbench.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kerrline.reports.Report;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** The listings and notes of a report, as text that can be selected, and pasted into a spreadsheet by its tabs. */
public final class ReportText {
    private static final int GAP = 16;
    private static final int SHORTEST_NOTE_LINE = 36;

    /** A column by which a listing is sorted. */
    private record Order(String heading, boolean rising) {}

    /** A listing as it is shown, and the line of its headings. */
    private record Placed(Report.Listing listing, int line) {}

    private final StyledText text;
    private final List<Placed> tables = new ArrayList<>();

    /** By the headings of a listing, since its title may follow the cursor. */
    private final Map<List<String>, Order> orders = new HashMap<>();

    private Runnable showAgain = () -> {};
    private Optional<IntConsumer> channelPicked = Optional.empty();

    public ReportText(Composite parent, String name) {
        text = Controls.named(new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL), name);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(12, 6, 12, 6);
        text.setFont(Fonts.BODY.get());
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                actionAt(event.x, event.y).ifPresent(Runnable::run);
            }
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        actionAt(event.x, event.y).isPresent()
                                ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                                : null));
    }

    Control control() {
        return text;
    }

    /** Tells of clicks on a row of a table of channels, by the channel's index. */
    void onChannelPicked(IntConsumer listener) {
        channelPicked = Optional.of(listener);
    }

    /** A heading sorts its table, and a second click turns the order round. */
    private Optional<Runnable> actionAt(int x, int y) {
        int line = text.getLineIndex(y);
        for (Placed table : tables) {
            List<String> headings = table.listing.headings();
            int row = line - table.line - 1;
            if (row == -1 && table.listing.rows().size() > 1) {
                int place = x + text.getHorizontalPixel() - text.getLeftMargin();
                return Optional.of((int) Arrays.stream(stops(table.listing))
                                .filter(stop -> stop <= place)
                                .count())
                        .filter(column -> column < headings.size())
                        .map(column -> () -> {
                            Order rising = new Order(headings.get(column), true);
                            orders.put(headings, new Order(rising.heading, !rising.equals(orders.get(headings))));
                            showAgain.run();
                        });
            }
            if (row >= 0
                    && row < table.listing.rows().size()
                    && headings.getFirst().equals("Channel")) {
                return channelPicked.map(listener -> () -> listener.accept(
                        Integer.parseInt(table.listing.rows().get(row).getFirst()) - 1));
            }
        }
        return Optional.empty();
    }

    /** @param caveat goes above it all, unless it is empty */
    public void show(Report report, String caveat) {
        showAgain = () -> show(report, caveat);
        tables.clear();
        int top = text.getTopPixel();
        int left = text.getHorizontalPixel();
        Theme theme = Theme.current();
        text.setText("");
        if (!caveat.isEmpty()) {
            append(List.of(caveat), theme.warning(), SWT.BOLD);
        }
        for (Report.Listing given : report.listings()) {
            Optional<Order> order = Optional.ofNullable(orders.get(given.headings()));
            Report.Listing listing = order.map(
                            known -> given.sortedBy(given.headings().indexOf(known.heading), known.rising))
                    .orElse(given);
            append(List.of(listing.title()), theme.ink(), SWT.BOLD);
            int first = text.getLineCount() - 1;
            if (!listing.headings().isEmpty()) {
                tables.add(new Placed(listing, first));
                append(
                        listing.headings().stream()
                                .map(heading -> heading
                                        + order.filter(known -> known.heading.equals(heading))
                                                .map(known -> known.rising ? "▴" : "▾")
                                                .orElse(""))
                                .toList(),
                        theme.muted(),
                        SWT.NORMAL);
            }
            text.append(listing.rows().stream().map(ReportText::line).collect(Collectors.joining()));
            text.setLineTabStops(first, text.getLineCount() - 1 - first, stops(listing));
            text.append("\n");
            if (given == report.listings().getFirst()) {
                notes(report, theme);
            }
        }
        if (report.listings().isEmpty()) {
            notes(report, theme);
        }
        text.setTopPixel(top);
        text.setHorizontalPixel(left);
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
