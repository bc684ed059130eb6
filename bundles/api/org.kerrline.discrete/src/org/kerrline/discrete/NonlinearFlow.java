package org.kerrline.discrete;

import java.util.Optional;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.space.Differentiator;
import org.kerrline.numerics.space.Edges;
import org.kerrline.numerics.space.Nonlinearity;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.RungeKutta;

/** The flow of N alone, on samples between dark walls: an exact turn of the phase where there is one, or else a step of RK4. */
public final class NonlinearFlow {
    private final OneStepMethod flow;

    public NonlinearFlow(Equation equation, Grid grid, Fourier fourier, Differentiator differentiator) {
        Optional<LocalPotential> law = equation.capability(LocalPotential.class);
        if (law.isPresent()) {
            flow = rotation(law.get(), equation.components(), grid.points());
            return;
        }
        Nonlinearity nonlinearity = new Nonlinearity(equation, grid, fourier);
        int[] walls = Edges.prescribed(grid);
        flow = RungeKutta.atFrozenPosition(
                (z, state, result) -> {
                    nonlinearity.evaluate(z, state, differentiator, result);
                    Edges.clear(walls, result);
                },
                new Field(equation.components(), grid.points()));
    }

    private static OneStepMethod rotation(LocalPotential law, int components, int points) {
        PotentialField potential = new PotentialField(law, components, points);
        return (_, h, _, samples) -> potential.rotate(h, samples);
    }

    /** In place. A splitting keeps its order if z advances with the linear flow alone, so z is frozen here. */
    public void apply(double z, double h, Field samples) {

        flow.step(z, h, samples, samples);
    }
}
