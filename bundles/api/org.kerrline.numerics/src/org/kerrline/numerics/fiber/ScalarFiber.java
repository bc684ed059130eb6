package org.kerrline.numerics.fiber;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/**
 * The generalized NLS of one polarisation. With no two-photon absorption it conserves the photon number, which is the energy if there
 * is no self-steepening.
 *
 * @param absorption the two-photon coefficient over the area: dP/dz = −absorption · P²
 * @param further what it offers besides, such as a Raman exchange or a gain
 */
public record ScalarFiber(
        Grid grid,
        Dispersion dispersion,
        double gamma,
        double absorption,
        ModeArea area,
        Raman raman,
        SelfSteepening steepening,
        Optional<? extends Capability> further)
        implements Equation, ConservedQuantity, KerrMedium, LocalPotential {
    private static final Parameter TWO_PHOTON = Parameter.quantity(
                    "twoPhotonAbsorption", "Two-photon absorption", "1/(W km)")
            .byDefault(0)
            .atLeast(0)
            .advanced()
            .help("Its coefficient over the effective area, so that dP/dz = −this · P².");
    private static final Parameter EFFECTIVE_INDEX = Parameter.number("effectiveIndex", "Effective index")
            .above(0)
            .advanced()
            .help("For a tightly confined mode. It multiplies gamma by (materialIndex/effectiveIndex)².");
    private static final Parameter MATERIAL_INDEX = Parameter.number("materialIndex", "Material index")
            .byDefault(1.45)
            .above(0)
            .advanced()
            .onlyWith(EFFECTIVE_INDEX)
            .help("Of the glass that n2 belongs to.");

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = Stream.of(
                    Dispersion.PARAMETERS,
                    Kerr.PARAMETERS,
                    List.of(FiberNonlinearity.WAVELENGTH),
                    Raman.PARAMETERS,
                    SelfSteepening.PARAMETERS,
                    Dispersion.TABLES,
                    List.of(ModeArea.TABLE, TWO_PHOTON, EFFECTIVE_INDEX, MATERIAL_INDEX))
            .flatMap(List::stream)
            .toList();

    /** From the {@link #PARAMETERS}. */
    public static ScalarFiber of(Values values, Grid grid, Warnings warnings) {
        FiberNonlinearity nonlinearity = FiberNonlinearity.of(values, grid, warnings);
        double confined = values.has(EFFECTIVE_INDEX)
                ? Math.pow(values.number(MATERIAL_INDEX) / values.number(EFFECTIVE_INDEX), 2)
                : 1;
        return new ScalarFiber(
                grid,
                Dispersion.of(values, grid, warnings),
                confined * nonlinearity.gamma(),
                values.number(TWO_PHOTON),
                nonlinearity.area(),
                nonlinearity.raman(),
                nonlinearity.steepening(),
                Optional.empty());
    }

    /** The objection of a model that has no meaning in normalized units, or on axes. */
    public static Optional<String> needsPhysicalWindow(Grid grid) {
        return Optional.of("It needs a time window in physical units. Change the link or the model.")
                .filter(_ -> grid.units() != UnitSystem.PHYSICAL || !grid.isTimeWindow());
    }

    public ScalarFiber offering(Optional<? extends Capability> capability) {
        return new ScalarFiber(grid, dispersion, gamma, absorption, area, raman, steepening, capability);
    }

    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        if (gamma == 0 && absorption == 0) {
            return (_, _, result) -> result.component(0).clear();
        }
        return new ScalarTerm(this, fourier.transform(grid.points()));
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        if (further.filter(type::isInstance).isPresent()) {
            return further.map(type::cast);
        }
        if (absorption > 0 && (type == ConservedQuantity.class || type == LocalPotential.class)) {
            return Optional.empty();
        }
        boolean local = raman.fraction() == 0 && steepening.shockTime() == 0 && !area.varies();
        return type == LocalPotential.class && !local ? Optional.empty() : Equation.super.capability(type);
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        double[] a = from[0];
        double[] b = to[0];
        double[] potential = result[0];
        double half = gamma / 2;
        for (int k = 0; k < potential.length; k++) {
            potential[k] = half * (a[k] + b[k]);
        }
    }

    @Override
    public String quantityName() {
        return steepening.quantityName();
    }

    @Override
    public double weight(int component, double omega) {
        return steepening.weight(component, omega);
    }
}
