package org.kerrline.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * One plot.
 *
 * @param boundaries the distances at which elements end, if one axis is distance
 * @param note a caveat that is drawn across the top, in exports too; may be empty
 * @param bands the limits that its lines are held to
 */
public record Figure(
        String title,
        Axis x,
        Axis y,
        List<Line> lines,
        Optional<HeatMap> map,
        double[] boundaries,
        String note,
        List<LimitBand> bands) {
    /** The name of the axis along the link. */
    public static final String DISTANCE = "Distance";

    /** The name of the real axis of a complex plane. */
    public static final String IN_PHASE = "In phase";

    /** The name of both axes of a drawing in space, which are not shown. */
    public static final String PROJECTION = "Projection";

    /** The note on a figure of a link that has changed since. */
    public static final String OUT_OF_DATE = "Out of date";

    private static final List<String> LENGTHS = List.of("x", "y", "w");

    /** One with no limits. */
    public Figure(
            String title, Axis x, Axis y, List<Line> lines, Optional<HeatMap> map, double[] boundaries, String note) {
        this(title, x, y, lines, map, boundaries, note, List.of());
    }

    public static Figure of(Axis x, Axis y, List<Line> lines) {
        return new Figure(y.title(), x, y, lines, Optional.empty(), new double[0], "");
    }

    public static Figure of(Axis x, Axis y, HeatMap map) {
        return new Figure(map.scale().title(), x, y, List.of(), Optional.of(map), new double[0], "");
    }

    public Figure over(Axis across, Axis up) {
        return new Figure(title, across, up, lines, map, boundaries, note, bands);
    }

    public Figure titled(String other) {
        return new Figure(other, x, y, lines, map, boundaries, note, bands);
    }

    public Figure withLines(List<Line> others) {
        return new Figure(title, x, y, others, map, boundaries, note, bands);
    }

    public Figure withBoundaries(double[] places) {
        return new Figure(title, x, y, lines, map, places, note, bands);
    }

    public Figure withNote(String text) {
        return new Figure(title, x, y, lines, map, boundaries, text, bands);
    }

    /** Keeps the note that it has, after this one. */
    public Figure withFurtherNote(String text) {
        return withNote(text.isEmpty() || note.isEmpty() ? text + note : text + ". " + note);
    }

    /** The ordinate grows to show their ends. */
    public Figure withBands(List<LimitBand> limits) {
        DoubleSummaryStatistics ends = limits.stream()
                .flatMapToDouble(band -> DoubleStream.of(band.low(), band.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double room = 0.06 * (Math.max(y.high(), ends.getMax()) - Math.min(y.low(), ends.getMin()));
        Axis up = y.over(Math.min(y.low(), ends.getMin() - room), Math.max(y.high(), ends.getMax() + room));
        return new Figure(title, x, up, lines, map, boundaries, note, List.copyOf(limits));
    }

    /** A complex plane keeps its shorter axis, and gets the other so that a circle is round in a plot of this shape. Any other figure stays as it is. */
    public Figure fitted(double width, double height) {
        boolean transverse = LENGTHS.contains(x.name())
                && LENGTHS.contains(y.name())
                && x.unit().equals(y.unit());
        if (!(transverse || x.name().equals(IN_PHASE) || isProjection()) || !(width > 0 && height > 0)) {
            return this;
        }
        double reach = Math.min(x.high() - x.low(), y.high() - y.low()) / Math.min(width, height) / 2;
        return over(
                x.over(x.at(0.5) - reach * width, x.at(0.5) + reach * width),
                y.over(y.at(0.5) - reach * height, y.at(0.5) + reach * height));
    }

    public boolean isProjection() {
        return x.name().equals(PROJECTION);
    }

    public boolean hasDistanceUp() {
        return y.name().equals(DISTANCE);
    }

    public boolean hasDistanceAcross() {
        return x.name().equals(DISTANCE);
    }

    /** The lines to name in a legend. One line by itself needs none, unless it lies over a map. */
    public List<Line> legend() {
        return lines.size() > 1 || map.filter(known -> !known.contours()).isPresent()
                ? lines.stream().filter(line -> !line.name().isEmpty()).toList()
                : List.of();
    }
}
