package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Stokes;
import org.kerrline.api.field.Field;

/** The polarisation of a result whose field has two components. It serves one thread. */
public final class PolarisationFigures {
    private static final List<String> NAMES = List.of("S₁", "S₂", "S₃");

    /** A state is shown where the power is above this share of its peak. */
    private static final double FLOOR = 1e-3;

    /** Points of the sphere that lie further apart than this are not joined, since the way between them is not known. */
    private static final double FAR = 0.7;

    /** From where the sphere is seen, in radians. */
    private static final double AZIMUTH = 0.6;

    private static final double ELEVATION = 0.35;
    private static final int MOST_POINTS = 4000;

    private final PlotData plotData;
    private final Scales scales;

    public PolarisationFigures(PlotData plotData, View view) {
        this.plotData = plotData;
        scales = new Scales(plotData, view);
    }

    /** The state against time at one sample, as lines and on the sphere. */
    public List<Figure> acrossThePulse(int sample) {
        Field field = plotData.result().samples().get(sample).field();
        double floor = FLOOR
                * IntStream.range(0, field.points())
                        .mapToDouble(field::power)
                        .max()
                        .orElse(0);
        double[] dark = {Double.NaN, Double.NaN, Double.NaN};
        List<double[]> points = IntStream.range(0, field.points())
                .mapToObj(k -> field.power(k) > floor ? Stokes.at(field, k).point() : dark)
                .toList();
        int stride = Math.ceilDiv(points.size(), MOST_POINTS);
        return List.of(
                Figure.of(scales.timeAxis(), stokesAxis(), lines(scales.times(plotData.times()), points))
                        .titled("Stokes parameters at the cursor"),
                sphere(
                        "Poincaré sphere at the cursor",
                        IntStream.range(0, points.size() / stride)
                                .mapToObj(k -> points.get(k * stride))
                                .toList(),
                        "Mean",
                        Stokes.of(field).point()));
    }

    /** The state of the whole window against distance, in the same two ways. */
    public List<Figure> alongTheLink() {
        List<Stokes> states = plotData.result().samples().stream()
                .map(sample -> Stokes.of(sample.field()))
                .toList();
        List<double[]> points = states.stream().map(Stokes::point).toList();
        double[] z = plotData.distances(plotData.distanceUnit());
        List<Line> lines = new ArrayList<>(lines(z, points));
        lines.add(new Line(
                        "Degree",
                        new Curve(z, states.stream().mapToDouble(Stokes::degree).toArray()),
                        Line.GREY)
                .dashedIf(true));
        long leaps = IntStream.range(1, points.size())
                .filter(k -> isFar(points.get(k - 1), points.get(k)))
                .count();
        String note = 4 * leaps > points.size() ? "It turns too fast for the samples" : "";
        return List.of(
                Figure.of(plotData.distanceAxis(), stokesAxis(), lines)
                        .titled("Stokes parameters along the link")
                        .withBoundaries(plotData.boundaries())
                        .withNote(note),
                sphere("Poincaré sphere along the link", points, "Input", points.getFirst())
                        .withNote(note));
    }

    private static Axis stokesAxis() {
        return new Axis("Stokes parameters over S₀", "", -1.08, 1.08);
    }

    private static List<Line> lines(double[] x, List<double[]> points) {
        return IntStream.range(0, 3)
                .mapToObj(j -> new Line(
                        NAMES.get(j),
                        new Curve(
                                x,
                                points.stream().mapToDouble(point -> point[j]).toArray()),
                        j + 1))
                .toList();
    }

    private static boolean isFar(double[] a, double[] b) {
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) > FAR;
    }

    /** What lies on the far side is dashed. */
    private static Figure sphere(String title, List<double[]> path, String marked, double[] point) {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(marked, side(List.of(point), _ -> true), 4).withMarks());
        lines.addAll(bothSides(path, 0));
        for (int j = 0; j < 3; j++) {
            double[] tip = new double[3];
            tip[j] = 1.12;
            lines.add(new Line(
                    NAMES.get(j),
                    side(List.of(new double[3], new double[] {tip[0] / 2, tip[1] / 2, tip[2] / 2}, tip), _ -> true),
                    j + 1));
        }
        double[] angles = IntStream.rangeClosed(0, 120)
                .mapToDouble(k -> 2 * Math.PI * k / 120)
                .toArray();
        lines.addAll(bothSides(
                Arrays.stream(angles)
                        .mapToObj(a -> new double[] {Math.cos(a), Math.sin(a), 0})
                        .toList(),
                Line.GREY));
        lines.add(new Line(
                "",
                new Curve(
                        Arrays.stream(angles).map(Math::cos).toArray(),
                        Arrays.stream(angles).map(Math::sin).toArray()),
                Line.GREY));
        Axis side = new Axis(Figure.PROJECTION, "", -1.15, 1.15);
        return Figure.of(side, side, lines).titled(title);
    }

    private static List<Line> bothSides(List<double[]> path, int colour) {
        return List.of(
                new Line("", side(path, depth -> depth >= 0), colour),
                new Line("", side(path, depth -> depth < 0), colour).dashedIf(true));
    }

    /** The orthographic projection of the points whose depth towards the eye passes a test. */
    private static Curve side(List<double[]> path, DoublePredicate seen) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int k = 0; k < path.size(); k++) {
            double[] s = path.get(k);
            double forward = s[0] * Math.cos(AZIMUTH) + s[1] * Math.sin(AZIMUTH);
            double across = Double.isNaN(forward) ? 0 : s[1] * Math.cos(AZIMUTH) - s[0] * Math.sin(AZIMUTH);
            if (k > 0 && isFar(path.get(k - 1), s)) {
                x.add(across);
                y.add(Double.NaN);
            }
            x.add(across);
            y.add(
                    seen.test(forward * Math.cos(ELEVATION) + s[2] * Math.sin(ELEVATION))
                            ? s[2] * Math.cos(ELEVATION) - forward * Math.sin(ELEVATION)
                            : Double.NaN);
        }
        return new Curve(x.build().toArray(), y.build().toArray());
    }
}
