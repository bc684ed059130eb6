package org.kerrline.model.grosspitaevskii;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.formula.FormulaPotential;
import org.kerrline.numerics.space.SpatialModel;
import org.osgi.service.component.annotations.Component;

/** Condensates in a trap, seen from a rotating frame. The paper's t is z here, and its third axis is w. */
@Component(service = Model.class)
public final class GrossPitaevskii implements SpatialModel {
    private static final Parameter POTENTIAL = Parameter.text("potential", "Potential V")
            .byDefault("0")
            .help("A formula of the axes and z; (x^2+y^2)/2 is a trap. A negative imaginary part absorbs.");
    private static final Parameter BETA =
            Parameter.number("beta", "Interaction β").byDefault(0).help("Positive is repulsive.");
    private static final Parameter ROTATION = Parameter.number("rotation", "Rotation Ω")
            .byDefault(0)
            .help(
                    "The angular velocity of the frame, in the plane of x and y. The field must keep clear of the ends of these axes.");
    private static final Parameter COMPONENTS = Parameter.integer("components", "Components")
            .byDefault(1)
            .atLeast(1)
            .atMost(16)
            .advanced()
            .help("The number of condensates in the trap.");
    private static final Parameter CROSS = Parameter.number("cross", "Cross-interaction c")
            .byDefault(1)
            .advanced()
            .help("The interaction between two components, over that within one.");

    private static final Description DESCRIPTION = Description.of(
                    "gross-pitaevskii",
                    "Gross-Pitaevskii",
                    "A Bose-Einstein condensate on one to three axes, with z for time. It conserves the mass of each component.")
            .withEquation("i∂Aⱼ/∂z = −½∇²Aⱼ + V Aⱼ + β(|Aⱼ|² + c Σₖ≠ⱼ |Aₖ|²)Aⱼ + iΩ(x∂/∂y − y∂/∂x)Aⱼ")
            .withCitation("Jiang, Huang, Lu and Ren, Acta Phys. Sin. 68, 090203 (2019)")
            .withParameters(POTENTIAL, BETA, ROTATION, COMPONENTS, CROSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        int x = grid.find("x").orElse(-1);
        int y = grid.find("y").orElse(-1);
        if (values.number(ROTATION) != 0 && (x < 0 || y < 0)) {
            throw new ParameterException(ROTATION, "A rotation needs the axes x and y. Add them, or remove it.");
        }
        return new CondensateEquation(
                grid,
                (int) values.integer(COMPONENTS),
                new FormulaPotential(values, POTENTIAL, grid),
                values.number(BETA),
                values.number(CROSS),
                new CondensateEquation.Rotation(values.number(ROTATION), x, y));
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of("potential=x^2/8+y^2/12", "beta=0.8", "rotation=0.4"),
                Example.of("potential=x^2/8+y/4", "beta=0.8", "components=2", "cross=0.6"));
    }
}
