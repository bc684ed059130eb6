package org.kerrline.engine;

import org.kerrline.api.field.Grid;

/** Keeps the process near the size of what a large run holds. Left alone, Java grows its heap rather than collect large arrays. */
final class Memory {
    /** From here on a collection takes less time than a step. */
    private static final int LARGE_POINTS = 1 << 21;

    private Memory() {}

    /** To be called when buffers have been dropped, and others are about to be made. */
    static void reclaim(Grid grid) {
        if (grid.points() >= LARGE_POINTS) {
            System.gc();
        }
    }
}
