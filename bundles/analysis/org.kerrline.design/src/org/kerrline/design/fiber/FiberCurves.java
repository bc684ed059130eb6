package org.kerrline.design.fiber;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;
import org.kerrline.numerics.fiber.FiberNonlinearity;
import org.kerrline.numerics.fiber.ScalarFiber;

/** A fiber's properties against the angular frequency from the carrier, in SI units and averaged over its components. */
public final class FiberCurves {
    private static final int SAMPLES = 800;

    /** The curves reach at least this share of the carrier to each side, which at 1550 nm holds the S, C and L bands. */
    private static final double LEAST_REACH = 0.08;

    /** They end at these shares of it, where the wavelength is 2.5 and 0.45 times the carrier's. */
    private static final double REDDEST = -0.6;

    private static final double BLUEST = 1.2;

    private final FiberType fiber;
    private final Medium medium;
    private final Grid grid;
    private final Optional<FiberNonlinearity> nonlinearity;

    public FiberCurves(FiberType fiber) {
        this.fiber = fiber;
        medium = new Medium(fiber, 1, Profile.PLAIN);
        grid = fiber.grid();
        if (fiber.equation() instanceof ScalarFiber scalar) {
            nonlinearity = Optional.of(new FiberNonlinearity(
                    scalar.gamma(), scalar.gamma(), scalar.area(), scalar.raman(), scalar.steepening()));
        } else {
            nonlinearity = fiber.model().description().parameters().contains(FiberNonlinearity.WAVELENGTH)
                    ? Optional.of(FiberNonlinearity.of(fiber.values(), grid, (_, _) -> {}))
                    : Optional.empty();
        }
    }

    public FiberType fiber() {
        return fiber;
    }

    /** Rising, over the band of the grid and for a narrow one well beyond it. */
    public double[] omegas() {
        double edge = Math.PI / grid.step();
        boolean physical = grid.units() == UnitSystem.PHYSICAL;
        double low = physical ? Math.clamp(-edge, REDDEST * grid.carrier(), -LEAST_REACH * grid.carrier()) : -edge;
        double high = physical ? Math.clamp(edge, LEAST_REACH * grid.carrier(), BLUEST * grid.carrier()) : edge;
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(k -> low + (high - low) * k / SAMPLES)
                .toArray();
    }

    /** β(ω), in the frame that moves with the carrier. */
    public double beta(double omega) {
        return medium.phase(omega, 1);
    }

    /** β₁, β₂ and β₃. */
    public Derivatives derivatives(double omega) {
        return Derivatives.of(this::beta, omega, grid);
    }

    /** α. */
    public double loss(double omega) {
        return -medium.logGain(omega, 1);
    }

    /** NaN unless the model is a Kerr medium. */
    public double gamma(double omega) {
        return nonlinearity
                .map(known -> medium.gamma(0)
                        * known.steepening().factor(omega)
                        * known.area().strength(omega))
                .orElse(medium.gamma(0));
    }

    /** The effective area of the mode; NaN unless the fiber has it against frequency. */
    public double area(double omega) {
        return nonlinearity
                .map(known -> known.area().at(omega).orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /**
     * The gain of power per length and watt of pump. From a delayed response it is 2γ f_R Im H for one polarisation, and otherwise
     * that of the exchange among unpolarised channels. It is NaN with neither.
     */
    public double ramanGain(double pump, double signal) {
        return nonlinearity
                .filter(known -> known.raman().fraction() > 0)
                .map(known -> 2
                        * gamma(signal)
                        * known.raman().copolarised(pump - signal).im())
                .or(() -> fiber.equation()
                        .capability(RamanExchange.class)
                        .map(exchange -> exchange.gain(grid.carrier() + pump, grid.carrier() + signal)))
                .orElse(Double.NaN);
    }

    /** Where β₂ changes its sign. */
    public double[] zerosOfDispersion() {
        return roots(omega -> derivatives(omega).second(), omegas());
    }

    /** The changes of sign between rising places, each by bisection. */
    static double[] roots(DoubleUnaryOperator function, double[] places) {
        double[] values = Arrays.stream(places).map(function).toArray();
        return IntStream.range(1, places.length)
                .filter(k -> values[k - 1] != 0 && Math.signum(values[k - 1]) * Math.signum(values[k]) <= 0)
                .mapToDouble(k -> {
                    double low = places[k - 1];
                    double high = places[k];
                    for (int halving = 0; halving < 40; halving++) {
                        double middle = (low + high) / 2;
                        if (Math.signum(function.applyAsDouble(middle)) == Math.signum(values[k - 1])) {
                            low = middle;
                        } else {
                            high = middle;
                        }
                    }
                    return (low + high) / 2;
                })
                .toArray();
    }
}
