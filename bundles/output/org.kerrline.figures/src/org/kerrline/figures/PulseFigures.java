package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tables.MeasuredSpectrum;

/** The line plots of the field at one sample, with the pinned run's at the same distance. It serves one thread. */
public final class PulseFigures {
    /** A field to draw, and what its line is called. */
    private record Trace(String name, Field field, PlotData plotData, int colour, boolean pinned) {}

    private final View view;
    private final Scales scales;
    private final UnitSystem units;
    private final List<Trace> traces = new ArrayList<>();
    private final Map<PlotData, Analyser> analysers = new IdentityHashMap<>();

    public PulseFigures(PlotData plotData, Optional<PlotData> pinned, View view, int sample) {
        this.view = view;
        scales = new Scales(plotData, view);
        units = plotData.result().grid().units();
        List<Sample> samples = plotData.result().samples();
        Field field = view.select(samples.get(sample).field());
        traces.add(new Trace(field.components() > 1 ? "Total" : "This run", field, plotData, 0, false));
        for (int c = 0; c < field.components() && field.components() > 1; c++) {
            traces.add(new Trace("A" + (c + 1), new Field(List.of(field.component(c))), plotData, c + 1, false));
        }
        pinned.filter(other -> !other.isBeam() && other.result().grid().units() == units)
                .ifPresent(other -> {
                    List<Sample> its = other.result().samples();
                    double z = samples.get(sample).z();
                    boolean atEnd =
                            sample == samples.size() - 1 && plotData.result().status() == Result.Status.DONE;
                    boolean sameStation = sample < its.size() && its.get(sample).z() == z;
                    Sample match = atEnd ? its.getLast() : its.get(sameStation ? sample : other.sampleAt(z));
                    String name = match.z() == z ? "Pinned" : "Pinned, " + Measure.DISTANCE.format(match.z(), units, 4);
                    traces.add(new Trace(name, view.select(match.field()), other, Line.GREY, true));
                });
    }

    public Figure power() {
        return power(view);
    }

    /** On the time axis of this view, with the levels of another. */
    public Figure power(View levels) {
        List<Line> lines =
                lines(traces, (trace, analyser) -> inTime(analyser.power(trace.field), scales.powerFactor(levels)));
        return levels(scales.timeAxis(), scales.powerAxis(peak(lines), levels), lines, levels.timeInDecibels());
    }

    /** The pinned spectrum is drawn with this run's repetition rate, since both share one unit. */
    public Figure spectrum() {
        Grid grid = traces.getFirst().plotData.result().grid();
        List<Line> lines = lines(traces, (trace, analyser) -> {
            Grid its = trace.plotData.result().grid();
            Curve density = scales.resolution() > 0
                    ? Overlay.filtered(
                            analyser.spectrum(trace.field),
                            its,
                            scales.resolution(),
                            trace.plotData.result().setup().fillsWindow())
                    : analyser.spectrum(trace.field);
            double shift = units == UnitSystem.PHYSICAL ? (its.carrier() - grid.carrier()) / (2 * Math.PI) : 0;
            return scales.spectrum(
                    new Curve(Arrays.stream(density.x()).map(f -> f + shift).toArray(), density.y()), grid);
        });
        return scales.withResolution(
                levels(scales.spectralAxis(), scales.densityAxis(peak(lines), view), lines, view.spectrumInDecibels()));
    }

