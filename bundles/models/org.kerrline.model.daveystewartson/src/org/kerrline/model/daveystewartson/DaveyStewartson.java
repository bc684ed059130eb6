package org.kerrline.model.daveystewartson;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.Modes;
import org.kerrline.numerics.space.SpatialModel;
import org.osgi.service.component.annotations.Component;

/** A wave packet with the mean flow that it drives, in the elliptic case: the paper's A₂ is 0, as in all its runs. */
@Component
public final class DaveyStewartson implements Model {
    private static final Parameter P =
            Parameter.number("p", "Diffraction p").byDefault(0.5).help("Along x.");
    private static final Parameter A1 = Parameter.number("A1", "Anisotropy A₁")
            .byDefault(1)
            .help("Diffraction along y over that along x, of either sign.");
    private static final Parameter B1 =
            Parameter.number("B1", "Nonlinearity B₁").byDefault(0).help("The local cubic term.");
    private static final Parameter B2 = Parameter.number("B2", "Flow anisotropy B₂")
            .byDefault(-1)
            .help("Must be negative, so that the equation of the flow is elliptic.");
    private static final Parameter C1 =
            Parameter.number("C1", "Coupling C₁").byDefault(0).help("How the flow acts on the wave.");
    private static final Parameter C2 =
            Parameter.number("C2", "Coupling C₂").byDefault(1).help("How the wave drives the flow.");
    private static final Parameter MEAN = Parameter.number("meanFlow", "Mean flow")
            .byDefault(0)
            .advanced()
            .help(
                    "The mean of φ over that of |A|², which the equation leaves free. It only turns the phase of the whole field.");

    private static final Description DESCRIPTION = Description.of(
                    "davey-stewartson",
                    "Davey-Stewartson",
                    "A wave on the axes x and y, with a mean flow φ that follows it at once and has the same boundary"
                            + " conditions. It conserves the mass.")
            .withEquation("i∂A/∂z + p(∂ₓ² + A₁∂ᵧ²)A + B₁|A|²A + C₁φA = 0,   (∂ₓ² − B₂∂ᵧ²)φ = −C₂∂ₓ²|A|²")
            .withCitation("Abu-Alnaja, Int. J. Eng. Math. Phys. Sci. 6 (2012)")
            .withParameters(P, A1, B1, B2, C1, C2, MEAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        if (!grid.axes().stream().map(GridAxis::name).toList().equals(List.of("x", "y"))) {
            return Optional.of("It needs the axes x and y, in this order, and no other. Give the grid those.");
        }
        if (grid.walls().isPresent()
                || grid.axes().stream().anyMatch(axis -> !axis.isPeriodic() && axis.points() > Modes.MOST_POINTS)) {
            return Optional.of("It takes walls with no values, and at most " + Modes.MOST_POINTS
                    + " points between them. Change the axes.");
        }
        return SpatialModel.needsNormalizedAxes(grid);
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        double b2 = values.number(B2);
        if (b2 >= 0) {
            throw new ParameterException(
                    B2, "With B2 at or above 0 the flow has no unique solution on a box. Make it negative.");
        }
        double c1 = values.number(C1);
        return new FlowEquation(
                grid,
                values.number(P),
                values.number(A1),
                values.number(B1),
                b2,
                c1 * values.number(C2),
                c1 * values.number(MEAN));
    }

    @Override
    public List<Example> examples() {
        return List.of(Example.of("A1=0.8", "B1=0.5", "B2=-1.5", "C1=-0.6"));
    }

    @Override
    public List<Grid> exampleGrids() {
        return SpatialModel.squares(Boundary.NEUMANN);
    }
}
