package org.kerrline.engine.grid;

import java.util.Optional;
import java.util.stream.Collectors;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.plan.Plan;

/** The grid that a link should have, after a run has shown that its own is too small. */
public final class GridAdvice {

    /** A finer grid is worth its name only if it reaches so much further. */
    private static final double WORTHWHILE = 1.2;

    /** A grid that passes zero optical frequency grows only by this factor, since a fiber's series is stiff out there. */
    private static final double PAST_ZERO = 1.4;

    private GridAdvice() {}

    /** Whether an advised grid reaches far enough beyond another to be worth the change. */
    public static boolean isFiner(Grid advised, Grid grid) {
        return advised.step() * WORTHWHILE < grid.step();
    }

    /**
     * Nothing if no grid within the limits is larger in the way that is needed.
     *
     * @param seen the frequencies that the light had
     * @param wider whether light reached the edge of the window
     * @param finer whether it reached that of the spectrum
     * @param most the window is widened by no more than this factor, of 2 or more
     */
    public static Optional<Grid> after(Plan plan, Extent seen, boolean wider, boolean finer, double most) {
        Grid grid = plan.grid();
        GridDemand demand = new GridDemand(plan);
        double own = Math.PI / grid.step();
        boolean passesZero = finer && grid.units() == UnitSystem.PHYSICAL && PAST_ZERO * own > grid.carrier();
        double reach = passesZero ? PAST_ZERO * own : finer ? 2 * own : own;
        if (finer && !passesZero && grid.units() == UnitSystem.PHYSICAL) {
            reach = Math.min(reach, Math.nextDown(grid.carrier()));
        }
        if (finer && (grid.units() == UnitSystem.NORMALIZED || reach < grid.carrier())) {
            // What is foreseen stops at zero optical frequency. Only light that was seen takes a grid past it.
            double foreseen = GridSizing.MARGIN * demand.reach();
            reach = Math.max(
                    reach, grid.units() == UnitSystem.PHYSICAL ? Math.min(foreseen, grid.carrier() / 2) : foreseen);
        }
        double window = grid.window();
        if (wider) {
            // A spectrum that fills the grid is noise or aliases, and says nothing of where the signal goes.

            Extent band = finer || seen.width() > 1.9 * own ? demand.bulk() : seen;
            window = demand.isDissipative()
                    ? 2 * window
                    : Math.clamp(GridSizing.MARGIN * demand.window(band), 2 * window, most * window);
        }
        if (!Double.isFinite(window)) {
            return Optional.empty();
        }
        boolean mayWiden =
                passesZero && plan.origin().hasFreeWindow() && !plan.launch().isPeriodic();
        Grid advised = new GridSizing(grid, wider || mayWiden, true).fit(window, reach, reach);
        boolean helps = wider
                ? advised.points() < GridSizing.MOST_POINTS || advised.step() <= grid.step()
                : isFiner(advised, grid);
        return helps ? Optional.of(advised) : Optional.empty();
    }

    /** The grid in the same window that reaches an angular frequency from the carrier, with room for its edges. */
    public static Grid reaching(Grid grid, double omega) {
        double reach = GridSizing.MARGIN * Math.abs(omega);
        return new GridSizing(grid, false, true).fit(grid.window(), reach, reach);
    }

    /** The window as a link file would give it. */
    public static String windowText(Grid grid) {
        return Measure.TIME.format(grid.window(), grid.units(), 12);
    }

    /** Such as "4096 points over 2 ns". */
    public static String describe(Grid grid) {
        if (!grid.isTimeWindow()) {
            return grid.axes().stream()
                    .map(axis -> axis.points() + " " + axis.boundary().id() + " points in " + axis.name())
                    .collect(Collectors.joining(", "));
        }
        return grid.points() + " points over " + Measure.TIME.format(grid.window(), grid.units(), 6);
    }
}
