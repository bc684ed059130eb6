package org.kerrline.numerics.space;

import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.field.Walls;

/** What the boundaries of a grid mean for its samples. */
public final class Edges {
    private Edges() {}

    /** Writes the grid's values on its walls, which are zeros unless it has others. */
    public static Walls.Writer writer(Grid grid) {
        int[] samples = prescribed(grid);
        return grid.walls().map(walls -> walls.writer(grid)).orElse((_, field) -> clear(samples, field));
    }

    /** The samples that {@link #writer} overwrites. */
    public static int[] prescribed(Grid grid) {
        return IntStream.range(0, grid.points())
                .filter(k -> {
                    boolean on = false;
                    for (int a = 0; a < grid.rank(); a++) {
                        on |= isPrescribed(grid.axis(a), grid.index(k, a));
                    }
                    return on;
                })
                .toArray();
    }

    public static boolean isPrescribed(GridAxis axis, int index) {
        return (axis.boundary() == Boundary.DIRICHLET || axis.boundary() == Boundary.INTEGRAL)
                && (index == 0 || index == axis.points() - 1);
    }

    public static void clear(int[] samples, Field field) {
        for (int c = 0; c < field.components(); c++) {
            for (int k : samples) {
                field.component(c).re()[k] = 0;
                field.component(c).im()[k] = 0;
            }
        }
    }

    /** The sample whose image lies at an index beyond an end. Any other index is its own. */
    public static int image(GridAxis axis, int index) {
        int last = axis.points() - 1;
        if (index >= 0 && index <= last || axis.isPeriodic()) {
            return Math.floorMod(index, axis.points());
        }
        if (axis.boundary() == Boundary.RADIAL) {
            return index < 0 ? -1 - index : Math.min(last, 2 * axis.points() - index);
        }
        return index < 0 ? -index : 2 * last - index;
    }

    /** The factor from {@link #image} to the index: a field is odd about a dark wall, and even about any other end. */
    public static int parity(GridAxis axis, int index) {
        if (axis.boundary() == Boundary.RADIAL) {
            return Integer.signum(axis.points() - index);
        }
        return axis.boundary() == Boundary.DIRICHLET && (index < 0 || index >= axis.points()) ? -1 : 1;
    }
}
