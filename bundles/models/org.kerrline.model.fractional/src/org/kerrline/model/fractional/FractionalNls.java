package org.kerrline.model.fractional;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;
import org.kerrline.numerics.space.SpatialModel;
import org.osgi.service.component.annotations.Component;

/** Dispersion and nonlinearity of any power. The paper's form has d = ε^(α − 1) and γ = −β/ε. */
@Component
public final class FractionalNls implements Model {
    private static final Parameter ALPHA = Parameter.number("alpha", "Lévy index")
            .byDefault(2)
            .above(0)
            .atMost(2)
            .help("The power of the frequency in the dispersion; 2 is the ordinary NLS equation.");

    private static final Parameter D = Parameter.quantity("d", "Dispersion d", "1/km")
            .byDefault(0)
            .help("The phase lost per length at the angular frequency 1/referenceTime. Positive is anomalous.");

    private static final Parameter SIGMA = Parameter.number("sigma", "Nonlinear exponent σ")
            .byDefault(1)
            .above(0)
            .atMost(10)
            .help("The power of |A|² in the nonlinearity; 1 is the Kerr effect.");

    private static final Parameter TIME = Parameter.quantity("referenceTime", "Reference time T", "ps")
            .byDefault(1)
            .above(0)
            .advanced()
            .help("Keeps the unit of d the same for every alpha.");

    private static final Parameter POWER = Parameter.quantity("referencePower", "Reference power P", "W")
            .byDefault(1)
            .above(0)
            .advanced()
            .help("Keeps the unit of gamma the same for every sigma.");

    private static final Description DESCRIPTION = Description.of(
                    "fractional-nls",
                    "Fractional NLS",
                    "Dispersion as a fractional power of the frequency, with a power-law nonlinearity. It conserves the energy."
                            + " A normalized link may give it up to three axes, where |ω| is the length of the wave vector.")
            .withEquation("∂A/∂z = −(loss/2)A − i d|ωT|^alpha A + iγP(|A|²/P)^σ A")
            .withCitation("Duo and Zhang, Comput. Math. Appl. 71, 2257 (2016)")
            .withParameters(Dispersion.LOSS, ALPHA, D)
            .withParameters(Kerr.PARAMETERS)
            .withParameters(SIGMA, TIME, POWER);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return Model.super.objection(grid).isEmpty() ? Optional.empty() : SpatialModel.needsNormalizedAxes(grid);
    }

    @Override
    public List<Grid> exampleGrids() {
        return SpatialModel.squares(Boundary.DIRICHLET);
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        double alpha = values.number(ALPHA);
        double sigma = values.number(SIGMA);
        return new FractionalEquation(
                grid,
                values.number(Dispersion.LOSS),
                alpha,
                values.number(D) * Math.pow(values.number(TIME), alpha),
                sigma,
                Kerr.gamma(values, grid) * Math.pow(values.number(POWER), 1 - sigma));
    }

    @Override
    public List<ExactSolution> solutions() {
        return List.of(
                ExactSolution.of(
                        Solitons.BRIGHT,
                        FractionalEquation.class,
                        (equation, values) -> equation.solitons().bright(values)),
                ExactSolution.of(
                        Solitons.SECOND_ORDER,
                        FractionalEquation.class,
                        (equation, values) -> equation.solitons().secondOrder(values)),
                ExactSolution.of(PlaneWave.DESCRIPTION, FractionalEquation.class, FractionalEquation::planeWave));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of("alpha=1.6", "d=0.5", "gamma=0.8", "sigma=1.5", "loss=0.2")
                        .withSolution("harmonic=-3", "power=0.7"),
                Example.of("d=0.5", "gamma=1").withSolution("t0=1.6"));
    }
}
