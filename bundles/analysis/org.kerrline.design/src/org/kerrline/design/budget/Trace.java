package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.kerrline.engine.light.Reading;

/** Keeps readings for plots. Of a very long link it keeps those of extreme power and dispersion in each run of stages. */
final class Trace {
    private static final int RUNS = 2000;

    private final int run;
    private final List<Reading> kept = new ArrayList<>();
    private final List<Reading> pending = new ArrayList<>();

    Trace(double passes) {
        run = (int) Math.max(1, Math.ceil(passes / RUNS));
    }

    void add(Reading reading) {
        pending.add(reading);
        if (pending.size() >= run) {
            flush();
        }
    }

    private void flush() {
        Set<Reading> extremes = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ToDoubleFunction<Reading> value : List.<ToDoubleFunction<Reading>>of(
                each -> each.levels().getFirst().logPower(), Reading::gdd)) {
            pending.stream().min(Comparator.comparingDouble(value)).ifPresent(extremes::add);
            pending.stream().max(Comparator.comparingDouble(value)).ifPresent(extremes::add);
        }
        for (Reading reading : pending) {
            if (kept.isEmpty() || extremes.contains(reading) || reading == pending.getLast()) {
                kept.add(reading);
            }
        }
        pending.clear();
    }

    /** The first and the last are always among them. */
    List<Reading> readings() {
        flush();
        return List.copyOf(kept);
    }
}
