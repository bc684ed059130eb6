package org.kerrline.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.Xml;
import org.kerrline.tables.DataFile;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.Preview;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Series;
import org.kerrline.tables.Suitability;

/**
 * What {@code kerrline import} prints of a table or a measured pulse.
 *
 * @param wavelength of the link that the file is meant for
 */
record TableImport(FileReference reference, double wavelength) {

    private static final int SHOWN_ROWS = 5;

    void printAs(Purpose purpose) throws IOException {
        print(List.of(Layout.read(reference, FileReference.HERE, purpose, OptionalDouble.of(wavelength))));
    }

    /** Prints all that the file suits, and why it cannot be read as whatever else its headings name. */
    void printSuiting() throws IOException {
        DataFile data = reference.read(FileReference.HERE);
        Suitability suitability = Suitability.of(reference, data, OptionalDouble.of(wavelength));
        if (suitability.layouts().isEmpty()) {
            throw new IOException(suitability.obstacles().stream()
                    .map(Suitability.Obstacle::cause)
                    .findFirst()
                    .orElseGet(() -> unknown(data)));
        }
        print(suitability.layouts());
        Set<String> causes = new HashSet<>();
        suitability.obstacles().stream()
                .filter(obstacle -> causes.add(obstacle.cause()))
                .forEach(obstacle -> System.err.println("kerrline: note: It is not read as "
                        + obstacle.purpose().key() + ": " + obstacle.cause()));
    }

    private static String unknown(DataFile data) {
        List<Integer> numeric = IntStream.range(0, data.columns().size())
                .filter(k -> Arrays.stream(data.columns().get(k).values()).anyMatch(Double::isFinite))
                .limit(12)
                .boxed()
                .toList();
        String columns = numeric.stream().map(data::describe).collect(Collectors.joining(", "));
        boolean bare =
                numeric.stream().allMatch(k -> data.columns().get(k).heading().isEmpty());
        return (bare
                        ? "it has plain numbers in " + columns + ", and that does not say what it holds."
                        : "it has " + columns + ", and no heading names values that a link can use.")
                + data.passedOver() + " Say what it holds with --as, and give its --wavelength.";
    }

    private void print(List<Layout> layouts) throws IOException {
        Set<String> warnings = new LinkedHashSet<>();
        StringBuilder text = new StringBuilder();
        String format = "";
        for (Layout layout : layouts) {
            Preview preview = Preview.of(layout, wavelength);
            if (!format.equals(layout.data().format())) {
                format = layout.data().format();
                text.append((text.isEmpty() ? "" : "\n") + reference.name() + ": " + format + "\n");
            }
            text.append("\n" + layout.purpose().label() + ": " + layout.describe()
                            + (layout.assumed() ? " (" + String.join("; ", layout.assumptions()) + "; check it)" : "")
                            + "\n")
                    .append("  " + preview.describe() + "\n\n" + rows(preview) + "\n  " + usage(layout) + "\n");
            Preview.warn(layout, (code, message) -> warnings.add(message + " [" + code + "]"));
        }
        System.out.print(text);
        warnings.forEach(warning -> System.err.println("kerrline: warning: " + warning));
    }

    /** A few rows from the first to the last. */
    private static Table rows(Preview preview) {
        Series curve = preview.curve();
        Table table = new Table()
                .row(
                        (preview.xName() + " " + preview.xUnit()).strip(),
                        (preview.yName() + " " + preview.yUnit()).strip());
        IntStream.range(0, SHOWN_ROWS)
                .map(k -> (int) ((curve.size() - 1L) * k / (SHOWN_ROWS - 1)))
                .distinct()
                .forEach(row -> table.row(Quantity.format(curve.x()[row], 8), Quantity.format(curve.y()[row], 8)));
        return table;
    }

    private static String usage(Layout layout) {
        String name = layout.concise().toString();
        return switch (layout.purpose()) {
            case PULSE -> "<field file=\"" + Xml.escape(name) + "\"/>";
            case AMPLIFIER_GAIN -> "<amplifier gain=\"20 dB\" gainTable=\"" + Xml.escape(name) + "\"/>";
            case SPECTRUM -> "kerrline report LINK --out report.html --measured \"" + name + "\"";
            default -> "<param name=\"" + layout.purpose().key() + "\" value=\"" + Xml.escape(name) + "\"/>";
        };
    }
}
