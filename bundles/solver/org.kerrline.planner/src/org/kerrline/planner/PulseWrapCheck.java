package org.kerrline.planner;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.grid.GridDemand;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.SoughtLight;

/** Checks pulses on a signal that fills the window. A run cannot tell them from it at the edges, so their spread is foreseen instead. */
final class PulseWrapCheck {
    private PulseWrapCheck() {}

    /** The launch without that signal; nothing unless it has both. */
    static Optional<Launch> of(Launch launch, Grid grid) {
        if (!grid.isTimeWindow() || launch.emitters().size() < 2 || !launch.isPeriodic()) {
            return Optional.empty();
        }
        List<Emitter> pulses = launch.emitters().stream()
                .filter(emitter -> !(emitter instanceof SoughtLight) && !emitter.fillsWindow())
                .toList();
        return Optional.of(new Launch(pulses, launch.components())).filter(_ -> !pulses.isEmpty());
    }

    /** Solitons hold together, and only walk off. */
    static void check(Plan alone, Warnings warnings) {
        GridDemand demand = new GridDemand(alone);
        Extent band = demand.bulk();
        double needed = demand.window(demand.hasSolitons() ? band.widened(-band.width() / 2) : band);
        if (needed > alone.grid().window()) {
            warnings.warn(
                    "pulse-wraps",
                    "A pulse rides on a signal that fills the window, so a run cannot see it wrap round. It may need a window of "
                            + Measure.TIME.format(needed, alone.grid().units(), 2)
                            + ". Widen the window, and see whether the result changes.");
        }
    }
}
