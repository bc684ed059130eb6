package org.kerrline.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.formula.Expression;

/** A typed equation with numbers in the place of its parameters. */
final class TypedEquation implements Equation {
    /** A power at which higher orders are negligible, and a linear part of N does not yet drown the cubic one in round-off. */
    private static final double WEAK = 1e-6;

    private final Formulas formulas;
    private final Grid grid;
    private final Optional<Dispersion> dispersion;
    private final Filters filters;
    private final Schedule schedule;
    private final List<Capability> capabilities = new ArrayList<>();

    /**
     * @param conserved what the user says that N conserves
     * @throws ParameterException if L or N has no finite value for ordinary light
     */
    TypedEquation(
            Formulas formulas, Grid grid, Optional<Dispersion> dispersion, Optional<ConservedQuantity> conserved) {
        this.formulas = formulas;
        this.grid = grid;
        this.dispersion = dispersion;
        filters = new Filters(grid);
        schedule = new Schedule(formulas.nonlinear(), filters);
        for (int c = 0; c < components(); c++) {
            for (double omega : new double[] {0, -Math.PI / grid.step(), Math.PI / grid.step()}) {
                if (!Double.isFinite(linear(c, omega).abs())) {
                    throw notFinite(Formulas.LINEAR, "w = " + Quantity.format(omega, 4));
                }
            }
            if (!Double.isFinite(ofSteadyLight(formulas.nonlinear().get(c), 0).abs())) {
                throw notFinite(Formulas.NONLINEAR, "A = 0");
            }
        }
        conserved.ifPresent(capabilities::add);
        kerrCoefficient().ifPresent(gamma -> capabilities.add((KerrMedium) () -> gamma));
    }

    static ParameterException notFinite(Parameter key, String place) {
        return new ParameterException(
                key,
                "The formula for " + key + " has no finite value at " + place
                        + ". Look for a division by zero or an overflow.");
    }

    /** γ, if the phase of weak steady light in the first component grows in proportion to its power. */
    private OptionalDouble kerrCoefficient() {
        DoubleUnaryOperator rate = power ->
                ofSteadyLight(formulas.nonlinear().getFirst(), Math.sqrt(power)).im() / Math.sqrt(power);
        double lower = (rate.applyAsDouble(2 * WEAK) - rate.applyAsDouble(WEAK)) / WEAK;
        double upper = (rate.applyAsDouble(3 * WEAK) - rate.applyAsDouble(2 * WEAK)) / WEAK;
        // The slopes hold at 1.5 and 2.5 times the weak power, and are carried on to none.
        return Math.abs(upper - lower) <= 0.01 * Math.abs(lower)
                ? OptionalDouble.of(2.5 * lower - 1.5 * upper)
                : OptionalDouble.empty();
    }

    /** N at t = z = 0. An integral over the window is left out, since it belongs to no one instant. */
    private Complex ofSteadyLight(Expression term, double amplitude) {
        return term.value(leaf -> switch (leaf) {
            case Expression.Call call
            when !call.operator().equals(Formulas.INTEGRAL) ->
                filters.at(filters.of(call), 0)
                        .times(ofSteadyLight(call.operands().getLast(), amplitude));
            case Expression.Name(String name) when Formulas.component(name) == 0 -> new Complex(amplitude, 0);
            default -> Complex.ZERO;
        });
    }

    @Override
    public int components() {
        return formulas.nonlinear().size();
    }

    @Override
    public Complex linear(int component, double omega) {
        return formulas.linear()
                .get(component)
                .value(leaf -> leaf instanceof Expression.Name(String name) && name.equals(Formulas.DISPERSION)
                        ? dispersion.orElseThrow().symbol(omega)
                        : new Complex(omega, 0));
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return new TypedTerm(schedule, filters, grid, fourier);
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        return capabilities.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
