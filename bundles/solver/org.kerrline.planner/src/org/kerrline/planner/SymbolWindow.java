package org.kerrline.planner;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.parameter.Measure;
import org.kerrline.engine.plan.Plan;
import org.kerrline.signal.Channel;

/** Holds the window of a data signal to the time over which the link spreads it. */
public final class SymbolWindow {
    private SymbolWindow() {}

    /**
     * A warning, if the window is too short.
     *
     * @param gdd the greatest |∫β₂ dz| along the link
     */
    public static Optional<String> shortfall(Plan plan, double gdd) {
        List<Channel> channels = Channel.of(plan.launch());
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        double band = channels.getLast().frequency()
                - channels.getFirst().frequency()
                + channels.getFirst().modulation().rate();
        double spread = 2 * Math.PI * band * gdd;
        return spread > plan.grid().window()
                ? Optional.of(
                        "Dispersion spreads the signal over "
                                + Measure.TIME.format(spread, plan.grid().units(), 3)
                                + ", which is more than the window, so in a run symbols meet the same data twice. Use more symbols.")
                : Optional.empty();
    }
}
