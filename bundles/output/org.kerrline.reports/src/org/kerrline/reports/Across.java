package org.kerrline.reports;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** Makes figures against the wavelengths of a physical link's channels. */
record Across(Budget budget) {
    /** Fewer channels than this get a dot each. */
    private static final int DOTTED = 12;

    /** Where a comb has a gap of more than so many of its least spacings, as between two bands, the line is broken. */
    private static final double GAP = 3.5;

    /** @param value of the carrier with an index */
    Line line(String name, int colour, IntToDoubleFunction value) {
        List<Carrier> carriers = budget.carriers();
        IntToDoubleFunction spacing =
                k -> carriers.get(k + 1).omega() - carriers.get(k).omega();
        double least = IntStream.range(0, carriers.size() - 1)
                .mapToDouble(spacing)
                .min()
                .orElse(0);
        DoubleStream.Builder wavelengths = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int k = carriers.size() - 1; k >= 0; k--) {
            double wavelength = 1e9 * budget.wavelength(carriers.get(k).omega());
            if (carriers.size() >= DOTTED
                    && k < carriers.size() - 1
                    && least > 0
                    && spacing.applyAsDouble(k) > GAP * least) {
                wavelengths.add(wavelength);
                values.add(Double.NaN);
            }
            wavelengths.add(wavelength);
            values.add(value.applyAsDouble(k));
        }
        Line line = new Line(
                name, new Curve(wavelengths.build().toArray(), values.build().toArray()), colour);
        return carriers.size() < DOTTED ? line.withMarks() : line;
    }

    Figure figure(String name, String unit, List<Line> lines) {
        double[] wavelengths = lines.getFirst().curve().x();
        double room = 0.02 * (wavelengths[wavelengths.length - 1] - wavelengths[0]);
        return Figure.of(
                new Axis("Wavelength", "nm", wavelengths[0] - room, wavelengths[wavelengths.length - 1] + room),
                Axis.around(name, unit, lines, false),
                lines);
    }
}
