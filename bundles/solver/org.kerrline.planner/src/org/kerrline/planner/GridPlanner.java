package org.kerrline.planner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Footprint;
import org.kerrline.engine.grid.CombFootprint;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.grid.GridDemand;
import org.kerrline.engine.grid.GridSizing;
import org.kerrline.engine.grid.SteadyFootprint;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.TimeGrid;

/** Turns {@code <grid>} into a grid, and chooses whatever it leaves open. */
record GridPlanner(Link link, Path file, Catalog catalog, Problems problems) {

    /** How often a trial grid is enlarged to find the scale of an exact solution. */
    private static final int SEARCHES = 8;

    /** Solitons hold together where dispersion alone would need a vast window. They first get this many times their own. */
    private static final int SOLITON_ROOM = 4;

    /** @param imposed takes the place of the link's window and points */
    Optional<Grid> grid(Optional<Grid> imposed) {
        TimeGrid node = link.getGrid();
        boolean physical = Nodes.units(link) == UnitSystem.PHYSICAL;
        if (node == null) {
            problems.error(
                    link,
                    "",
                    "The link has no grid. Add one, such as <grid" + (physical ? " wavelength=\"1550 nm\"" : "")
                            + "/>.");
            return Optional.empty();
        }
        if (!node.getAxes().isEmpty()) {
            // A grid that was read from a saved result lacks the values on its walls.
            return problems.attributes(node)
                    .flatMap(new AxesPlanner(new Parts(link, catalog), problems)::grid)
                    .map(own -> imposed.map(other -> own.withAxes(other.axes())).orElse(own));
        }
        return imposed.or(() -> problems.attributes(node).flatMap(values -> of(values, physical)));
    }

    private Optional<Grid> of(Values values, boolean physical) {
        // Until the step is known, it is one so short that no centre is refused for lying outside the grid.
        Grid carrier = physical ? Grid.physical(2, 1e-20, values.number(OfGrid.WAVELENGTH)) : Grid.normalized(2, 1e-20);
        Grid given = carrier.resized((int) values.numberOr(OfGrid.POINTS, 2), values.numberOr(OfGrid.WINDOW, 1));
        if (values.has(OfGrid.POINTS) && values.has(OfGrid.WINDOW)) {
            return Optional.of(given);
        }
        SourceGrid sources = new SourceGrid(new Parts(link, catalog), file, carrier);
        if (!sources.all(CombFootprint.class).isEmpty()) {
            TransmitterGrid wanted = TransmitterGrid.of(sources.all(CombFootprint.class));
            double window = values.numberOr(OfGrid.WINDOW, wanted.window());
            return Optional.of(carrier.resized((int) values.numberOr(OfGrid.POINTS, wanted.points(window)), window));
        }
        List<Footprint.Unknown> unknown = sources.all(Footprint.Unknown.class);
        if (!unknown.isEmpty()) {
            return refuse(
                    values, unknown.getFirst().reason() + ", so the grid needs its points and its window. Give both.");
        }
        Grid rough = sources.grid();
        Optional<Plan> plan = holdingSources(rough, sources.needsSampling());
        if (plan.isEmpty() || !sources.all(SteadyFootprint.class).isEmpty()) {
            // A managed soliton keeps its size, and a link with errors needs a grid only to have them reported.

            return Optional.of(new GridSizing(given, !values.has(OfGrid.WINDOW), !values.has(OfGrid.POINTS))
                    .fit(rough.window(), Math.PI / rough.step(), sources.centres()));
        }
        if (plan.get().launch().isPeriodic()
                && plan.get().launch().solution().isPresent()
                && !values.has(OfGrid.WINDOW)) {
            return refuse(values, "This solution fills the window, and depends on it. Give the grid a window.");
        }
        return Optional.of(chosen(plan.get(), values, given, sources.centres()));
    }

    private Optional<Grid> refuse(Values values, String message) {
        problems.error(link.getGrid(), (values.has(OfGrid.WINDOW) ? OfGrid.POINTS : OfGrid.WINDOW).key(), message);
        return Optional.empty();
    }

    /** The link on a trial grid. Only sampling can tell the size of an exact solution, so for that the grid is sought. */
    private Optional<Plan> holdingSources(Grid first, boolean sought) {
        Optional<Plan> plan = (sought ? Stream.of(1.0, 1e-2, 1e2, 1e-4, 1e4) : Stream.of(1.0))
                .flatMap(scale ->
                        Planner.trial(first.resized(first.points(), scale * first.window()), link, file, catalog)
                                .stream())
                .findFirst();
        for (int k = 0; sought && k < SEARCHES && plan.isPresent(); k++) {
            Grid grid = plan.get().grid();
            Field field = plan.get().launch().field(grid);
            Extent times = Extent.inTime(field, grid, GridDemand.TAIL);
            Extent band = Extent.inFrequency(field, grid, catalog.transform(grid.points()), GridDemand.TAIL);
            boolean cramped = !plan.get().launch().isPeriodic() && times.reach() > 0.45 * grid.window();
            boolean coarse = !cramped && band.reach() > 0.9 * Math.PI / grid.step();
            if (!cramped && !coarse || grid.points() >= GridSizing.MOST_POINTS / 4) {
                break;
            }
            boolean roomy = times.reach() < grid.window() / 10;
            Grid next = grid.resized(
                    cramped || roomy ? grid.points() : 4 * grid.points(),
                    grid.window() * (cramped ? 4 : roomy ? 0.25 : 1));
            plan = Planner.trial(next, link, file, catalog);
        }
        return plan;
    }

    private static Grid chosen(Plan trial, Values values, Grid given, double centres) {
        GridDemand demand = new GridDemand(trial);
        boolean periodic = trial.launch().isPeriodic();
        boolean freeWindow = !values.has(OfGrid.WINDOW) && !periodic;
        Grid base = values.has(OfGrid.WINDOW)
                ? given
                : given.resized(given.points(), trial.grid().window());
        double reach = GridSizing.MARGIN * Math.max(demand.reach(), centres);
        double window = GridSizing.MARGIN * demand.window(demand.bulk());
        if (demand.hasSolitons() || demand.isDissipative()) {
            window = Math.min(window, SOLITON_ROOM * demand.launchWindow());
        }
        return new GridSizing(base, freeWindow, !values.has(OfGrid.POINTS))
                .fit(window > 0 && Double.isFinite(window) ? window : base.window(), reach, centres);
    }
}
