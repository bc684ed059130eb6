package org.kerrline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.ComparisonFigure;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;
import org.kerrline.results.Comparison;

/** Writes a comparison of integrators as a table, and as a plot of error against time on logarithmic axes. */
public final class ComparisonFiles {
    private ComparisonFiles() {}

    /** Writes compare.csv and compare.svg. */
    public static void write(Comparison comparison, Path folder) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.write(folder.resolve("compare.csv"), csv(comparison));
        String note = (comparison.name().isEmpty() ? "Measured" : comparison.name() + ",") + " against "
                + comparison.reference();
        AtomicFile.write(
                folder.resolve("compare.svg"),
                out -> Svg.write(ComparisonFigure.of(comparison).withNote(note), out));
    }

    public static String csv(Comparison comparison) {
        StringBuilder csv = new StringBuilder("integrator,variant,setting,steps,seconds,error\n");
        comparison.curves().values().stream()
                .flatMap(List::stream)
                .forEach(point -> csv.append(String.join(
                                ",",
                                Csv.text(point.integrator()),
                                Csv.text(point.variant()),
                                Csv.text(point.setting()),
                                Long.toString(point.steps()),
                                Quantity.format(point.seconds(), 4),
                                Quantity.format(point.error(), 4)))
                        .append('\n'));
        return csv.toString();
    }
}