    /** With a measured spectrum, that and this run's alone, at the instrument's resolution. */
    public Figure spectrum(Optional<MeasuredSpectrum> measured) {
        if (measured.isEmpty() || units == UnitSystem.NORMALIZED) {
            return spectrum();
        }
        PlotData plotData = traces.getFirst().plotData;
        Grid grid = plotData.result().grid();
        Overlay overlay = Overlay.of(
                plotData.analyser().spectrum(traces.getFirst().field),
                plotData.result().setup(),
                measured.get());
        OptionalDouble resolution = measured.get().resolution();
        String simulated = resolution.isPresent()
                ? "This run, at " + Measure.WAVELENGTH.format(resolution.getAsDouble(), units)
                : "This run, unfiltered";
        List<Line> lines = List.of(
                new Line(simulated, scales.spectrum(overlay.simulated(), grid), 0),
                new Line(
                        overlay.scaled() ? "Measured, scaled" : "Measured",
                        scales.spectrum(overlay.measured(), grid),
                        1));
        Axis axis = scales.spectralAxis();
        double[] x = lines.getLast().curve().x();
        // A trace that lies elsewhere is brought into view.
        boolean apart = x[0] > axis.high() || x[x.length - 1] < axis.low();
        return levels(
                apart ? axis.over(Math.min(x[0], axis.low()), Math.max(x[x.length - 1], axis.high())) : axis,
                scales.densityAxis(peak(lines), view),
                lines,
                view.spectrumInDecibels());
    }

    /** A sum of components has no phase, so each is drawn by itself. */
    public Figure phase() {
        List<Trace> single =
                traces.stream().filter(trace -> trace.field.components() == 1).toList();
        List<Line> lines = lines(single, (trace, analyser) -> inTime(analyser.phase(trace.field.component(0)), 1));
        return Figure.of(scales.timeAxis(), atLeast(Axis.around("Phase", "rad", lines, false), 0.1), lines);
    }

    public Figure chirp() {
        Unit unit = Measure.FREQUENCY.unitFor(scales.bandwidth() / 4, units);
        List<Line> lines = lines(
                traces, (trace, analyser) -> inTime(analyser.instantaneousFrequency(trace.field), unit.fromSi(1)));
        Axis axis = atLeast(Axis.around("Chirp", unit.toString(), lines, false), unit.fromSi(scales.bandwidth()) / 50);
        // Where two waves cancel, the instantaneous frequency shoots far outside the spectrum.
        double low = Math.max(axis.low(), unit.fromSi(scales.frequencyRange()[0]));
        double high = Math.min(axis.high(), unit.fromSi(scales.frequencyRange()[1]));
        return Figure.of(scales.timeAxis(), low < high ? axis.over(low, high) : axis, lines);
    }

    public Figure autocorrelation() {
        List<Line> lines = lines(traces, (trace, analyser) -> inTime(analyser.autocorrelation(trace.field), 1));
        Axis time = scales.timeAxis();
        double[] delays = lines.getFirst().curve().x();
        double reach = Math.min(0.7 * (time.high() - time.low()), -delays[0]);
        return Figure.of(
                new Axis("Delay", time.unit(), -reach, reach), new Axis("Autocorrelation", "", 0, 1.05), lines);
    }

    /** Keeps round-off on a flat curve from being magnified into a feature. */
    static Axis atLeast(Axis axis, double span) {
        double middle = axis.at(0.5);
        return axis.high() - axis.low() >= span ? axis : axis.over(middle - span / 2, middle + span / 2);
    }

    private Curve inTime(Curve curve, double factor) {
        return new Curve(scales.times(curve.x()), Scales.scaled(curve.y(), factor));
    }

    private List<Line> lines(List<Trace> shown, BiFunction<Trace, Analyser, Curve> curve) {
        return shown.stream()
                .map(trace -> new Line(
                                trace.name,
                                curve.apply(trace, analysers.computeIfAbsent(trace.plotData, PlotData::analyser)),
                                trace.colour)
                        .dashedIf(trace.pinned))
                .toList();
    }

    private static double peak(List<Line> lines) {
        return lines.stream().mapToDouble(line -> line.curve().peak()).max().orElse(0);
    }

    private static Figure levels(Axis x, Axis y, List<Line> lines, boolean decibels) {
        List<Line> shown = lines.stream()
                .map(line -> decibels
                        ? line.through(new Curve(
                                line.curve().x(), Scales.decibels(line.curve().y(), 1)))
                        : line)
                .toList();
        return Figure.of(x, y.over(y.low(), y.at(1.06)), shown);
    }
}
