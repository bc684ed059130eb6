package org.kerrline.model.beam;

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
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.space.SpatialModel;
import org.osgi.service.component.annotations.Component;

/** Diffraction, dispersion and the Kerr effect in a bulk medium. With the axes r and t it is Nash's equation. */
@Component
public final class BeamNls implements Model {
    private static final Parameter INDEX = Parameter.number("index", "Refractive index")
            .byDefault(1)
            .above(0)
            .physicalOnly()
            .help("With the grid's wavelength, it gives k = 2π·index/λ.");
    private static final Parameter K = Parameter.quantity("k", "Wavenumber k", "1/µm")
            .byDefault(1)
            .above(0)
            .advanced()
            .help(
                    "Of the carrier in the medium. In a physical link it stands for index, which holds if neither is given.");
    private static final Parameter N2 = Parameter.quantity("n2", "Nonlinear index n₂", "m^2/W")
            .physicalOnly()
            .help("Stands for gamma = 2π n₂/λ; about 2.6e-20 m^2/W in silica.");
    private static final Parameter GAMMA = Parameter.quantity("gamma", "Nonlinearity γ", "m/W")
            .byDefault(0)
            .help("The phase per length and intensity; positive is self-focusing.");

    private static final Description DESCRIPTION = Description.of(
                    "beam-nls",
                    "Space-time NLS",
                    "A beam or a pulsed beam in a bulk Kerr medium, on the axes r, or x and y, with or without t. |A|² is"
                            + " intensity. It conserves the energy. Nothing in it arrests a collapse: it has no plasma.")
            .withEquation("∂A/∂z = (i/2k)∇⊥²A − (α/2)A + Σ iⁿ⁺¹(βₙ/n!) ∂ₜⁿA + iγ|A|²A")
            .withCitation("Nash, J. Comput. Phys. 227 (2008)")
            .withParameters(INDEX, K, N2, GAMMA)
            .withParameters(Dispersion.PARAMETERS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return SpatialModel.needsAxes(grid);
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        values.requireNotBoth(INDEX, K);
        values.requireNotBoth(N2, GAMMA);
        Dispersion dispersion = Dispersion.of(values, grid, warnings);
        if (grid.find(GridAxis.TIME).isEmpty() && (dispersion.beta(2) != 0 || dispersion.beta(3) != 0)) {
            warnings.warn("no-time-axis", "The grid has no axis t, so dispersion has no effect. Add one for a pulse.");
        }
        boolean byIndex = grid.units() == UnitSystem.PHYSICAL && !values.has(K);
        return new BeamEquation(
                grid,
                dispersion,
                byIndex ? 2 * Math.PI * values.number(INDEX) / grid.wavelength() : values.number(K),
                values.has(N2) ? 2 * Math.PI * values.number(N2) / grid.wavelength() : values.number(GAMMA));
    }

    @Override
    public List<Example> examples() {
        return List.of(Example.of("k=1.2", "gamma=0.8", "beta2=-0.6", "loss=0.2"));
    }

    @Override
    public List<Grid> exampleGrids() {
        GridAxis time = new GridAxis(GridAxis.TIME, Boundary.PERIODIC, 32, -7, 7);
        return List.of(
                Grid.normalized(List.of(new GridAxis("x", Boundary.PERIODIC, 32, -7, 7), time)),
                Grid.normalized(List.of(new GridAxis("r", Boundary.RADIAL, 16, 0, 7), time)));
    }
}
