package org.kerrline.numerics.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;

/**
 * A model that is stated on axes, in plain numbers. Its class names the service, as in
 * {@code @Component(service = Model.class)}. The static methods serve a model that takes other grids too.
 */
public interface SpatialModel extends Model {
    @Override
    default Optional<String> objection(Grid grid) {
        return needsNormalizedAxes(grid);
    }

    @Override
    default List<Grid> exampleGrids() {
        return squares(Boundary.DIRICHLET);
    }

    /** The objection to a physical link, or to a time window. */
    static Optional<String> needsNormalizedAxes(Grid grid) {
        if (grid.units() == UnitSystem.PHYSICAL) {
            return Optional.of("It is stated in plain numbers. Give the link units=\"normalized\".");
        }
        return needsAxes(grid);
    }

    /** The objection to a time window. */
    static Optional<String> needsAxes(Grid grid) {
        return grid.isTimeWindow()
                ? Optional.of(
                        "It needs axes in place of a time window. Put some in the grid, such as <axis name=\"x\" points=\"128\" to=\""
                                + (grid.units() == UnitSystem.PHYSICAL ? "2 mm" : "8") + "\"/>.")
                : Optional.empty();
    }

    /** A periodic square and one between walls, on the axes x and y. */
    static List<Grid> squares(Boundary walls) {
        return Stream.of(Boundary.PERIODIC, walls)
                .map(boundary -> Grid.normalized(Stream.of("x", "y")
                        .map(name -> new GridAxis(name, boundary, boundary.hasEndSamples() ? 33 : 32, -7, 7))
                        .toList()))
                .toList();
    }
}
