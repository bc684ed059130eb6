package org.kerrline.planner;

import java.util.List;
import org.kerrline.engine.grid.CombFootprint;
import org.kerrline.engine.grid.GridSizing;

/**
 * The grid that a link's transmitters ask for. Their signal is periodic by design: the window must stay a whole number of
 * symbols, and only the points may be raised for accuracy.
 *
 * @param window the symbols of the first transmitter that states their number, or else those of the first
 * @param bandwidth the least sampling rate. It holds every channel, and leaves room enough that their mixing products do
 *     not fold back onto them.
 */
record TransmitterGrid(double window, double bandwidth) {
    /** @param combs one or more */
    static TransmitterGrid of(List<CombFootprint> combs) {
        double lowest = combs.stream().mapToDouble(CombFootprint::lowest).min().orElseThrow();
        double highest =
                combs.stream().mapToDouble(CombFootprint::highest).max().orElseThrow();
        double room = combs.stream().mapToDouble(CombFootprint::room).max().orElseThrow();
        CombFootprint timing =
                combs.stream().filter(CombFootprint::stated).findFirst().orElse(combs.getFirst());
        return new TransmitterGrid(timing.window(), 2 * (Math.max(-lowest, highest) + room) + highest - lowest);
    }

    /** The power of two that gives the bandwidth in a window, up to the most that a grid may have. */
    int points(double inWindow) {
        double needed = Math.clamp(bandwidth * inWindow, 2, GridSizing.MOST_GIVEN_POINTS);
        return 2 * Integer.highestOneBit((int) Math.ceil(needed) - 1);
    }
}
