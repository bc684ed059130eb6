package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metric;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Sample;

/** Figures of a result against the distance along the link, with those of the pinned run. */
public final class DistanceFigures {
    /** One curve of a figure, in SI units. */
    private record Measured(String name, Function<PlotData, DoubleStream> values) {
        static Measured of(String name, Metric metric) {
            return new Measured(name, each -> each.rows().stream().mapToDouble(row -> metric.of(row.metrics())));
        }

        static Measured of(ToDoubleFunction<Sample> value) {
            return new Measured(
                    "This run", each -> each.result().samples().stream().mapToDouble(value));
        }
    }

    /** Light with an RMS width above this share of the window fills it; steady light has 0.29. */
    private static final double FILLING = 0.22;

    private final PlotData plotData;
    private final Optional<PlotData> pinned;

    private DistanceFigures(PlotData plotData, Optional<PlotData> pinned) {
        this.plotData = plotData;
        this.pinned = pinned.filter(other ->
                other.result().grid().units() == plotData.result().grid().units());
    }

    public static List<Figure> of(PlotData plotData, Optional<PlotData> pinned) {
        return new DistanceFigures(plotData, pinned.filter(other -> !other.isBeam())).all();
    }

    /** The step size and the errors, which any grid has. */
    static List<Figure> ofIntegration(PlotData plotData, Optional<PlotData> pinned) {
        return new DistanceFigures(plotData, pinned).integration();
    }

    /** Data or steady light is no pulse: its width would be the window's, and the FWHM of its spectrum that of one line. */
    private List<Figure> all() {
        List<Figure> figures = new ArrayList<>(List.of(
                figure("Energy", Measure.ENERGY, Measured.of("This run", Metric.ENERGY)),
                figure("Peak power", Measure.POWER, Measured.of("This run", Metric.PEAK_POWER))));
        if (Metric.RMS_WIDTH.of(plotData.rows().getFirst().metrics())
                > FILLING * plotData.result().grid().window()) {
            figures.add(figure("RMS bandwidth", Measure.FREQUENCY, Measured.of("This run", Metric.RMS_BANDWIDTH)));
        } else {
            figures.add(figure(
                    "Width", Measure.TIME, Measured.of("FWHM", Metric.FWHM), Measured.of("RMS", Metric.RMS_WIDTH)));
            figures.add(figure(
                    "Bandwidth",
                    Measure.FREQUENCY,
                    Measured.of("FWHM", Metric.FWHM_BANDWIDTH),
                    Measured.of("RMS", Metric.RMS_BANDWIDTH)));
            figures.add(figure("Chirp C", Measure.NUMBER, Measured.of("This run", Metric.CHIRP)));
        }
        figures.addAll(integration());
        plotData.result().cavities().stream().limit(1).forEach(cavity -> figures.addAll(0, buildUp(cavity)));
        return figures;
    }

    /** Against the round trips. The other figures are of the last. */
    private List<Figure> buildUp(BuildUp cavity) {
        double[] trips = IntStream.rangeClosed(1, cavity.energies().length)
                .asDoubleStream()
                .toArray();
        Axis across = new Axis("Round trip", "", 0, trips.length);
        Unit unit = Measure.ENERGY.unitFor(
                Arrays.stream(cavity.energies()).max().orElse(0),
                plotData.result().grid().units());
        List<Line> energy = List.of(new Line(
                "This run", new Curve(trips, Scales.convert(cavity.energies().clone(), unit)), 0));
        List<Line> change = List.of(new Line(
                "This run",
                new Curve(
                        trips,
                        Arrays.stream(cavity.changes())
                                .map(each -> each > 0 ? 20 * Math.log10(each) : Double.NaN)
                                .toArray()),
                0));
        return List.of(
                Figure.of(across, Axis.around("Output energy", unit.toString(), energy, true), energy),
                Figure.of(across, Axis.around("Change in a trip", "dB", change, false), change));
    }

    private List<Figure> integration() {
        List<Figure> figures = new ArrayList<>(List.of(
                figure("Step size", Measure.DISTANCE, Measured.of(Sample::step)),
                figure("Conservation error", Measure.NUMBER, Measured.of(Sample::conservationError))));
        if (plotData.result().samples().stream().anyMatch(sample -> Double.isFinite(sample.exactError()))) {
            figures.add(figure("Error against the exact field", Measure.NUMBER, Measured.of(Sample::exactError)));
        }
        return figures;
    }

    private Figure figure(String name, Measure measure, Measured... curves) {
        List<PlotData> surveys =
                Stream.concat(Stream.of(plotData), pinned.stream()).toList();
        DoubleSummaryStatistics values = surveys.stream()
                .flatMapToDouble(each -> Arrays.stream(curves).flatMapToDouble(curve -> curve.values.apply(each)))
                .filter(Double::isFinite)
                .summaryStatistics();
        Unit unit = measure.unitFor(values.getMax(), plotData.result().grid().units());
        List<Line> lines = new ArrayList<>();
        for (PlotData each : surveys) {
            for (int k = 0; k < curves.length; k++) {
                double[] y = Scales.convert(curves[k].values.apply(each).toArray(), unit);
                String label =
                        each == plotData ? curves[k].name : curves.length == 1 ? "Pinned" : "Pinned " + curves[k].name;
                lines.add(new Line(label, new Curve(each.distances(plotData.distanceUnit()), y), k)
                        .dashedIf(each != plotData));
            }
        }
        Axis y = Axis.around(name, unit.toString(), lines, values.getMin() >= 0);
        return Figure.of(plotData.distanceAxis(), y, lines).withBoundaries(plotData.boundaries());
    }
}
