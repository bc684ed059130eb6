package org.kerrline.engine;

import java.util.Arrays;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * Where a run looks at its field, and which of those fields it keeps. The spacing is a round number, so that it seldom
 * changes when a length is edited, and an earlier run's samples still fit.
 *
 * @param spacing between the places where the field is checked
 * @param stride every so many of them are kept; 0 keeps none
 * @param boundaries whether the field is also kept after every element
 * @param monitorStride if it is not, it is kept at every so many monitors; 0 keeps none
 */
record Sampling(double spacing, int stride, boolean boundaries, int monitorStride) {
    /** Looks only between elements, and keeps nothing. */
    static final Sampling NONE = new Sampling(Double.POSITIVE_INFINITY, 0, false, 0);

    private static final int FEWEST_PLACES = 200;
    private static final int SPARSE_PLACES = 10;
    private static final int SPARSE_MONITORS = 3;

    /** A look at a field of more than so many bytes takes long, and few such fields can be kept. So there are fewer places. */
    private static final long LARGE_FIELD = 8L << 20;

    private static final int FEWEST_LARGE_PLACES = 50;

    /** Fewer fields than this would show nothing of the way, and their memory is needed for the run. */
    private static final int LEAST_ROOM = 4;

    private static final int MOST_BOUNDARIES = 600;
    private static final double[] ROUND_NUMBERS = {5, 2.5, 2, 1};

    static Sampling of(Plan plan, long budgetBytes) {
        long fieldBytes = fieldBytes(plan);
        long room = budgetBytes < LEAST_ROOM * fieldBytes ? 0 : budgetBytes / fieldBytes;
        double length = plan.setup().length();
        int places = fieldBytes > LARGE_FIELD ? FEWEST_LARGE_PLACES : FEWEST_PLACES;
        double spacing = length == 0 ? Double.POSITIVE_INFINITY : roundDown(length / places);
        double passes = plan.line().passes();
        boolean boundaries = passes <= Math.min(MOST_BOUNDARIES, room * 2 / 3);
        double spare = room - (boundaries ? passes : 0);
        int stride = spare < 1 ? 0 : (int) Math.max(1, Math.ceil(length / spacing / spare));
        // Monitors are asked for, so they have room of their own.
        long monitorRoom = Math.clamp(Simulation.SAMPLE_BYTES / fieldBytes, 1, MOST_BOUNDARIES);
        double monitors = plan.line().passes(Stage.Monitor.class::isInstance);
        return new Sampling(spacing, stride, boundaries, boundaries ? 0 : (int) Math.ceil(monitors / monitorRoom));
    }

    /** Keeps nothing. A pulse may be at its widest for a moment, but a stream of data changes slowly and needs few looks. */
    static Sampling watching(Plan plan) {

        return new Sampling((Comb.isAllOf(plan.launch()) ? sparse(plan) : of(plan, 0)).spacing, 0, false, 0);
    }

    static Sampling sparse(Plan plan) {
        double length = plan.setup().length();
        return new Sampling(length == 0 ? Double.POSITIVE_INFINITY : roundDown(length / SPARSE_PLACES), 1, false, (int)
                Math.ceil(plan.line().passes(Stage.Monitor.class::isInstance) / SPARSE_MONITORS));
    }

    /** The same with the field after every element, if so many bytes hold them all. */
    Sampling withBoundaries(Plan plan, long bytes) {
        return plan.line().passes() <= Math.min(MOST_BOUNDARIES, bytes / fieldBytes(plan))
                ? new Sampling(spacing, stride, true, 0)
                : this;
    }

    private static long fieldBytes(Plan plan) {
        return 2L
                * Double.BYTES
                * plan.line().components(plan.launch().components())
                * plan.grid().points();
    }

    private static double roundDown(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return decade
                * Arrays.stream(ROUND_NUMBERS)
                        .filter(round -> round * decade <= value)
                        .findFirst()
                        .orElse(1);
    }

    boolean keeps(long place) {
        return stride > 0 && place % stride == 0;
    }
}
