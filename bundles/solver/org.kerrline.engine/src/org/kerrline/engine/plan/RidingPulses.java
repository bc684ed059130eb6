package org.kerrline.engine.plan;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;

/** Pulses on a signal that fills the window. A run cannot tell them from it at the edges, so their spread is foreseen instead. */
final class RidingPulses {
    private RidingPulses() {}

    /** The launch without that signal; nothing unless it has both. */
    static Optional<Launch> of(Launch launch, Grid grid) {
        if (!grid.isTimeWindow() || launch.emitters().size() < 2 || !launch.isPeriodic()) {
            return Optional.empty();
        }
        List<Emitter> pulses = launch.emitters().stream()
                .filter(emitter ->
                        !emitter.isManaged() && !new Launch(List.of(emitter), launch.components()).isPeriodic())
                .toList();
        return Optional.of(new Launch(pulses, launch.components())).filter(_ -> !pulses.isEmpty());
    }

    /** Solitons hold together, and only walk off. */
    static void check(Plan alone, Warnings warnings) {
        Forecast forecast = new Forecast(alone);
        Extent band = forecast.bulk();
        double needed = forecast.window(forecast.hasSolitons() ? band.widened(-band.width() / 2) : band);
        if (needed > alone.grid().window()) {
            warnings.warn(
                    "pulse-wraps",
                    "A pulse rides on a signal that fills the window, so a run cannot see it wrap round. It may need a window of "
                            + Measure.TIME.format(needed, alone.grid().units(), 2)
                            + ". Widen the window, and see whether the result changes.");
        }
    }
}
