package org.kerrline.workbench.plots;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** The line above a plot: its title, and its legend or else the value under the pointer. */
final class PlotHeader extends Canvas {
    static final int HEIGHT = 20;

    private static final int MARGIN = 8;
    private static final int SWATCH = 14;
    private static final int MOST_NAMES = 8;

    /** A generous width, in pixels. */
    private static final int CHARACTER = 8;

    private String title = "";
    private List<Line> legend = List.of();
    private String readOut = "";

    PlotHeader(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setToolTipText(
                "Double-click the title to enlarge the plot. In it, drag or turn the wheel to zoom, and right-click to export.");
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    boolean hasRoomForAbscissa(Figure figure) {
        return CHARACTER * titleWithAbscissa(figure).length() < getSize().x;
    }

    private static String titleWithAbscissa(Figure figure) {
        return figure.title() + " against "
                + (figure.hasDistanceAcross()
                        ? figure.x().title().replaceFirst("D", "d")
                        : figure.x().title());
    }

    void show(Figure figure, boolean withAbscissa) {
        title = withAbscissa ? titleWithAbscissa(figure) : figure.title();
        legend = figure.legend().size() > MOST_NAMES ? List.of() : figure.legend();
        redraw();
    }

    void setReadOut(String text) {
        readOut = text;
        setData("readOut", text);
        redraw();
    }

    /** Where swatches would run into the title, the names take the colours instead, and the last give way to an ellipsis. */
    private void drawLegend(GC gc, int right, int left) {
        boolean swatches = legend.stream()
                        .mapToInt(line -> gc.stringExtent(line.name()).x + SWATCH + MARGIN)
                        .sum()
                <= right - left;
        int x = right;
        List<Line> named = legend;
        while (!named.isEmpty()
                && named.stream()
                                .mapToInt(line -> gc.stringExtent(line.name()).x + MARGIN / 2)
                                .sum()
                        > x - left + MARGIN) {
            named = named.subList(0, named.size() - 1);
            x = right - gc.stringExtent("…").x;
        }
        if (x < right && !named.isEmpty()) {
            gc.drawString("…", x, 6, true);
        }
        for (Line line : named.reversed()) {
            x -= gc.stringExtent(line.name()).x;
            gc.setForeground(Theme.current().series(line.colour()));
            gc.drawString(line.name(), x, 6, true);
            if (swatches) {
                gc.setLineWidth(2);
                gc.setLineStyle(line.dashed() ? SWT.LINE_DOT : SWT.LINE_SOLID);
                gc.drawLine(x - SWATCH - 3, 13, x - 3, 13);
            }
            x -= swatches ? SWATCH + MARGIN : MARGIN / 2;
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        int right = getSize().x - MARGIN;
        gc.setFont(Fonts.STRONG.get());
        int titleEnd = 2 * MARGIN + gc.stringExtent(title).x;
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(theme.muted());
        if (readOut.isEmpty()) {
            drawLegend(gc, right, titleEnd);
        } else {
            right -= gc.stringExtent(readOut).x;
            gc.drawString(readOut, right, 6, true);
        }
        gc.setFont(Fonts.STRONG.get());
        gc.setForeground(theme.ink());
        if (right > 4 * MARGIN) {
            gc.drawString(Controls.fit(gc, title, right - MARGIN), MARGIN, 5, true);
        }
    }
}
