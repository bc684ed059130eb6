package org.kerrline.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.ComparisonFigure;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;
import org.kerrline.results.Comparison;

/** Writes a comparison of integrators as a table, and as a plot of error against time on logarithmic axes. */
public final class ComparisonFiles {
    public static final List<String> NAMES = List.of("compare.svg", "compare.csv");

    private ComparisonFiles() {}

    /** By their {@link #NAMES}. */
    public static SequencedMap<String, AtomicFile.Content> of(Comparison comparison) {
        String note = (comparison.name().isEmpty() ? "Measured" : comparison.name() + ",") + " against "
                + comparison.reference();
        SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(
                NAMES.getFirst(),
                out -> Svg.write(ComparisonFigure.of(comparison).withNote(note), out));
        files.put(NAMES.getLast(), AtomicFile.Content.of(csv(comparison)));
        return files;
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
