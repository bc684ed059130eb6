package org.kerrline.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kerrline.api.part.Part;
import org.kerrline.api.part.Symbol;
import org.kerrline.files.Xml;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.SiteMarker;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;

/** Draws a link from left to right, in rows: each source and element with its first settings, and each map in brackets. */
final class SchematicSvg {

    private static final int WIDTH = 1080;
    private static final int CELL = 135;
    private static final int BRACKET = 45;
    private static final int ROW = 124;
    private static final int LINE = 34;
    private static final int MOST_CELLS = 240;
    private static final int LONGEST_TEXT = 20;
    private static final int SETTINGS = 3;

    private static final String COIL = "M-8 0a11 11 0 1 1 .01 0M0 0a11 11 0 1 1 .01 0M8 0a11 11 0 1 1 .01 0";
    private static final String TRIANGLE = "M-15 -16l32 16l-32 16z";
    private static final String BOX = "M-20 -16h40v32h-40z";
    private static final String CIRCLE = "M-13 0a13 13 0 1 0 26 0a13 13 0 1 0 -26 0z";
    private static final String GAUGE = CIRCLE + "M-8 -2a9 9 0 0 1 16 0M0 7l5 -12";

    private static final String HUT = "M-12 12v-16l12 -11l12 11v16z";

    /** The pixels in a unit of a part's symbol. */
    private static final int UNIT = 15;

    private final Parts parts;
    private final StringBuilder svg = new StringBuilder();
    private int x;
    private int y;
    private int cells;

    SchematicSvg(Parts parts) {
        this.parts = parts;
    }

    String draw() {
        parts.link().getSources().forEach(this::add);
        parts.link().getElements().forEach(this::add);
        if (cells > MOST_CELLS) {
            begin(CELL, false);
            text(CELL / 2, LINE, "#66717f", "and " + (cells - MOST_CELLS) + " more");
            svg.append("</g>\n");
        }
        String size = "width='" + WIDTH + "' height='" + (y + ROW) + "' viewBox='0 0 " + WIDTH + " " + (y + ROW) + "'";
        return "<svg xmlns='http://www.w3.org/2000/svg' " + size
                + " role='img' aria-label='Schematic' font-size='12' text-anchor='middle'>\n" + svg + "</svg>";
    }

    private void add(Node node) {
        if (node instanceof DispersionMap map) {
            bracket("M" + (BRACKET / 2 + 8) + " 6h-8v56h8", "");
            map.getElements().forEach(this::add);
            bracket("M" + (BRACKET / 2 - 8) + " 6h8v56h-8", "× " + Nodes.text(map, OfMap.REPEAT));
        } else if (cells++ < MOST_CELLS) {
            cell(node);
        }
    }

    private void bracket(String path, String label) {
        if (cells++ < MOST_CELLS) {
            begin(BRACKET, true);
            svg.append("<path d='" + path + "' fill='none' stroke='#e0701a' stroke-width='2'/>");
            text(BRACKET / 2, LINE + 43, "#e0701a", label);
            svg.append("</g>\n");
        }
    }

    private void cell(Node node) {
        String symbol = switch (node) {
            case Span _ -> COIL;
            case SiteMarker _ -> HUT;
            case Monitor _ -> GAUGE;
            default -> path(parts.symbol(node));
        };
        begin(CELL, true);
        svg.append("<path transform='translate(" + CELL / 2 + " " + LINE + ")' d='" + symbol + "' fill='"
                + (node instanceof Span ? "none" : "white") + "' stroke='#1f6fd0' stroke-width='1.6'/>");
        String name = Nodes.name(node);
        text(
                CELL / 2,
                LINE + 34,
                "#1d2530",
                name.isEmpty()
                        ? parts.part(node)
                                .map(Part::shortName)
                                .orElse(Tag.of(node).description().name())
                        : name);
        Map<String, String> settings = Nodes.settings(node);
        settings.keySet().removeAll(List.of(Declarations.NAME.key(), Declarations.OfPlugin.TYPE.key()));
        int line = LINE + 34;
        for (Map.Entry<String, String> setting :
                settings.entrySet().stream().limit(SETTINGS).toList()) {
            line += 15;
            String labelled = setting.getKey() + " " + setting.getValue();
            text(CELL / 2, line, "#66717f", labelled.length() > LONGEST_TEXT ? setting.getValue() : labelled);
        }
        svg.append("</g>\n");
    }

    private static String path(Symbol symbol) {
        StringBuilder path = new StringBuilder(
                switch (symbol.frame()) {
                    case BOX -> BOX;
                    case CIRCLE -> CIRCLE;
                    case TRIANGLE -> TRIANGLE;
                });
        for (double[] line : symbol.lines()) {
            for (int k = 0; k < line.length; k += 2) {
                path.append(String.format(
                        Locale.ROOT, "%s%.1f %.1f", k == 0 ? "M" : "L", UNIT * line[k], -UNIT * line[k + 1]));
            }
        }
        return path.toString();
    }

    /** Opens a group at the next free place. */
    private void begin(int width, boolean wired) {
        if (x + width > WIDTH) {
            x = 0;
            y += ROW;
        }
        svg.append("<g transform='translate(" + x + " " + y + ")'>");
        if (wired) {
            int from = x == 0 && y == 0 ? width / 2 : 0;
            svg.append("<path d='M" + from + " " + LINE + "H" + width + "' stroke='#98a3b2' stroke-width='1.6'/>");
        }
        x += width;
    }

    private void text(int across, int down, String colour, String text) {
        String shown = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
        svg.append("<text x='" + across + "' y='" + down + "' fill='" + colour + "'><title>" + Xml.escape(text)
                + "</title>" + Xml.escape(shown) + "</text>");
    }
}
