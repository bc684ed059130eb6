package org.kerrline.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.field.Walls;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.TimeGrid;
import org.kerrline.numerics.formula.Formula;

/** Turns the {@code <axis>} tags of a grid into a grid, and checks that the link holds only what makes sense on it. */
record AxesPlanner(Parts parts, Problems problems) {
    private static final int MOST_POINTS = 1 << 24;

    /** @param settings the attributes of {@code <grid>} */
    Optional<Grid> grid(Values settings) {
        TimeGrid node = parts.link().getGrid();
        Stream.of(OfGrid.POINTS, OfGrid.WINDOW)
                .filter(settings::has)
                .forEach(stray -> problems.error(
                        node,
                        stray.key(),
                        "A grid with axes has no " + stray
                                + " of its own. Remove it; for time, add an <axis name=\"t\">."));
        List<GridAxis> axes = new ArrayList<>();
        for (DomainAxis each : node.getAxes()) {
            problems.attributes(each)
                    .flatMap(values -> problems.attempt(each, () -> axis(each, values, axes)))
                    .ifPresent(axes::add);
        }
        if (axes.size() < node.getAxes().size()) {
            return Optional.empty();
        }
        Grid grid = Nodes.units(parts.link()) == UnitSystem.PHYSICAL
                ? Grid.physical(axes, settings.number(OfGrid.WAVELENGTH))
                : Grid.normalized(axes);
        Grid whole = walls(grid).map(grid::withWalls).orElse(grid);
        return suitsTheLink(whole) ? Optional.of(whole) : Optional.empty();
    }

    private GridAxis axis(DomainAxis node, Values values, List<GridAxis> earlier) {
        String name = values.text(OfAxis.NAME);
        Boundary boundary = Boundary.valueOf(OfAxis.boundary(node).toUpperCase(Locale.ROOT));
        require(earlier.size() < Grid.MOST_AXES, OfAxis.NAME, "A grid has at most three axes. Remove this one.");
        require(
                earlier.stream().noneMatch(other -> other.name().equals(name)),
                OfAxis.NAME,
                "Two axes are named " + name + ". Rename one of them.");
        require(
                name.equals("r") == (boundary == Boundary.RADIAL),
                OfAxis.BOUNDARY,
                "The axis r is radial, and no other is. Change the name or the boundary.");
        require(
                boundary != Boundary.INTEGRAL
                        || parts.link().getGrid().getAxes().size() == 1,
                OfAxis.BOUNDARY,
                "An integral condition needs a grid of one axis. Choose another boundary.");
        for (Parameter setting : List.of(OfAxis.VALUE, OfAxis.INTEGRAL)) {
            require(
                    !values.has(setting) || OfAxis.applies(setting, node),
                    setting,
                    "A " + boundary.id() + " axis has no " + setting + ". Remove it, or change the boundary.");
        }
        long points = values.integer(OfAxis.POINTS);
        require(
                earlier.stream().mapToLong(GridAxis::points).reduce(points, (a, b) -> a * b) <= MOST_POINTS,
                OfAxis.POINTS,
                "The axes have more than " + MOST_POINTS + " points together. Use fewer.");
        double to = end(values, OfAxis.TO, name);
        double from = values.has(OfAxis.FROM) ? end(values, OfAxis.FROM, name) : boundary == Boundary.RADIAL ? 0 : -to;
        require(boundary != Boundary.RADIAL || from == 0, OfAxis.FROM, "A radius begins at 0. Remove from.");
        require(
                to > from && Double.isFinite(to - from),
                OfAxis.TO,
                "The axis must end above its beginning. Raise to, or lower from.");
        return new GridAxis(name, boundary, (int) points, from, to);
    }

