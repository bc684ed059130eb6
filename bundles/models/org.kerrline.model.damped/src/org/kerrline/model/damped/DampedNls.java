package org.kerrline.model.damped;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.formula.Formula;
import org.kerrline.numerics.formula.FormulaPotential;
import org.kerrline.numerics.formula.SampledFormula;
import org.kerrline.numerics.space.SpatialModel;
import org.osgi.service.component.annotations.Component;

/** The NLS equation with every term but the Laplacian typed as a formula. The paper's t is z here. */
@Component(service = Model.class)
public final class DampedNls implements SpatialModel {
    private static final String POWER = "rho";

    private static final Parameter ALPHA =
            Parameter.number("alpha", "Diffraction α").byDefault(1).help("The factor of the Laplacian over all axes.");
    private static final Parameter POTENTIAL = Parameter.text("potential", "Potential v")
            .byDefault("0")
            .help("A formula of the axes and z; -x^2/2 is a trap. A positive imaginary part absorbs.");
    private static final Parameter NONLINEARITY = Parameter.text("nonlinearity", "Nonlinearity f")
            .byDefault("0")
            .help("A real formula of rho = |A|², such as rho or rho/(1+rho). A rising one focuses.");
    private static final Parameter DAMPING = Parameter.text("damping", "Damping g")
            .byDefault("0")
            .help("A real formula of rho: the rate at which the amplitude decays.");
    private static final Parameter SOURCE =
            Parameter.text("source", "Source h").byDefault("0").advanced().help("A complex formula of the axes and z.");

    private static final Description DESCRIPTION = Description.of(
                    "damped-nls",
                    "Damped NLS",
                    "On one to three axes, with any potential, nonlinearity, damping and source as formulas.")
            .withEquation("i∂A/∂z + α∇²A + v(x, z)A + f(|A|²)A + i g(|A|²)A + h(x, z) = 0")
            .withCitation("Wang, Zhou and Liu, Math. Probl. Eng. 2017, 6051597")
            .withParameters(ALPHA, POTENTIAL, NONLINEARITY, DAMPING, SOURCE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        Formula source = Formula.over(grid, SOURCE, values.text(SOURCE));
        if (!source.isZero()) {
            SampledFormula.checked(source, grid, SOURCE);
        }
        Formula damping = ofPower(values, DAMPING);
        return new DampedEquation(
                grid,
                values.number(ALPHA),
                new FormulaPotential(values, POTENTIAL, grid),
                ofPower(values, NONLINEARITY),
                damping.uses(POWER) ? 0 : damping.at(0).re(),
                Optional.of(damping).filter(formula -> formula.uses(POWER)),
                Optional.of(source).filter(formula -> !formula.isZero()));
    }

    private static Formula ofPower(Values values, Parameter parameter) {
        Formula formula = Formula.parse(parameter, values.text(parameter), List.of(POWER), UnitSystem.NORMALIZED);
        for (double power : new double[] {0, 0.37}) {
            Complex value = formula.at(power);
            if (value.im() != 0 || !Double.isFinite(value.re())) {
                throw new ParameterException(
                        parameter,
                        "The formula for " + parameter + " is not a finite real number at rho = "
                                + Quantity.format(power, 2) + ". Make it one.");
            }
        }
        return formula;
    }

    @Override
    public List<Example> examples() {
        return List.of(Example.of(
                "alpha=0.5",
                "potential=-x^2/8+y*z/4",
                "nonlinearity=rho/(1+rho/4)",
                "damping=0.3*rho",
                "source=0.2*exp(i*z-(x^2+y^2)/2)"));
    }
}
