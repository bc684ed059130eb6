package org.kerrline.figures;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/**
 * The units and ranges of the figures of a result on a grid with axes. They hold for the whole link, so moving along it moves no axis.
 *
 * @param silhouettes by axis, then by sample: see {@link BeamAnalyser#silhouette}
 */
record BeamScales(Grid grid, BeamAnalyser analyser, View view, List<List<Curve>> silhouettes) {
    /** An axis holds all that is above this share of the peak of its own sample. */
    private static final double LINEAR_FLOOR = 1e-3;

    private static final double MARGIN = 0.08;

    Unit unit(int axis) {
        GridAxis along = grid.axis(axis);
        return (along.isTime() ? Measure.TIME : Measure.DISTANCE)
                .unitFor(Math.max(Math.abs(along.from()), Math.abs(along.to())), grid.units());
    }

    /** Where there is light. A radius begins on the axis. */
    Axis axis(int axis) {
        GridAxis along = grid.axis(axis);
        double floor = view.timeInDecibels() ? Math.pow(10, -view.range() / 10.0) : LINEAR_FLOOR;
        IntSummaryStatistics lit = silhouettes.get(axis).stream()
                .flatMapToInt(curve -> {
                    double least = floor * curve.peak();
                    return IntStream.range(0, curve.size()).filter(k -> curve.y()[k] >= least);
                })
                .summaryStatistics();
        int margin = (int) Math.max(4, MARGIN * (lit.getMax() - lit.getMin()));
        double low = along.boundary() == Boundary.RADIAL ? 0 : along.position(Math.max(0, lit.getMin() - margin));
        return new Axis(
                along.name(),
                unit(axis).toString(),
                unit(axis).fromSi(low),
                unit(axis).fromSi(along.position(Math.min(along.points() - 1, lit.getMax() + margin))));
    }

    double[] positions(int axis) {
        return Scales.convert(grid.axis(axis).positions(), unit(axis));
    }

    /** Such as " at y = 0.5 mm": where a line or a plane through sample k lies. */
    String place(int k, int... within) {
        String others = IntStream.range(0, grid.rank())
                .filter(a -> Arrays.stream(within).noneMatch(own -> own == a))
                .mapToObj(a -> {
                    double value = Math.abs(grid.coordinate(k, a))
                                    < 1e-9 * grid.axis(a).step()
                            ? 0
                            : grid.coordinate(k, a);
                    return (grid.axis(a).name() + " = " + Quantity.format(unit(a).fromSi(value), 3) + " " + unit(a))
                            .strip();
                })
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? "" : " at " + others;
    }

    /** The unit of |A|² for a figure with this peak; intensities are per cm², as is the custom. */
    Level level(double peak) {
        boolean perArea = analyser.powerUnit().contains("/");
        double area = perArea ? 1e-4 : 1;
        Unit power = Measure.POWER.unitFor(peak * area, grid.units());
        return new Level(power.fromSi(area), power + (perArea ? "/cm²" : ""));
    }

    /** @param factor takes an SI value to the unit */
    record Level(double factor, String unit) {}

    Axis powerAxis(String detail, double peak) {
        Level level = level(peak);
        double top = peak > 0 ? peak * level.factor : 1;
        String name = analyser.powerName() + detail;
        return view.timeInDecibels()
                ? new Axis(
                        name,
                        level.unit.isEmpty() ? "dB" : "dB re 1 " + level.unit,
                        10 * Math.log10(top) - view.range(),
                        10 * Math.log10(top))
                : new Axis(name, level.unit, 0, top);
    }

    /** @param power by row, then by column, in SI units */
    Figure map(Axis across, double[] x, Axis up, double[] y, double[][] power, String detail) {
        double peak = Arrays.stream(power).flatMapToDouble(Arrays::stream).max().orElse(0);
        float[][] rows = new float[y.length][x.length];
        for (int row = 0; row < y.length && peak > 0; row++) {
            for (int column = 0; column < x.length; column++) {
                rows[row][column] = (float) (power[row][column] / peak);
            }
        }
        return Figure.of(
                across,
                up,
                new HeatMap(
                        x,
                        y,
                        rows,
                        peak * level(peak).factor,
                        new double[0],
                        view.timeInDecibels(),
                        powerAxis(detail, peak),
                        view.colours()));
    }
}
