package org.kerrline.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.AddCommand;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.LinkPackage.Literals;
import org.kerrline.link.model.TimeGrid;

/** Makes the commands that give a grid axes, and take them away. */
public record AxisEdits(Edits edits) {
    /** Whether the grid has room for another. */
    public boolean canAdd() {
        TimeGrid grid = edits.link().getGrid();
        return grid != null && grid.getAxes().size() < Grid.MOST_AXES;
    }

    /** Adds the first of x, y and w that is not taken. The first axis takes the place of the time window. */
    public Command add() {
        TimeGrid grid = edits.link().getGrid();
        List<String> taken = grid.getAxes().stream().map(Nodes::name).toList();
        DomainAxis axis = LinkFactory.eINSTANCE.createDomainAxis();
        axis.setName(Stream.of("x", "y", "w")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow());
        axis.setPoints(taken.size() < 2 ? "128" : "32");
        axis.setTo(Nodes.units(edits.link()) == UnitSystem.PHYSICAL ? "2 mm" : "8");
        CompoundCommand all = new CompoundCommand("Add an axis");
        all.appendIfCanExecute(edits.set(grid, OfGrid.POINTS.key(), ""));
        all.appendIfCanExecute(edits.set(grid, OfGrid.WINDOW.key(), ""));
        all.append(AddCommand.create(edits.domain(), grid, Literals.TIME_GRID__AXES, axis));
        return all;
    }

    /** Without its last axis, the grid is a time window of the tool's choice. */
    public Command remove(DomainAxis axis) {
        return edits.delete(List.of(axis));
    }
}
