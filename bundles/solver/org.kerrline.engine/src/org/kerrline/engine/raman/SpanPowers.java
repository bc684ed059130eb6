package org.kerrline.engine.raman;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.element.Pump;
import org.kerrline.engine.plan.CubicCurves;
import org.kerrline.engine.plan.RamanProfile;
import org.kerrline.numerics.Pointwise;

/**
 * The mean powers of all waves along one span, from their values at its start: sᵢ d ln Pᵢ/dz = −αᵢ + Σⱼ Cᵢⱼ Pⱼ, where s is −1
 * for a backward wave. The classical Runge-Kutta method integrates the Raman gain alone, since the loss is known.
 */
final class SpanPowers {
    /**
     * A span as the waves meet it.
     *
     * @param omegas angular optical frequencies
     * @param directions 1 or −1
     * @param attenuations at the start
     * @param variation against z, what a taper or a pump that is given by its gain adds to the logarithm of every power
     */
    record Fiber(
            double length,
            double[] omegas,
            double[] directions,
            double[] attenuations,
            DoubleUnaryOperator variation,
            Coupling coupling) {}

    private final Fiber fiber;
    private final double[] start;
    private final double step;

    /** By place, then by wave: the logarithm of the Raman gain in the forward sense, its slope, and the power. */
    private final double[][] gains;

    private final double[][] rates;
    private final double[][] powers;

    /** @param start the natural logarithm of each power; −∞ for a wave that is not there */
    SpanPowers(Fiber fiber, double[] start, int steps) {
        this.fiber = fiber;
        this.start = start;
        step = fiber.length / steps;
        gains = new double[steps + 1][start.length];
        rates = new double[steps + 1][];
        powers = new double[steps + 1][];
        for (int k = 0; k <= steps; k++) {
            powers[k] = powers(k * step, gains[k], 0, gains[k]);
            rates[k] = rates(powers[k]);
            if (k < steps) {
                double[] second = rates(powers((k + 0.5) * step, gains[k], step / 2, rates[k]));
                double[] third = rates(powers((k + 0.5) * step, gains[k], step / 2, second));
                double[] fourth = rates(powers((k + 1) * step, gains[k], step, third));
                for (int i = 0; i < start.length; i++) {
                    gains[k + 1][i] = gains[k][i] + step / 6 * (rates[k][i] + 2 * (second[i] + third[i]) + fourth[i]);
                }
            }
        }
    }

    private double[] rates(double[] present) {
        return Coupling.weighted(fiber.coupling.gains(), present);
    }

    private double[] powers(double z, double[] gain, double advance, double[] rate) {
        double variation = fiber.variation.applyAsDouble(z);
        double[] result = new double[start.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.exp(start[i]
                    + fiber.directions[i] * (gain[i] + advance * rate[i] + variation - fiber.attenuations[i] * z));
        }
        return result;
    }

    /** The natural logarithm of the power at a place over that at the start. */
    private double change(int place, int wave) {
        double z = place * step;
        return fiber.directions[wave]
                * (gains[place][wave] + fiber.variation.applyAsDouble(z) - fiber.attenuations[wave] * z);
    }

    private double variationRate(int place) {
        double h = 1e-3 * step;
        return (fiber.variation.applyAsDouble(place * step + h) - fiber.variation.applyAsDouble(place * step - h))
                / (2 * h);
    }

    /** d ln P/dz of each wave. */
    private double[] slopes(int place) {
        double variation = variationRate(place);
        double[] slopes = new double[start.length];
        Arrays.setAll(slopes, i -> fiber.directions[i] * (rates[place][i] + variation - fiber.attenuations[i]));
        return slopes;
    }

    /** The natural logarithms of the powers at the far end. */
    double[] end() {
        double[] end = new double[start.length];
        Arrays.setAll(end, i -> start[i] + change(gains.length - 1, i));
        return end;
    }

    /**
     * How far it is from d/dz Σ sᵢPᵢ/ωᵢ = −Σ αᵢPᵢ/ωᵢ, as a share of the greatest flow of photons. Any variation along the span
     * is first divided out of the powers.
     */
    double photonImbalance() {
        double balance = 0;
        double greatest = Double.MIN_NORMAL;
        int last = gains.length - 1;
        for (int place = 0; place <= last; place++) {
            double end = place == 0 ? -1 : place == last ? 1 : 0;
            double scale = Math.exp(-fiber.variation.applyAsDouble(place * step));
            double flow = 0;
            for (int i = 0; i < start.length; i++) {
                double photons = scale * powers[place][i] / fiber.omegas[i];
                double slope = fiber.directions[i] * (rates[place][i] - fiber.attenuations[i]);
                // The trapezoidal rule with the end correction of Euler and Maclaurin.
                double weight = step * (1 - Math.abs(end) / 2) - end * step * step / 12 * slope;
                balance += photons * (end * fiber.directions[i] + weight * fiber.attenuations[i]);
                flow += photons;
            }
            greatest = Math.max(greatest, flow);
        }
        return Math.abs(balance) / greatest;
    }

    /** @param omegas those of the first waves, which are the signal's, from the grid's carrier. The pumps follow them. */
    RamanProfile profile(double[] omegas, List<Pump> pumps) {
        int places = gains.length;
        double[][] emitted = new double[places][omegas.length];
        double[][] sources = new double[places][omegas.length];
        double[][] logPumps = new double[places][pumps.size()];
        double[][] pumpSlopes = new double[places][];
        double[] bends = new double[omegas.length];
        for (int k = 0; k < places; k++) {
            double[] slopes = slopes(k);
            double[] changes = new double[slopes.length];
            Pointwise.multiply(slopes, powers[k], changes);
            double[] emission = Coupling.weighted(fiber.coupling.emission(), powers[k]);
            double[] emissionSlopes = Coupling.weighted(fiber.coupling.emission(), changes);
            for (int i = 0; i < omegas.length; i++) {
                double back = Math.exp(-change(k, i));
                double bend = (emissionSlopes[i] - slopes[i] * emission[i]) * back;
                sources[k][i] = emission[i] * back;
                emitted[k][i] = k == 0
                        ? 0
                        : emitted[k - 1][i]
                                + step / 2 * (sources[k - 1][i] + sources[k][i])
                                - step * step / 12 * (bend - bends[i]);
                bends[i] = bend;
            }
            for (int p = 0; p < pumps.size(); p++) {
                logPumps[k][p] = start[omegas.length + p] + change(k, omegas.length + p);
            }
            pumpSlopes[k] = Arrays.copyOfRange(slopes, omegas.length, slopes.length);
        }
        return new RamanProfile(
                omegas,
                new CubicCurves(fiber.length, gains, rates),
                new CubicCurves(fiber.length, emitted, sources),
                pumps,
                new CubicCurves(fiber.length, logPumps, pumpSlopes));
    }
}
