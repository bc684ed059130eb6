package org.kerrline.reports;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.Constants;
import org.kerrline.api.model.SpanGain;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Stage;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** What the doped spans of a budget do. The plots are of the first. */
record DopedReport(Budget budget) {
    /** The curves along a span have so many points. */
    private static final int POINTS = 100;

    List<Row> rows() {
        return budget.doped().stream().map(this::row).toList();
    }

    private Row row(Stage.Span span) {
        List<Row> channels = IntStream.range(0, budget.carriers().size())
                .mapToObj(k -> gain(new Row().count("channel", k + 1), span, k))
                .toList();
        List<Row> ends = solved(span).traces().stream()
                .map(trace -> new Row()
                        .text("quantity", trace.quantity())
                        .text("name", trace.name())
                        .text("unit", trace.unit())
                        .number("start", trace.value().applyAsDouble(0))
                        .number("end", trace.value().applyAsDouble(span.length())))
                .toList();
        return gain(new Row().text("name", "Span", span.label()), span, budget.chosen())
                .nest("channels", channels)
                .nest("traces", ends);
    }

    private Row gain(Row row, Stage.Span span, int carrier) {
        double omega = budget.carriers().get(carrier).omega();
        return row.fixed("gain_dB", "Gain", gain(span, omega), 2, "dB")
                .fixed("noise_figure_dB", "Noise figure", noiseFigure(span, omega), 2, "dB");
    }

    private static SpanGain solved(Stage.Span span) {
        return span.profile().exchange().orElseThrow();
    }

    private static double gain(Stage.Span span, double omega) {
        return Level.DECIBELS * span.logGain(omega);
    }

    /** (1 + 2S/hν)/G, with the density S that leaves in one polarisation. */
    private double noiseFigure(Stage.Span span, double omega) {
        double photon = Constants.PLANCK * Constants.SPEED_OF_LIGHT / budget.wavelength(omega);
        double referred = solved(span).emitted(omega, 0, span.length())
                * Math.exp(span.profile().connectorLoss());
        return Level.DECIBELS * Math.log(Math.exp(-span.logGain(omega)) + 2 * referred / photon);
    }

    void draw(Map<String, Figure> figures) {
        if (budget.doped().isEmpty()) {
            return;
        }
        Stage.Span span = budget.doped().getFirst();
        Along along = new Along(span.length(), UnitSystem.PHYSICAL);
        List<Double> places = IntStream.rangeClosed(0, POINTS)
                .mapToObj(k -> span.length() * k / POINTS)
                .toList();
        solved(span).traces().stream()
                .collect(Collectors.groupingBy(SpanGain.Trace::quantity, LinkedHashMap::new, Collectors.toList()))
                .forEach((quantity, traces) -> figures.put(
                        "doped-" + quantity.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"),
                        along.figure(
                                quantity,
                                traces.getFirst().unit(),
                                IntStream.range(0, traces.size())
                                        .mapToObj(k -> new Line(
                                                traces.get(k).name(),
                                                along.curve(
                                                        places,
                                                        z -> z,
                                                        traces.get(k).value()::applyAsDouble),
                                                k))
                                        .toList(),
                                true)));
        // Where the fiber absorbs, the curves would leave no room for the rest.
        List<Double> band = Arrays.stream(solved(span).band())
                .filter(omega -> gain(span, omega) > -10)
                .boxed()
                .toList()
                .reversed();
        if (band.size() > 1) {
            double[] wavelengths = band.stream()
                    .mapToDouble(omega -> 1e9 * budget.wavelength(omega))
                    .toArray();
            List<Line> lines = List.of(
                    new Line(
                            "Gain",
                            new Curve(
                                    wavelengths,
                                    band.stream()
                                            .mapToDouble(omega -> gain(span, omega))
                                            .toArray()),
                            0),
                    new Line(
                            "Noise figure",
                            new Curve(
                                    wavelengths,
                                    band.stream()
                                            .mapToDouble(omega -> noiseFigure(span, omega))
                                            .toArray()),
                            1));
            figures.put(
                    "doped-gain",
                    Figure.of(
                            new Axis("Wavelength", "nm", wavelengths[0], wavelengths[wavelengths.length - 1]),
                            Axis.around("Gain and noise figure", "dB", lines, false),
                            lines));
        }
    }
}
