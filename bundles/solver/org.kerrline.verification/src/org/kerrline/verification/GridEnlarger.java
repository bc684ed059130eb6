package org.kerrline.verification;

import java.util.Optional;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.EdgeLight;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Warning;

/** Stops a simulation once light is at an edge that may be moved. */
public final class GridEnlarger implements Progress {

    /** Where light reaches an edge is known only to a step, so sooner means within this share of the way. */
    private static final double SOONER = 0.9;

    private final Plan plan;
    private final Simulation simulation;

    private final Progress progress;
    private final double limit;
    private final double clearUntil;
    private double spectralLimit;
    private double position;
    private boolean mayWiden;
    private boolean mayRefine;
    private Optional<Plan> larger = Optional.empty();

    /** @param clearUntil how far a coarser grid came before light reached the edge of its spectrum */
    GridEnlarger(Plan plan, Simulation simulation, Progress progress, boolean mayEnlarge, double clearUntil) {
        this.clearUntil = clearUntil;
        this.plan = plan;
        this.simulation = simulation;
        this.progress = progress;

        limit = limitFor(plan);
        spectralLimit = limit;
        mayWiden = mayEnlarge && plan.origin().hasFreeWindow() && plan.origin().hasFreePoints();
        mayRefine = mayEnlarge && plan.origin().hasFreePoints();
    }

    /** The share of the energy at an edge that makes a chosen grid grow. Data and measurements have tails that no grid is rid of. */
    public static double limitFor(Plan plan) {
        return plan.launch().isSmooth() ? EdgeLight.CLEAN : EdgeLight.LIMIT;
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

    /** Says so if light is at an edge that the link leaves open, and the grid could not follow. */
    Optional<Warning> limitReached() {
        EdgeLight edges = simulation.edges();
        boolean window = plan.origin().hasFreeWindow() && edges.time() > limit;
        if (!plan.origin().hasFreePoints() || !window && edges.spectrum() <= spectralLimit || progress.isCancelled()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "grid-limit",
                "The grid stopped growing at " + GridAdvice.describe(plan.grid()) + ", with "
                        + Quantity.format(window ? edges.time() : edges.spectrum(), 2)
                        + " of the energy at the edge of the "
                        + (window ? "window" : "spectrum")
                        + ". Give a larger grid, and see whether the result changes."));
    }

    /** Whether what is at the edge is noise that the steps amplify, and too little of it to matter. No grid would be rid of it. */
    boolean sawOnlyStepNoise() {
        return spectralLimit != limit && simulation.edges().spectrum() <= EdgeLight.LIMIT;
    }

    /** What the next grid takes as its {@code clearUntil}. */
    double clearUntil() {
        return simulation.edges().spectrum() > spectralLimit ? position : clearUntil;
    }

    /** The plan to begin again with, once one is needed. */
    Optional<Plan> onLargerGrid() {
        EdgeLight edges = simulation.edges();
        boolean wider = mayWiden && edges.time() > limit;
        if (edges.spectrum() > spectralLimit && position < SOONER * clearUntil) {
            // Real light would reach a farther edge later. This is noise that the steps themselves amplify, on any
            // grid.
            spectralLimit = edges.spectrum() > EdgeLight.LIMIT ? Double.POSITIVE_INFINITY : EdgeLight.LIMIT;
        }
        boolean finer = mayRefine
                && (edges.spectrum() > spectralLimit
                        || spectralLimit == limit && edges.folding() > EdgeLight.FOLDING_LIMIT);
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
