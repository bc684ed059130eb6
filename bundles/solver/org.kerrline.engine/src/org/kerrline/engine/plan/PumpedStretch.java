package org.kerrline.engine.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The spans between two amplifiers that share the light of some pumps, with the elements among them. Two are equal if their
 * stages are.
 */
public final class PumpedStretch {
    /** One of its spans, by its index among the stages. */
    public record Place(PumpedStretch stretch, int index) {}

    /** A stretch in a map meets other powers in each round. So many of its solutions are kept. */
    private static final int MOST_SOLUTIONS = 128;

    private final List<Stage> stages;

    /** Planning, the budget and a run each ask about the same light, and solving for it takes milliseconds. */
    private final Map<List<Double>, List<RamanProfile>> solutions = new ConcurrentHashMap<>();

    public PumpedStretch(List<Stage> stages) {
        this.stages = List.copyOf(stages);
    }

    /** Its spans know nothing of the stretch. */
    public List<Stage> stages() {
        return stages;
    }

    /** The profile of each of its spans, for the light that these numbers describe in full. */
    public List<RamanProfile> profiles(List<Double> light, Supplier<List<RamanProfile>> solver) {
        if (solutions.get(light) instanceof List<RamanProfile> known) {
            return known;
        }
        List<RamanProfile> solved = solver.get();
        if (solutions.size() < MOST_SOLUTIONS) {
            solutions.putIfAbsent(light, solved);
        }
        return solved;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || other instanceof PumpedStretch that && stages.equals(that.stages);
    }

    @Override
    public int hashCode() {
        return stages.size();
    }
}
