package org.kerrline.planner;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.engine.grid.CombFootprint;
import org.kerrline.engine.grid.GridSizing;

/**
 * The grid that a link's transmitters ask for. Their signal is periodic by design: the window must stay a whole number of
 * symbols, and only the points may be raised for accuracy.
 *
 * @param window the symbols of the first transmitter that states their number, or else one that suits them all
 * @param bandwidth the least sampling rate. It holds every channel, and leaves room enough that their mixing products do
 *     not fold back onto them.
 */
record TransmitterGrid(double window, double bandwidth) {
    /** A number of symbols that is this near to a whole one, as a share of it, is that. */
    private static final double WHOLE = 1e-9;

    /** A common window is sought up to this many times the shortest, since a run's cost grows with it. */
    private static final int MOST_LENGTHENING = 4;

    /** @param combs one or more */
    static TransmitterGrid of(List<CombFootprint> combs) {
        double lowest = combs.stream().mapToDouble(CombFootprint::lowest).min().orElseThrow();
        double highest =
                combs.stream().mapToDouble(CombFootprint::highest).max().orElseThrow();
        double room = combs.stream().mapToDouble(CombFootprint::room).max().orElseThrow();
        double window = combs.stream()
                .filter(CombFootprint::stated)
                .findFirst()
                .map(CombFootprint::window)
                .orElseGet(() -> commonWindow(combs));
        return new TransmitterGrid(window, 2 * (Math.max(-lowest, highest) + room) + highest - lowest);
    }

    /**
     * The first transmitter's own window if it suits all. Otherwise the shortest that holds at least as many symbols of the
     * slowest, and a whole number of every one's, or failing that the one that comes nearest.
     */
    private static double commonWindow(List<CombFootprint> combs) {
        DoubleUnaryOperator mismatch = window -> combs.stream()
                .mapToDouble(comb -> Math.abs(Math.IEEEremainder(window * comb.rate(), 1)) / (window * comb.rate()))
                .max()
                .orElseThrow();
        double best = combs.getFirst().window();
        if (mismatch.applyAsDouble(best) <= WHOLE
                && combs.stream()
                        .allMatch(comb -> comb.rate() * combs.getFirst().window() >= 8)) {
            return best;
        }
        CombFootprint slowest = Collections.min(combs, Comparator.comparingDouble(CombFootprint::rate));
        long fewest = Math.round(slowest.window() * slowest.rate());
        best = slowest.window();
        for (long symbols = fewest;
                symbols <= MOST_LENGTHENING * fewest && mismatch.applyAsDouble(best) > WHOLE;
                symbols++) {
            double window = symbols / slowest.rate();
            best = mismatch.applyAsDouble(window) < mismatch.applyAsDouble(best) ? window : best;
        }
        return best;
    }

    /** The power of two that gives the bandwidth in a window, up to the most that a grid may have. */
    int points(double inWindow) {
        double needed = Math.clamp(bandwidth * inWindow, 2, GridSizing.MOST_GIVEN_POINTS);
        return 2 * Integer.highestOneBit((int) Math.ceil(needed) - 1);
    }
}
