package org.kerrline.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;

/** Writes all the data of a figure, whatever part of it is in view. */
public final class Csv {
    private Csv() {}

    /** Lines go side by side, each with its abscissa. A map has x across the first row and y down the first column. */
    public static void write(Figure figure, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        if (figure.map().isPresent()) {
            HeatMap map = figure.map().get();
            out.write(text(figure.title() + " by " + figure.y().title() + " down and "
                    + figure.x().title() + " across"));
            out.write("," + numbers(Arrays.stream(map.x()).map(figure.x()::value)));
            for (int j = 0; j < map.y().length; j++) {
                int row = j;
                DoubleStream values = IntStream.range(0, map.x().length)
                        .mapToDouble(column -> map.scale().value(map.value(row, column)));
                out.write(numbers(DoubleStream.concat(DoubleStream.of(figure.y().value(map.y()[row])), values)));
            }
        } else {
            List<Curve> curves = figure.lines().stream().map(Line::curve).toList();
            out.write(figure.lines().stream()
                    .map(line -> text(figure.x().title()) + ","
                            + text(
                                    figure.legend().isEmpty()
                                            ? figure.y().title()
                                            : line.name() + ": " + figure.y().title()))
                    .collect(Collectors.joining(",", "", "\n")));
            for (int k = 0; k < curves.stream().mapToInt(Curve::size).max().orElse(0); k++) {
                int row = k;
                out.write(numbers(curves.stream()
                        .flatMapToDouble(curve -> row < curve.size()
                                ? DoubleStream.of(
                                        figure.x().value(curve.x()[row]),
                                        figure.y().value(curve.y()[row]))
                                : DoubleStream.of(Double.NaN, Double.NaN))));
            }
        }
        out.flush();
    }

    private static String numbers(DoubleStream values) {
        return values.mapToObj(value -> Double.isFinite(value) ? Double.toString(value) : "")
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** A quoted cell that is never a formula. */
    public static String text(String text) {
        return "\"" + inert(text).replace("\"", "\"\"") + "\"";
    }

    /**
     * Puts an apostrophe before whatever a spreadsheet would take for a formula. One that parts cells at semicolons or tabs
     * begins a cell after each of those too.
     */
    public static String inert(String text) {
        return text.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]{0,99}+[=+\\-@])", "$1'");
    }
}
