package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Warning;
import org.kerrline.tests.DataFiles;

/** Reads small files as a link at 1550 nm would. */
record Readings(Path folder) {

    static final double C = Constants.SPEED_OF_LIGHT;
    static final OptionalDouble TELECOM = OptionalDouble.of(1550e-9);

    /** Fused silica, from Malitson, J. Opt. Soc. Am. 55, 1205 (1965). */
    static double silica(double nanometres) {
        double square = Math.pow(nanometres / 1000, 2);
        return Math.sqrt(1
                + 0.6961663 * square / (square - Math.pow(0.0684043, 2))
                + 0.4079426 * square / (square - Math.pow(0.1162414, 2))
                + 0.8974794 * square / (square - Math.pow(9.896161, 2)));
    }

    /** Evenly spaced rows, each as a function writes it. */
    static String rows(double from, double to, int count, DoubleFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(k -> row.apply(from + (to - from) * k / (count - 1)) + "\n")
                .collect(Collectors.joining());
    }

    String write(String text) {
        return new DataFiles(folder).write("t.txt", text);
    }

    Layout layout(String file, Purpose purpose) throws IOException {
        return Layout.read(FileReference.parse(file), folder.resolve("x.link"), purpose, TELECOM);
    }

    FiberTable table(String file, Purpose purpose) throws IOException {
        return FiberTables.of(layout(file, purpose), TELECOM.getAsDouble());
    }

    String refusal(String file, Purpose purpose) {
        return String.valueOf(assertThrows(
                        IOException.class, () -> Preview.of(layout(file, purpose), TELECOM.getAsDouble()))
                .getMessage());
    }

    Suitability suitability(String file) throws IOException {
        FileReference reference = FileReference.parse(file);
        return Suitability.of(reference, reference.read(folder.resolve("x.link")), TELECOM);
    }

    static String warned(Layout layout) {
        StringBuilder all = new StringBuilder();
        layout.warn((code, message) -> all.append(code + ": " + message));
        return all.toString();
    }

    static Plan planned(String setting) {
        return plan(physical(16, "100 ps", fiber() + "<cw power='1 mW'/>" + span("1 m")), "F." + setting);
    }

    /** D at 1550 nm in ps/(nm km), from the second difference of the fiber's β. */
    static double dispersion(Plan plan) {
        Equation equation = plan.line().fibers().getFirst().equation();
        double h = 1e11;
        double beta2 = (equation.linear(0, h).im() + equation.linear(0, -h).im()) / (h * h);
        return -1e6 * beta2 * 2 * Math.PI * C / Math.pow(1550e-9, 2);
    }

    static List<String> codes(Plan plan) {
        return plan.warnings().stream().map(Warning::code).toList();
    }
}
