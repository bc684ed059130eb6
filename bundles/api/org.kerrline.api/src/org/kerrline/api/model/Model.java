package org.kerrline.api.model;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Contribution;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Values;

/** The service that contributes a kind of equation, for fibers to name. */
public interface Model extends Contribution {
    /**
     * The equation of one fiber. This is called on every edit of a link, so it leaves all work that grows with the grid
     * to {@link Equation#nonlinearTerm}.
     *
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together
     */
    Equation equation(Values values, Grid grid, Warnings warnings);

    /** What a link can launch with {@code <exact>}. */
    default List<ExactSolution> solutions() {
        return List.of();
    }

    /** What the contract suite tries. Each exact solution must exist in at least one of them. */
    default List<Example> examples() {
        return List.of(Example.of());
    }

    /** Why the model has no equation on a grid, and what to do, in sentences. By default it needs time, and no other axis. */
    default Optional<String> objection(Grid grid) {
        return grid.rank() == 1 && grid.axis(0).isTime()
                ? Optional.empty()
                : Optional.of("It needs a grid whose only axis is t. Change the grid or the model.");
    }

    /** Where the contract suite tries the {@link #examples}, besides a time window. The first must be periodic, with powers of two. */
    default List<Grid> exampleGrids() {
        return List.of(
                Grid.normalized(List.of(new GridAxis(GridAxis.TIME, Boundary.PERIODIC, 64, -10, 10))),
                Grid.normalized(List.of(new GridAxis(GridAxis.TIME, Boundary.DIRICHLET, 65, -10, 10))));
    }
}
