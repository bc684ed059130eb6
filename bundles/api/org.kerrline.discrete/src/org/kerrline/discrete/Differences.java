package org.kerrline.discrete;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.numerics.space.Differentiator;

/** Finite differences on a grid. Each is set up when it is first used. */
public final class Differences implements Differentiator {
    /** Enough for the widest stencil and its images. */
    public static final int FEWEST_POINTS = 7;

    private record Prepared(AxisDifference difference, Optional<LineSolver> solver) {}

    private final Grid grid;
    private final Stencil stencil;
    private final @Nullable Prepared[][] prepared;

    public Differences(Grid grid, Stencil stencil) {
        this.grid = grid;
        this.stencil = stencil;
        prepared = new @Nullable Prepared[grid.rank()][DifferentialForm.HIGHEST_ORDER + 1];
    }

    /** What any method by these differences asks for. */
    public static Demands demands(Equation equation, Grid grid) {
        return new Demands(equation, grid)
                .boundaries(Boundary.PERIODIC, Boundary.DIRICHLET, Boundary.NEUMANN, Boundary.RADIAL)
                .fewestPoints(FEWEST_POINTS)
                .differential(DifferentialForm.HIGHEST_ORDER);
    }

    public AxisDifference along(int axis, int order) {
        return prepare(axis, order).difference;
    }

    private Prepared prepare(int axis, int order) {
        Prepared known = prepared[axis][order];
        if (known == null) {
            AxisDifference difference = AxisDifference.of(
                    grid.axis(axis), order, stencil, grid.walls().isPresent());
            known = new Prepared(
                    difference,
                    stencil.isCompact(order) ? Optional.of(new LineSolver(difference.left())) : Optional.empty());
            prepared[axis][order] = known;
        }
        return known;
    }

    @Override
    public void apply(int axis, int order, ComplexArray samples, ComplexArray result) {
        Prepared known = prepare(axis, order);
        known.difference.right().apply(grid.stride(axis), samples, result);
        if (known.solver.isPresent()) {
            known.solver.get().solve(grid.stride(axis), result);
        }
    }
}
