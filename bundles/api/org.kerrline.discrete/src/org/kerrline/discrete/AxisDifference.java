package org.kerrline.discrete;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.GridAxis;
import org.kerrline.numerics.space.Edges;

/**
 * One derivative along one axis, as the D of left·D = right·samples. Beyond a dark wall, even derivatives see the odd
 * image of the field and odd ones see zeros: that keeps the first symmetric and the second skew, so that neither makes
 * energy. Next to a wall with values, differences are one-sided.
 */
public record AxisDifference(LineMatrix left, LineMatrix right) {
    /** With so many points the second derivative keeps real eigenvalues, and the field is still of order 6. */
    private static final int MOST_ONE_SIDED = 6;

    /** @param lit whether the walls of the grid have values */
    static AxisDifference of(GridAxis axis, int order, Stencil stencil, boolean lit) {
        int points = axis.points();
        boolean oneSided = lit && axis.boundary() == Boundary.DIRICHLET;
        double[] weights = stencil.right(order);
        double[] own = stencil.left(order);
        double scale = Math.pow(axis.step(), -order);
        IntPredicate central = row ->
                oneSided ? Math.min(row, points - 1 - row) >= weights.length / 2 : !Edges.isPrescribed(axis, row);
        LineMatrix left = new LineMatrix(
                points,
                points,
                entries -> IntStream.range(0, points)
                        .forEach(
                                row -> fold(axis, row, central.test(row) ? own : new double[] {1}, 1, false, entries)));
        LineMatrix right = new LineMatrix(points, points, entries -> {
            for (int row = 0; row < points; row++) {
                if (central.test(row)) {
                    fold(axis, row, weights, scale, order % 2 == 1, entries);
                } else if (oneSided) {
                    int count = Math.min(MOST_ONE_SIDED, stencil.accuracy() + order);
                    int first = row < points / 2 ? 0 : points - count;
                    double[] sided = Polynomials.weights(first, count, row, order);
                    for (int j = 0; j < count; j++) {
                        entries.add(row, first + j, scale * sided[j]);
                    }
                }
            }
        });
        AxisDifference plain = new AxisDifference(left, right);
        return order == 2 && axis.boundary() == Boundary.RADIAL ? plain.radial(axis, stencil) : plain;
    }

    private static void fold(
            GridAxis axis, int row, double[] weights, double scale, boolean odd, LineMatrix.Entries entries) {
        for (int j = 0; j < weights.length; j++) {
            int index = row + j - weights.length / 2;
            int parity = Edges.parity(axis, index);
            if (!(odd && parity < 0 && axis.boundary() == Boundary.DIRICHLET)) {
                entries.add(row, Edges.image(axis, index), scale * parity * weights[j]);
            }
        }
    }

    /** Adds (1/r)∂ᵣ. */
    private AxisDifference radial(GridAxis axis, Stencil stencil) {
        int points = axis.points();
        LineMatrix slope = of(axis, 1, stencil, false).right;
        LineMatrix overRadius = new LineMatrix(
                points,
                points,
                entries -> slope.forEach((row, column, value) -> entries.add(row, column, value / axis.position(row))));
        return new AxisDifference(left, new LineMatrix(points, points, entries -> {
            right.forEach(entries);
            left.times(overRadius).forEach(entries);
        }));
    }
}
