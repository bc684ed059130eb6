package org.kerrline.verification;

import java.util.Optional;
import org.kerrline.engine.EdgeLight;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;

/** Stops a simulation once light is at an edge that may be moved. */
final class GridEnlarger implements Progress {
    /** A grid of the tool's own choice is held to this share of the energy at its edges, far below what gets a warning. */
    private static final double CLEAN = 1e-8;

    private final Plan plan;
    private final Simulation simulation;

    private final Progress progress;
    private final double limit;
    private double position;
    private boolean mayWiden;
    private boolean mayRefine;
    private Optional<Plan> larger = Optional.empty();

    GridEnlarger(Plan plan, Simulation simulation, Progress progress, boolean mayEnlarge) {
        this.plan = plan;
        this.simulation = simulation;
        this.progress = progress;
        // Data and measurements have tails that no grid is rid of.
        limit = plan.launch().isSmooth() ? CLEAN : EdgeLight.LIMIT;
        mayWiden = mayEnlarge && plan.origin().hasFreeWindow() && plan.origin().hasFreePoints();
        mayRefine = mayEnlarge && plan.origin().hasFreePoints();
    }

    @Override
    public void reached(double z) {
        position = z;
        progress.reached(z);
    }

    /** Light that goes on as it has come needs the window in proportion to the length. If it needs more, the next try shows that. */
    private double widening() {
        return position > 0 ? Math.max(2, plan.setup().length() / position) : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled() || onLargerGrid().isPresent();
    }

    /** The plan to begin again with, once one is needed. */
    Optional<Plan> onLargerGrid() {
        EdgeLight edges = simulation.edges();
        boolean wider = mayWiden && edges.time() > limit;
        boolean finer = mayRefine && edges.spectrum() > limit;
        if (larger.isEmpty() && (wider || finer)) {
            larger = GridAdvice.after(plan, edges.band(), wider, finer, widening())
                    .flatMap(plan.origin()::on)
                    .map(replanned -> replanned.withMethod(plan.method()));
            mayWiden &= !wider;
            mayRefine &= !finer;
        }
        return larger;
    }
}
