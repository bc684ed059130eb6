package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.results.Sample;

/** The figures of a result on a grid with axes. Planes and cuts pass through the peak of the field that is shown. */
public final class BeamFigures {

    /** A round beam is drawn with so many samples from its centre to its edge. */
    private static final int DISC_RADIUS = 128;

    private final PlotData plotData;
    private final Optional<PlotData> pinned;
    private final View view;
    private final Grid grid;
    private final BeamAnalyser analyser;
    private final BeamScales scales;

    /** A pinned run is drawn if it has the same axes, however finely they are sampled. */
    public BeamFigures(PlotData plotData, Optional<PlotData> pinned, View view) {
        this.plotData = plotData;
        this.view = view;
        Grid own = plotData.result().grid();
        grid = own;
        this.pinned = pinned.filter(other -> kind(other.result().grid()).equals(kind(own)));
        analyser = new BeamAnalyser(grid);
        scales = new BeamScales(
                grid,
                analyser,
                view,
                IntStream.range(0, own.rank())
                        .mapToObj(axis -> plotData.silhouettes().stream()
                                .map(all -> all.get(axis))
                                .toList())
                        .toList());
    }

    private static List<Object> kind(Grid grid) {
        return List.of(
                grid.isTimeWindow(),
                grid.units(),
                grid.axes().stream().map(GridAxis::name).toList());
    }

    private Field field(int sample) {
        return view.select(plotData.result().samples().get(sample).field());
    }

    /** A heat map for each pair of axes, or the cross-section of a round beam; none on any other single axis. */
    public List<Figure> planes(int sample) {
        Field field = field(sample);
        if (grid.rank() == 1 && grid.axis(0).boundary() == Boundary.RADIAL) {
            return List.of(disc(field));
        }
        int peak = analyser.peak(field);
        List<Figure> planes = new ArrayList<>();
        for (int a = 0; a < grid.rank(); a++) {
            for (int b = a + 1; b < grid.rank(); b++) {
                boolean swapped = grid.axis(b).isTime() || grid.axis(a).boundary() == Boundary.RADIAL;
                planes.add(plane(field, peak, swapped ? b : a, swapped ? a : b));
            }
        }
        return planes;
    }

    private Figure plane(Field field, int peak, int across, int up) {
        double[][] power = IntStream.range(0, grid.axis(up).points())
                .mapToObj(j ->
                        analyser.cut(field, analyser.moved(peak, up, j), across).y())
                .toArray(double[][]::new);
        return scales.map(
                scales.axis(across),
                scales.positions(across),
                scales.axis(up),
                reaching(up),
                power,
                scales.place(peak, across, up));
    }

    /** The first sample of a radius stands for all from the axis outwards. */
    private double[] reaching(int axis) {
        double[] positions = scales.positions(axis);
        positions[0] = scales.unit(axis).fromSi(grid.axis(axis).from());
        return positions;
    }

    private Figure disc(Field field) {
        GridAxis radius = grid.axis(0);
        int last = radius.points() - 1;
        double reach = scales.unit(0).toSi(scales.axis(0).high());
        double[] places = IntStream.rangeClosed(-DISC_RADIUS, DISC_RADIUS)
                .mapToDouble(k -> reach * k / DISC_RADIUS)
                .toArray();
        double[][] power = Arrays.stream(places)
                .mapToObj(y -> Arrays.stream(places)
                        .map(x -> {
                            double index = Math.max(0, Math.hypot(x, y) / radius.step() - 0.5);
                            int k = (int) index;
                            return k >= last ? 0 : field.power(k) + (index - k) * (field.power(k + 1) - field.power(k));
                        })
                        .toArray())
                .toArray(double[][]::new);
        Unit unit = scales.unit(0);
        double[] shown = Scales.convert(places, unit);
        Function<String, Axis> side = name -> new Axis(name, unit.toString(), -unit.fromSi(reach), unit.fromSi(reach));
        return scales.map(side.apply("x"), shown, side.apply("y"), shown, power, "");
    }

