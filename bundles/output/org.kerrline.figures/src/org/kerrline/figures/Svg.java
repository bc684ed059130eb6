package org.kerrline.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.Xml;

/** Draws a figure for print: dark on white, with text as text and lines as vectors. */
public final class Svg {
    private static final String[] PALETTE = {
        "#1f6fd0", "#e0701a", "#1a9a68", "#b04ac0", "#c83c4a", "#7a6a28", "#0e94a8", "#666"
    };
    private static final int LEFT = 80;
    private static final int TOP = 36;
    private static final int WIDTH = 600;
    private static final int HEIGHT = 380;
    private static final int BOTTOM = TOP + HEIGHT;
    private static final int BESIDE = LEFT + WIDTH + 14;

    private final Figure figure;
    private final StringBuilder svg = new StringBuilder();

    private Svg(Figure figure) {
        this.figure = figure.fitted(WIDTH, HEIGHT);
    }

    public static void write(Figure figure, OutputStream out) throws IOException {
        out.write(new Svg(figure).draw().getBytes(StandardCharsets.UTF_8));
    }

    private String draw() throws IOException {
        int longest = figure.legend().stream()
                .mapToInt(line -> line.name().length())
                .max()
                .orElse(0);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%1$d' height='%2$d'"
                        + " viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='14'>",
                BESIDE + 80 + 8 * longest,
                Math.max(BOTTOM + 56, TOP + 20 * figure.legend().size()));
        add("<rect width='100%%' height='100%%' fill='white'/>");
        add("<svg x='%d' y='%d' width='%d' height='%d'>", LEFT, TOP, WIDTH, HEIGHT);
        if (figure.map().isPresent()) {
            image(figure.map().get().pixels(figure.x(), figure.y(), 2 * WIDTH, 2 * HEIGHT), 2 * WIDTH, 0, 0, WIDTH);
        }
        for (double place : figure.boundaries()) {
            String path = figure.hasDistanceUp() ? "M0 %.1f h8" : "M%.1f 0 v8";
            add("<path d='" + path + "' stroke='#999'/>", figure.hasDistanceUp() ? up(place) : across(place));
        }
        figure.bands().forEach(this::band);
        figure.lines().forEach(this::line);
        add("</svg>");
        if (!figure.isProjection()) {
            axes();
        }
        if (figure.map().isPresent()) {
            colourBar(figure.map().get());
        }
        for (int k = 0; k < figure.legend().size(); k++) {
            add(
                    "<path d='M%d %d h24' %s/>",
                    BESIDE, TOP + 10 + 20 * k, stroke(figure.legend().get(k)));
            text(BESIDE + 30, TOP + 15 + 20 * k, "start", figure.legend().get(k).name());
        }
        text(LEFT, TOP - 12, "start", figure.title().equals(figure.y().title()) ? "" : figure.title());
        text(LEFT + WIDTH, TOP - 12, "end", figure.note());
        return svg + "</svg>\n";
    }

    private void band(LimitBand band) {
        double top = Math.clamp(up(band.high()), 0, HEIGHT);
        add(
                "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' fill-opacity='0.3'/>",
                across(band.from()),
                top,
                across(band.to()) - across(band.from()),
                Math.max(1, Math.clamp(up(band.low()), 0, HEIGHT) - top),
                band.broken() ? PALETTE[4] : PALETTE[2]);
    }

    private void line(Line line) {
        for (Curve piece : line.pieces(figure.x(), 4 * WIDTH)) {
            add("<polyline fill='none' stroke-linejoin='round' stroke-linecap='round' %s points='", stroke(line));
            for (int k = 0; k < Math.max(2, piece.size()); k++) {
                add("%.2f,%.2f", across(piece.x()[k % piece.size()]), up(piece.y()[k % piece.size()]));
            }
            add("'/>");
            for (int k = 0; k < piece.size() && line.marked(); k++) {
                add(
                        "<circle cx='%.2f' cy='%.2f' r='3' fill='%s'/>",
                        across(piece.x()[k]), up(piece.y()[k]), PALETTE[line.colour() % PALETTE.length]);
            }
        }
    }

    private static String stroke(Line line) {
        return "stroke='" + PALETTE[line.colour() % PALETTE.length] + "' stroke-width='1.5'"
                + (line.dashed() ? " stroke-dasharray='5 4'" : "");
    }

    private void axes() {
        add("<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#333'/>", LEFT, TOP, WIDTH, HEIGHT);
        for (double tick : figure.x().ticks(8)) {
            add("<path d='M%.1f %d v5' stroke='#333'/>", LEFT + across(tick), BOTTOM);
            text(LEFT + across(tick), BOTTOM + 21, "middle", figure.x().label(tick));
        }
        for (double tick : figure.y().ticks(8)) {
            add("<path d='M%d %.1f h-5' stroke='#333'/>", LEFT, TOP + up(tick));
            text(LEFT - 8, TOP + up(tick) + 5, "end", figure.y().label(tick));
        }
        text(LEFT + WIDTH / 2, BOTTOM + 44, "middle", figure.x().title());
        add("<g transform='rotate(-90)'>");
        text(-TOP - HEIGHT / 2, 20, "middle", figure.y().title());
        add("</g>");
    }

    private void colourBar(HeatMap map) throws IOException {
        image(IntStream.range(0, 256).map(k -> map.colours().rgb(1 - k / 255.0)).toArray(), 1, BESIDE, TOP, 14);
        for (double tick : map.scale().ticks(8)) {
            text(BESIDE + 20, BOTTOM - HEIGHT * map.scale().share(tick) + 5, "start", Quantity.format(tick, 8));
        }
    }

    private void image(int[] pixels, int columns, int x, int y, int width) throws IOException {

        add(
                "<image x='%d' y='%d' width='%d' height='%d' preserveAspectRatio='none' xlink:href='data:image/png;base64,%s'/>",
                x, y, width, HEIGHT, Base64.getEncoder().encodeToString(Png.encode(pixels, columns)));
    }

    private void text(double x, double y, String anchor, String text) {
        if (!text.isEmpty()) {
            add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Xml.escape(text));
        }
    }

    private double across(double value) {
        return WIDTH * figure.x().share(value);
    }

    private double up(double value) {
        return HEIGHT * (1 - figure.y().share(value));
    }

    private void add(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
