package org.kerrline.verification;

import java.util.stream.DoubleStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.numerics.space.Edges;

/** Takes a field from a grid whose axes are all {@link GridAxis#refined} back to the grid before. */
final class Coarsening {
    /** A radial sample lies midway between two fine ones. These interpolate from the six nearest. */
    private static final double[] MIDWAY =
            DoubleStream.of(3, -25, 150, 150, -25, 3).map(each -> each / 256).toArray();

    private Coarsening() {}

    static Field of(Field field, Grid fine, Grid coarse) {
        return Field.of(field.components(), coarse.points(), c -> k -> at(field.component(c), fine, coarse, k, 0, 0));
    }

    private static Complex at(ComplexArray samples, Grid fine, Grid coarse, int k, int axis, int offset) {
        if (axis == fine.rank()) {
            return samples.get(offset);
        }
        GridAxis along = fine.axis(axis);
        int index = 2 * coarse.index(k, axis);
        if (along.boundary() != Boundary.RADIAL) {
            return at(samples, fine, coarse, k, axis + 1, offset + index * fine.stride(axis));
        }
        Complex sum = Complex.ZERO;
        for (int j = 0; j < MIDWAY.length; j++) {
            int next = offset + Edges.image(along, index + j - 2) * fine.stride(axis);
            sum = sum.plus(
                    at(samples, fine, coarse, k, axis + 1, next).times(MIDWAY[j] * Edges.parity(along, index + j - 2)));
        }
        return sum;
    }
}
