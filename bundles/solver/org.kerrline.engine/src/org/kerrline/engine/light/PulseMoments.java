package org.kerrline.engine.light;

import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Pointwise;

/**
 * A lone pulse by its second moments in time and angular frequency, as the variational method has it: dispersion shears the
 * pulse in time, the Kerr effect is a thin lens, and the shape is kept. That is exact for a Gaussian with no nonlinearity, and
 * for a fundamental soliton. It underestimates how far a soliton of higher order compresses.
 *
 * @param covariance of time and frequency, which is positive if the frequency rises with time
 * @param shape ∫P² dt over the energy times the peak: 0.71 for a Gaussian and 0.67 for a sech
 */
public record PulseMoments(double timeVariance, double covariance, double frequencyVariance, double shape) {
    /** Nothing for darkness, or for light on a single sample. */
    static Optional<PulseMoments> of(Field field, Grid grid, FourierTransform transform) {
        double[] omegas = transform.omegas(grid);
        double energy = field.squaredNorm();
        double centre = IntStream.range(0, grid.points())
                        .mapToDouble(k -> grid.time(k) * field.power(k))
                        .sum()
                / energy;
        double mean = 0;
        double square = 0;
        double covariance = 0;
        ComplexArray slope = new ComplexArray(grid.points());
        for (int c = 0; c < field.components(); c++) {
            ComplexArray samples = field.component(c);
            transform.toSpectrum(samples, slope);
            Pointwise.multiply(omegas, slope, slope);
            transform.toTime(slope, slope);
            for (int k = 0; k < grid.points(); k++) {
                // The power times the instantaneous frequency.
                double flux = samples.re()[k] * slope.re()[k] + samples.im()[k] * slope.im()[k];
                mean += flux / energy;
                square += slope.power(k) / energy;
                covariance += (grid.time(k) - centre) * flux / energy;
            }
        }
        double variance = 0;
        double squares = 0;
        double peak = 0;
        for (int k = 0; k < grid.points(); k++) {
            double power = field.power(k);
            variance += Math.pow(grid.time(k) - centre, 2) * power / energy;
            squares += power * power;
            peak = Math.max(peak, power);
        }
        return Optional.of(new PulseMoments(variance, covariance, square - mean * mean, squares / (energy * peak)))
                .filter(found -> found.timeVariance > 0 && found.frequencyVariance > 0);
    }

    /** The RMS width. */
    public double width() {
        return Math.sqrt(timeVariance);
    }

    /** t → t + gdd · ω */
    PulseMoments dispersed(double gdd) {
        double spread = gdd * frequencyVariance;
        return new PulseMoments(
                timeVariance + gdd * (2 * covariance + spread), covariance + spread, frequencyVariance, shape);
    }

    /** ω → ω + c · t, where c makes the covariance grow as the virial theorem says: by shape · phase/2. */
    PulseMoments selfModulated(double peakPhase) {
        double added = shape * peakPhase / 2;
        return new PulseMoments(
                timeVariance,
                covariance + added,
                frequencyVariance + added * (2 * covariance + added) / timeVariance,
                shape);
    }

    /** Through a filter that passes exp(−curvature · ω²) of the power. Each frequency keeps its delay, and gets longer. */
    PulseMoments filtered(double curvature) {
        double narrowed = frequencyVariance / (1 + 2 * curvature * frequencyVariance);
        double delaySlope = covariance / frequencyVariance;
        double own = timeVariance - delaySlope * covariance + curvature / 2;
        return new PulseMoments(own + delaySlope * delaySlope * narrowed, delaySlope * narrowed, narrowed, shape);
    }

    /** Through the gain of a response about a centre, taken as a Gaussian filter across the pulse's own bandwidth. */
    PulseMoments through(Response response, double centre) {
        double h = Math.sqrt(frequencyVariance);
        double bend = 2 * response.logGain(centre) - response.logGain(centre - h) - response.logGain(centre + h);
        // A stop band within the spectrum is no Gaussian. It is taken to halve the bandwidth.
        return bend > 0 ? filtered(Math.min(bend, 3) / (2 * frequencyVariance)) : this;
    }
}
