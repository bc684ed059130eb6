package org.kerrline.engine.plan;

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
import org.kerrline.link.AxisDeclarations.OfFormula;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Attenuator;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.FormulaSource;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Pulse;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.TimeGrid;
import org.kerrline.numerics.formula.Formula;

/** Turns the {@code <axis>} tags of a grid into a grid, and checks that the link holds only what makes sense on it. */
record AxesPlanner(Link link, Problems problems) {
    private static final int MOST_POINTS = 1 << 24;

    /** @param settings the attributes of {@code <grid>} */
    Optional<Grid> grid(Values settings) {
        TimeGrid node = link.getGrid();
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
        Grid grid = Nodes.units(link) == UnitSystem.PHYSICAL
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
                boundary != Boundary.INTEGRAL || link.getGrid().getAxes().size() == 1,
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
        if (Nodes.units(link) == UnitSystem.PHYSICAL) {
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
            DomainAxis node = link.getGrid().getAxes().get(a);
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
                                : FormulaPlanner.components(
                                        grid, setting, text.equals(OfAxis.EXACT) ? exact(setting) : text))
                .orElse(List.of());
    }

    private String exact(Parameter setting) {
        require(
                setting == OfAxis.VALUE
                        && link.getSources().size() == 1
                        && link.getSources().getFirst() instanceof FormulaSource,
                setting,
                "Only the value on the walls can be exact, and the link's one source must then be a <formula>. Give a formula here.");
        return Nodes.text(link.getSources().getFirst(), OfFormula.VALUE);
    }

    /** Amplifiers, filters, data and tapers are all defined on a periodic time window. */
    private boolean suitsTheLink(Grid grid) {
        boolean timeAlone = grid.rank() == 1 && grid.axis(0).isTime();
        List<Node> strangers = Nodes.all(link)
                .filter(node -> switch (node) {
                    case Span _ ->
                        Stream.of(OfSpan.END_FIBER, OfSpan.RAMAN_GAIN)
                                .anyMatch(setting -> Nodes.attributes(node).containsKey(setting.key()));
                    case FormulaSource _, Attenuator _, Monitor _, DispersionMap _ -> false;
                    case Pulse _ -> !timeAlone;
                    case FieldFile _ ->
                        !Nodes.text(node, OfField.FILE).endsWith(".npy")
                                || Nodes.attributes(node).keySet().stream()
                                        .anyMatch(key -> !key.equals(OfField.FILE.key())
                                                && !key.equals(Declarations.NAME.key()));
                    default -> node instanceof Source || node instanceof Element || node instanceof Receiver;
                })
                .toList();
        for (Node node : strangers) {
            String what = node instanceof Span
                    ? "A taper or a Raman pump"
                    : "This <" + Tag.of(node).id() + ">";
            problems.error(
                    node,
                    "",
                    what + " needs a periodic time window, and the grid has axes. "
                            + (node instanceof Source
                                    ? "Use a <formula>, or a <field> with a .npy file and no other setting."
                                    : "Remove it."));
        }
        boolean oneSpan =
                link.getElements().size() <= 1 && link.getElements().stream().allMatch(Span.class::isInstance);
        if (grid.walls().isPresent() && !oneSpan) {
            problems.error(
                    link.getElements().getLast(),
                    "",
                    "With values on its walls, a link is one span. Remove the other elements.");
        }
        return strangers.isEmpty();
    }
}
