package org.kerrline.workbench.editor;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.kerrline.api.part.Symbol;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Source;
import org.kerrline.workbench.base.look.Theme;

/** The field's usual symbols, drawn about a centre within 48 by 40 pixels. */
final class Symbols {
    /** The pixels in a unit of a part's symbol. */
    private static final int UNIT = 15;

    private Symbols() {}

    /** Fibers keep their colour for as long as they keep their place in the link's list. */
    static Color fiberColour(int index) {
        return Theme.current().series(Math.max(0, index) % 7);
    }

    /** @param part its own symbol, unless the tag stands for a span, a monitor, a site, a map or the receiver */
    static void draw(GC gc, Tag tag, Symbol part, int x, int y, Color fiber) {
        Theme theme = Theme.current();
        gc.setLineWidth(2);
        gc.setLineJoin(SWT.JOIN_ROUND);
        gc.setBackground(theme.paper());
        gc.setForeground(theme.ink());
        switch (tag) {
            case SPAN -> {
                gc.setForeground(fiber);
                gc.drawLine(x - 24, y, x + 24, y);
                for (int loop = -1; loop <= 1; loop++) {
                    gc.drawOval(x - 11 + 7 * loop, y - 22, 22, 22);
                }
            }
            case RECEIVER -> receiver(gc, x, y);
            case MONITOR -> {
                gc.fillOval(x - 14, y - 14, 28, 28);
                gc.drawOval(x - 14, y - 14, 28, 28);
                gc.setForeground(theme.accent());
                gc.drawArc(x - 9, y - 9, 18, 18, 20, 140);
                gc.drawLine(x, y + 7, x + 5, y - 5);
            }
            case SITE -> {
                int[] hut = {x - 12, y + 12, x - 12, y - 4, x, y - 15, x + 12, y - 4, x + 12, y + 12};
                gc.fillPolygon(hut);
                gc.setForeground(theme.accent());
                gc.drawPolygon(hut);
            }
            case DISPERSION_MAP -> {
                gc.fillRectangle(x - 18, y - 16, 36, 32);
                gc.setForeground(theme.accent());
                bracket(gc, x - 18, y, 16, 1);
                bracket(gc, x + 18, y, 16, -1);
                gc.drawPolyline(new int[] {x - 11, y + 6, x - 4, y - 7, x - 1, y + 6, x + 7, y - 7, x + 10, y + 6});
            }
            default -> part(gc, part, x, y, theme.series(tag.create() instanceof Source ? 4 : 2));
        }
    }

    /** @param colour of the lines in a box */
    private static void part(GC gc, Symbol symbol, int x, int y, Color colour) {
        switch (symbol.frame()) {
            case TRIANGLE -> {
                int[] triangle = {x - 14, y - 17, x + 17, y, x - 14, y + 17};
                gc.fillPolygon(triangle);
                gc.drawPolygon(triangle);
            }
            case CIRCLE -> {
                gc.fillOval(x - 13, y - 13, 26, 26);
                gc.drawOval(x - 13, y - 13, 26, 26);
            }
            case BOX -> {
                box(gc, x, y);
                gc.setForeground(colour);
            }
        }
        for (double[] line : symbol.lines()) {
            int[] points = new int[line.length];
            Arrays.setAll(points, k -> (int) Math.round(k % 2 == 0 ? x + UNIT * line[k] : y - UNIT * line[k]));
            gc.drawPolyline(points);
        }
    }

    /** Arrows under a span, from the ends that its pumps enter. */
    static void pump(GC gc, int x, int y, String way) {
        gc.setForeground(Theme.current().series(4));
        for (int side : way.equalsIgnoreCase("backward")
                ? new int[] {1}
                : way.equalsIgnoreCase("forward") ? new int[] {-1} : new int[] {-1, 1}) {
            gc.drawLine(x + 26 * side, y + 13, x + 8 * side, y + 13);
            gc.drawPolyline(new int[] {x + 13 * side, y + 9, x + 8 * side, y + 13, x + 13 * side, y + 17});
        }
    }

    /** A wedge along a span. */
    static void taper(GC gc, int x, int y, Color fiber) {
        gc.setBackground(fiber);
        gc.fillPolygon(new int[] {x - 24, y, x + 24, y, x - 24, y + 7});
    }

    /** A photodiode. */
    static void receiver(GC gc, int x, int y) {
        gc.setLineWidth(2);
        gc.setBackground(Theme.current().paper());
        gc.setForeground(Theme.current().ink());
        box(gc, x, y);
        gc.drawPolygon(new int[] {x - 4, y + 6, x + 12, y + 6, x + 4, y - 6});
        gc.drawLine(x - 4, y - 6, x + 12, y - 6);
        gc.drawLine(x + 4, y - 6, x + 4, y - 12);
        gc.drawLine(x + 4, y + 6, x + 4, y + 12);
        gc.setLineWidth(1);
        for (int ray = -4; ray <= 2; ray += 6) {
            gc.drawPolyline(new int[] {x - 15, y + ray - 2, x - 8, y + ray + 2, x - 12, y + ray + 2});
        }
    }

    /** @param facing 1 for an opening bracket, −1 for a closing one */
    static void bracket(GC gc, int x, int y, int reach, int facing) {
        gc.drawPolyline(new int[] {x + 6 * facing, y - reach, x, y - reach, x, y + reach, x + 6 * facing, y + reach});
    }

    private static void box(GC gc, int x, int y) {
        gc.fillRoundRectangle(x - 21, y - 17, 42, 34, 8, 8);
        gc.drawRoundRectangle(x - 21, y - 17, 42, 34, 8, 8);
    }
}
