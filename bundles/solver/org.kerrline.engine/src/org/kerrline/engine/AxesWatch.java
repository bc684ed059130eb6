package org.kerrline.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.space.Edges;
import org.kerrline.results.Warning;

/** On a grid with axes, notices detail that an axis cannot resolve, and light at an edge where there was none. */
final class AxesWatch {
    private static final String WINDOW_EDGE = "window-edge";

    /** The edge is this fraction of an axis. */
    private static final int EDGE = 32;

    /** The eighth difference over 256. It multiplies a wave by sin⁸(κ·step/2), and so keeps only the finest. */
    private static final double[] FINEST = DoubleStream.of(1, -8, 28, -56, 70, -56, 28, -8, 1)
            .map(each -> each / 256)
            .toArray();

    /** A mismatch between the input and the walls gets a warning above this share of the peak power. */
    private static final double MISMATCH = 1e-6;

    private final Grid grid;
    private final FourierTransform transform;
    private final double[] weights;

    /** By axis: whether the input keeps clear of its edges, so that light there is not by design. */
    private final boolean[] guarded;

    AxesWatch(Grid grid, FourierTransform transform, Field input) {
        this.grid = grid;
        this.transform = transform;
        weights = IntStream.range(0, grid.points()).mapToDouble(grid::weight).toArray();
        guarded = new boolean[grid.rank()];
        for (int a = 0; a < guarded.length; a++) {
            guarded[a] = !grid.axis(a).boundary().hasEndSamples() && shareAtEdge(input, a) < 100 * EdgeLight.LIMIT;
        }
    }

    RunStatistics check(RunStatistics statistics, double z, Field field, Field spectrum) {
        String place = EdgeWatch.place(z, grid);
        RunStatistics checked = z == 0 && missesTheWalls(field)
                ? statistics.withWarning(
                        "wall-mismatch",
                        "The input differs from the values on the walls, which take its place there. The jump"
                                + " sends out waves that no grid resolves. Widen the axis, or give its value.")
                : statistics;
        for (int a = 0; a < grid.rank(); a++) {
            GridAxis axis = grid.axis(a);
            if (!checked.has(Warning.ALIASING)
                    && (axis.isPeriodic() ? shareAtBandEdge(spectrum, a) : shareOfFinest(field, a)) > EdgeLight.LIMIT) {
                checked = checked.withWarning(
                        Warning.ALIASING,
                        "The field is too fine for the axis " + axis.name() + " " + place
                                + ". Give that axis more points.");
            }
            if (guarded[a] && !checked.has(WINDOW_EDGE) && shareAtEdge(field, a) > EdgeLight.LIMIT) {
                checked = checked.withWarning(
                        WINDOW_EDGE,
                        "Light reaches the edge of the axis " + axis.name() + " " + place + ", and "
                                + (axis.isPeriodic() ? "wraps round" : "is reflected")
                                + " from there on. Widen that axis.");
            }
        }
        return checked;
    }

    private boolean missesTheWalls(Field input) {
        Field imposed = input.copy();
        Edges.writer(grid).write(0, imposed);
        Pointwise.addScaled(imposed, -1, input, imposed);
        int points = grid.axis(0).boundary() == Boundary.INTEGRAL ? 1 : grid.points();
        double peak = IntStream.range(0, grid.points())
                .mapToDouble(input::power)
                .max()
                .orElse(0);
        return IntStream.range(0, points).anyMatch(k -> !(imposed.power(k) <= MISMATCH * peak));
    }

    private double shareAtEdge(Field field, int axis) {
        int points = grid.axis(axis).points();
        int width = Math.max(1, points / EDGE);
        return share(
                field,
                axis,
                j -> j >= points - width || j < width && grid.axis(axis).isPeriodic());
    }

    private double shareAtBandEdge(Field spectrum, int axis) {
        int points = grid.axis(axis).points();
        int reach = Math.max(1, points / 2 - Math.max(1, points / EDGE));
        return share(spectrum, axis, j -> Math.abs(transform.harmonic(j * grid.stride(axis), axis)) > reach);
    }

    /** The share of the energy at the chosen indices of an axis. */
    private double share(Field field, int axis, IntPredicate chosen) {
        int stride = grid.stride(axis);
        double[] sums = new double[grid.axis(axis).points()];
        for (int k = 0; k < weights.length; ) {
            for (int j = 0; j < sums.length; j++) {
                for (int end = k + stride; k < end; k++) {
                    sums[j] += weights[k] * field.power(k);
                }
            }
        }
        double part = IntStream.range(0, sums.length)
                .filter(chosen)
                .mapToDouble(j -> sums[j])
                .sum();
        return part == 0 ? 0 : part / Arrays.stream(sums).sum();
    }

    private double shareOfFinest(Field field, int axis) {
        int stride = grid.stride(axis);
        int points = grid.axis(axis).points();
        double sum = 0;
        for (int c = 0; c < field.components(); c++) {
            ComplexArray samples = field.component(c);
            for (int k = 0; k < samples.length(); k++) {
                if (k / stride % points + FINEST.length <= points) {
                    double re = 0;
                    double im = 0;
                    for (int j = 0; j < FINEST.length; j++) {
                        re += FINEST[j] * samples.re()[k + j * stride];
                        im += FINEST[j] * samples.im()[k + j * stride];
                    }
                    sum += re * re + im * im;
                }
            }
        }
        return sum == 0 ? 0 : sum / field.squaredNorm();
    }
}