    private double end(Values values, Parameter end, String name) {
        if (Nodes.units(parts.link()) == UnitSystem.PHYSICAL) {
            Parameter typed = Parameter.quantity(end.key(), end.label(), name.equals(GridAxis.TIME) ? "ps" : "mm");
            return Values.of(List.of(typed), Map.of(end.key(), values.text(end)), UnitSystem.PHYSICAL)
                    .number(typed);
        }
        Complex value = Formula.parse(end, values.text(end), List.of(), UnitSystem.NORMALIZED)
                .at();
        require(value.im() == 0 && Double.isFinite(value.re()), end, end + " is not a real number. Make it one.");
        return value.re();
    }

    private static void require(boolean condition, Parameter parameter, String message) {
        if (!condition) {
            throw new ParameterException(parameter, message);
        }
    }

    private Optional<Walls> walls(Grid grid) {
        List<FormulaWalls.Face> faces = new ArrayList<>();
        for (int a = 0; a < grid.rank(); a++) {
            DomainAxis node = parts.link().getGrid().getAxes().get(a);
            if (OfAxis.applies(OfAxis.VALUE, node)) {
                Parameter upper = grid.axis(a).boundary() == Boundary.INTEGRAL ? OfAxis.INTEGRAL : OfAxis.VALUE;
                faces.add(new FormulaWalls.Face(a, false, formulas(grid, node, OfAxis.VALUE)));
                faces.add(new FormulaWalls.Face(
                        a, true, upper == OfAxis.VALUE ? faces.getLast().components() : formulas(grid, node, upper)));
            }
        }
        boolean dark =
                faces.stream().flatMap(face -> face.components().stream()).allMatch(Formula::isZero);
        return dark ? Optional.empty() : Optional.of(new FormulaWalls(faces));
    }

    private List<Formula> formulas(Grid grid, DomainAxis node, Parameter setting) {
        String text = Nodes.text(node, setting);
        return problems.attempt(
                        node,
                        () -> text.isEmpty()
                                ? List.<Formula>of()
                                : Formula.ofComponents(
                                        grid, setting, text.equals(OfAxis.EXACT) ? exact(setting) : text))
                .orElse(List.of());
    }

    private String exact(Parameter setting) {
        require(
                setting == OfAxis.VALUE && parts.onlyFormula().isPresent(),
                setting,
                "Only the value on the walls can be exact, and the link's one source must then be a <formula>. Give a formula here.");
        return parts.onlyFormula().orElseThrow();
    }

    /** Tapers, receivers and most parts are defined on a periodic time window. */
    private boolean suitsTheLink(Grid grid) {
        boolean suits = true;
        for (Node node : Nodes.all(parts.link()).toList()) {
            Optional<String> objection = objection(node, grid);
            objection.ifPresent(message -> problems.error(node, "", message));
            suits &= objection.isEmpty();
        }
        boolean oneSpan = parts.link().getElements().size() <= 1
                && parts.link().getElements().stream().allMatch(Span.class::isInstance);
        if (grid.walls().isPresent() && !oneSpan) {
            problems.error(
                    parts.link().getElements().getLast(),
                    "",
                    "With values on its walls, a link is one span. Remove the other elements.");
        }
        return suits;
    }

    private Optional<String> objection(Node node, Grid grid) {
        String noWindow = "needs a periodic time window, and the grid has axes";
        if (node instanceof Span) {
            return Optional.of("A taper or a Raman pump " + noWindow + ". Remove it.")
                    .filter(_ -> Stream.of(OfSpan.END_FIBER, OfSpan.RAMAN_GAIN)
                            .anyMatch(setting -> Nodes.attributes(node).containsKey(setting.key())));
        }
        Optional<String> reason = node instanceof Receiver || Parts.belongsToModel(node)
                ? Optional.of(noWindow)
                : parts.part(node).flatMap(part -> part.objection(grid));
        String remedy = node instanceof Source
                ? "Use a <formula>, or a <field> with a .npy file and no other setting."
                : "Remove it.";
        return reason.map(clause -> "This <" + Tag.of(node).id() + "> " + clause + ". " + remedy);
    }
}
