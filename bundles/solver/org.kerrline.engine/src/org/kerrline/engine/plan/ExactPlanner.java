package org.kerrline.engine.plan;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Waveform;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Suggestion;
import org.kerrline.link.model.Exact;

/** Turns an {@code <exact>} source into an emitter. It solves the equation of the first fiber that light meets. */
record ExactPlanner(Grid grid, Problems problems) {
    Optional<Emitter> emitter(Exact source, List<FiberType> fibers) {
        String key = ExactSolution.NAME.key();
        if (fibers.isEmpty()) {
            problems.error(source, key, "An exact solution belongs to a fiber, and the link has no span. Add one.");
            return Optional.empty();
        }
        FiberType fiber = fibers.getFirst();
        List<ExactSolution> known = fiber.model().solutions();
        String id = Nodes.text(source, ExactSolution.NAME);
        Optional<ExactSolution> solution = Catalog.find(known, id);
        if (solution.isEmpty()) {
            String remedy = known.isEmpty() ? "Use another source." : Suggestion.among(Catalog.ids(known), id);
            problems.error(
                    source,
                    key,
                    "The model " + fiber.model().description().id() + " has no solution \"" + id + "\". " + remedy);
        }
        return solution.flatMap(found -> problems.params(source, found.description()))
                .flatMap(values -> problems.<Emitter>attempt(source, () -> {
                    Waveform waveform = solution.get().waveform(fiber.equation(), values);
                    double sum = waveform.sample(
                                    grid.withPoints(Math.min(grid.points(), 64)),
                                    fiber.equation().components(),
                                    0)
                            .squaredNorm();
                    ExactSolution.require(Double.isFinite(sum), "values that keep it finite");
                    return new Emitter.Solution(fiber, id, values, waveform);
                }));
    }
}
