package frozen;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;

/** The NLS equation, with its soliton. */
public final class KerrFiber implements Model {
    private static final Description DESCRIPTION = Description.of("frozen-fiber", "Kerr fiber", "The NLS equation.")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(Kerr.PARAMETERS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        return new Nls(grid, Dispersion.of(values, grid, warnings), Kerr.gamma(values, grid));
    }

    @Override
    public List<ExactSolution> solutions() {
        return List.of(ExactSolution.of(
                Solitons.BRIGHT,
                Nls.class,
                (nls, values) -> Solitons.ofKerr(nls.grid, nls.dispersion.beta(2), nls.gamma)
                        .bright(values)));
    }

    private record Nls(Grid grid, Dispersion dispersion, double gamma)
            implements Equation, ConservedQuantity, LocalPotential {
        @Override
        public Complex linear(int component, double omega) {
            return dispersion.symbol(omega);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return PotentialField.term(this, 1, fourier.transform(grid));
        }

        @Override
        public void potential(double[][] from, double[][] to, double[][] result) {
            for (int k = 0; k < result[0].length; k++) {
                result[0][k] = gamma * (from[0][k] + to[0][k]) / 2;
            }
        }
    }
}