    /** |A|² along each axis. */
    public List<Figure> cuts(int sample) {
        Field field = field(sample);
        int peak = analyser.peak(field);
        return IntStream.range(0, grid.rank())
                .mapToObj(axis -> cut(sample, field, peak, axis))
                .toList();
    }

    private Figure cut(int sample, Field field, int peak, int axis) {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(field.components() > 1 ? "Total" : "This run", analyser.cut(field, peak, axis), 0));
        for (int c = 0; c < field.components() && field.components() > 1; c++) {
            lines.add(new Line("A" + (c + 1), analyser.cut(new Field(List.of(field.component(c))), peak, axis), c + 1));
        }
        pinned.ifPresent(other -> lines.add(
                pinnedCut(other, plotData.result().samples().get(sample).z(), peak, axis)));
        double highest =
                lines.stream().mapToDouble(line -> line.curve().peak()).max().orElse(0);
        double factor = scales.level(highest).factor();
        Axis y = scales.powerAxis(scales.place(peak, axis), highest);
        return Figure.of(
                scales.axis(axis),
                y.over(y.low(), y.at(1.06)),
                lines.stream()
                        .map(line -> line.through(new Curve(
                                Scales.convert(line.curve().x(), scales.unit(axis)),
                                view.timeInDecibels()
                                        ? Scales.decibels(line.curve().y(), factor)
                                        : Scales.scaled(line.curve().y(), factor))))
                        .toList());
    }

    /** On the nearest line of its own grid. */
    private Line pinnedCut(PlotData other, double z, int peak, int axis) {
        Grid its = other.result().grid();
        Sample match = other.result().samples().get(other.sampleAt(z));
        int nearest = IntStream.range(0, its.rank())
                .map(a -> Search.nearest(its.axis(a).positions(), grid.coordinate(peak, a)) * its.stride(a))
                .sum();
        String name = match.z() == z ? "Pinned" : "Pinned, " + Measure.DISTANCE.format(match.z(), grid.units(), 4);
        return new Line(name, new BeamAnalyser(its).cut(view.select(match.field()), nearest, axis), Line.GREY)
                .dashedIf(true);
    }

    /** The spectrum along each periodic axis, and then the phase along every axis. */
    public List<Figure> spectraAndPhases(int sample) {
        Field field = field(sample);
        int peak = analyser.peak(field);
        return Stream.concat(
                        IntStream.range(0, grid.rank())
                                .filter(a -> grid.axis(a).isPeriodic())
                                .mapToObj(a -> spectrum(field, a)),
                        IntStream.range(0, grid.rank()).mapToObj(a -> phase(field, peak, a)))
                .toList();
    }

    private Figure spectrum(Field field, int axis) {
        Curve shares = analyser.spectrum(field, axis, plotData.fourier());
        boolean time = grid.axis(axis).isTime();
        Unit frequency = Measure.FREQUENCY.unitFor(-shares.x()[0], grid.units());
        double[] x = Scales.scaled(
                shares.x(), time ? frequency.fromSi(1) : scales.unit(axis).toSi(1));
        String unit =
                grid.units() == UnitSystem.NORMALIZED ? "" : time ? frequency.toString() : "1/" + scales.unit(axis);
        double factor = shares.peak() > 0 ? 1 / shares.peak() : 1;
        boolean decibels = view.spectrumInDecibels();
        return Figure.of(
                new Axis(
                        time
                                ? "Frequency offset"
                                : "Wavenumber along " + grid.axis(axis).name(),
                        unit,
                        x[0],
                        x[x.length - 1]),
                new Axis(
                        "Spectrum over its peak",
                        decibels ? "dB" : "",
                        decibels ? -view.range() : 0,
                        decibels ? 2 : 1.06),
                List.of(new Line(
                        "This run",
                        new Curve(
                                x, decibels ? Scales.decibels(shares.y(), factor) : Scales.scaled(shares.y(), factor)),
                        0)));
    }

    private Figure phase(Field field, int peak, int axis) {
        List<Line> lines = IntStream.range(0, field.components())
                .mapToObj(c -> new Line(
                        "A" + (c + 1),
                        new Curve(
                                scales.positions(axis),
                                analyser.phase(field.component(c), peak, axis).y()),
                        field.components() > 1 ? c + 1 : 0))
                .toList();
        return Figure.of(
                scales.axis(axis), Axis.around("Phase" + scales.place(peak, axis), "rad", lines, false), lines);
    }

    /** For each axis, a map against distance of the highest |A|² over the other axes. */
    public List<Figure> evolution() {
        return IntStream.range(0, grid.rank()).mapToObj(this::evolution).toList();
    }

    private Figure evolution(int axis) {
        double[][] power = scales.silhouettes().get(axis).stream().map(Curve::y).toArray(double[][]::new);
        String others = grid.axes().stream()
                .filter(other -> other != grid.axis(axis))
                .map(GridAxis::name)
                .collect(Collectors.joining(" and "));
        return scales.map(
                        scales.axis(axis),
                        reaching(axis),
                        plotData.distanceAxis(),
                        plotData.distances(plotData.distanceUnit()),
                        power,
                        others.isEmpty() ? "" : ", highest over " + others)
                .withBoundaries(plotData.boundaries());
    }

    /** Energy, peak, centres that move, and widths against distance, and then the figures of the integration. */
    public List<Figure> alongTheLink() {
        List<PlotData> surveys =
                Stream.concat(Stream.of(plotData), pinned.stream()).toList();
        List<List<List<BeamAnalyser.Reading>>> readings = surveys.stream()
                .map(each -> {
                    BeamAnalyser its = new BeamAnalyser(each.result().grid());
                    return each.result().samples().stream()
                            .map(sample -> its.readings(view.select(sample.field())))
                            .toList();
                })
                .toList();
        List<Figure> figures = new ArrayList<>();
        for (int r = 0; r < readings.getFirst().getFirst().size(); r++) {
            int row = r;
            BeamAnalyser.Reading first = readings.getFirst().getFirst().get(row);
            List<double[]> values = readings.stream()
                    .map(run -> run.stream()
                            .mapToDouble(all -> all.get(row).value())
                            .toArray())
                    .toList();
            double largest = values.stream()
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            boolean centre = first.key().startsWith("centre");
            if (centre && largest == 0) {
                continue;
            }
            BeamScales.Level level = levelOf(first, largest);
            List<Line> lines = IntStream.range(0, surveys.size())
                    .mapToObj(k -> new Line(
                                    k == 0 ? "This run" : "Pinned",
                                    new Curve(
                                            surveys.get(k).distances(plotData.distanceUnit()),
                                            Scales.scaled(values.get(k), level.factor())),
                                    0)
                            .dashedIf(k > 0))
                    .toList();
            Axis y = Axis.around(first.label(), level.unit(), lines, !centre);
            figures.add(Figure.of(plotData.distanceAxis(), y, lines).withBoundaries(plotData.boundaries()));
        }
        figures.addAll(DistanceFigures.ofIntegration(plotData, pinned));
        return figures;
    }

    private BeamScales.Level levelOf(BeamAnalyser.Reading reading, double largest) {
        Function<Measure, BeamScales.Level> by = measure -> {
            Unit unit = measure.unitFor(largest, grid.units());
            return new BeamScales.Level(unit.fromSi(1), unit.toString());
        };
        return switch (reading.unit()) {
            case "J" -> by.apply(Measure.ENERGY);
            case "W" -> by.apply(Measure.POWER);
            case "s" -> by.apply(Measure.TIME);
            case "m" -> by.apply(Measure.DISTANCE);
            case "W/m^2" -> scales.level(largest);
            default -> new BeamScales.Level(1, reading.unit());
        };
    }
}
